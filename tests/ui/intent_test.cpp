#include "tests/support/suite.h"
#include "tests/ui/driver.h"

#include <QAbstractButton>
#include <QClipboard>
#include <QComboBox>
#include <QContextMenuEvent>
#include <QFile>
#include <QGuiApplication>
#include <QListView>
#include <QMenu>
#include <QPushButton>
#include <QRegularExpression>
#include <QSpinBox>
#include <QTextBrowser>

namespace polycalc::tests {

/// The window does what was meant.
class IntentTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void aFractionOffersLongDivision() {
        Driver driver;
        for (const char* other : {"x/2", "1/x", "(1/x + 1)/(x - 1)", "x/(x + 1) + 1"}) {
            driver.fill(other);
            QVERIFY2(!driver.shows("Do the long division"), other);
        }
        driver.fill("(x^2 + 1)/(x - 2)");
        driver.click("Do the long division");
        QCOMPARE(driver.shown("Quotient"), "x + 2");
        QCOMPARE(driver.shown("Remainder"), "5");
        driver.click("Simplify");
        driver.fill("(x^2 + 1)/(x - 2) mod 5");
        driver.click("Do the long division");
        QCOMPARE(driver.shown("Remainder"), "0");
    }

    static void aDefinitionOffersToBeKept() {
        Driver driver;
        driver.fill("x(y) = x + 1");
        QVERIFY(!driver.shows("Keep x as a name"));
        driver.fill("g(x) = x^2 + 1");
        driver.click("Keep g as a name");
        QCOMPARE(driver.shown(), "x^2 + 1");
        driver.fill("g(3)");
        QCOMPARE(driver.shown(), "10");
        driver.fill("h(x, y) = xy");
        QVERIFY(driver.shows("Keep h as a name"));
    }

    static void theVariableIsTheOneThatAPersonTakes() {
        Driver driver;
        driver.click("Derivative");
        for (const auto& [p, derivative] : {std::pair("at^2 + bt + c", "2at + b"),
                                            {"s^2 + 4s + K", "2s + 4"},
                                            {"an^2 + kn", "2an + k"},
                                            {"t^3 + x", "1"},
                                            {"pi h", "π"}}) {
            driver.fill(p);
            QCOMPARE(driver.shown(), derivative);
        }
        driver.fill("at^2 = c");
        driver.click("Solve");
        QCOMPARE(driver.model.variable(), Variable("t"));
    }

    static void aDivisionIsInTheDivisorsVariableUnlessStoredOtherwise() {
        Driver driver;
        driver.fill("x^2 + 1", "x - a");
        driver.click("Divide");
        QCOMPARE(driver.shown("Remainder"), "a^2 + 1");
        SavedCalculation inAll = driver.model.calculation();
        inAll.options.erase("var");
        QTest::keyClick(&driver.find<QComboBox>("Variable"), Qt::Key_Home);
        QCOMPARE(driver.shown("Remainder"), "x^2 + 1");
        QVERIFY(driver.model.calculation() == inAll);
        driver.model.restore(inAll);
        QCOMPARE(driver.shown("Remainder"), "x^2 + 1");
        driver.fill("x^2 + 2", "x - a");
        QCOMPARE(driver.shown("Remainder"), "a^2 + 2");
    }

    static void fixesThatLookTheSameAreOfferedOnce() {
        Driver driver;
        driver.fill("2/(x");
        QVERIFY(driver.shows("Change to 2/(x)") != driver.shows("Change to 2/x"));
    }

    static void aNoteQuotesNoLoneBracket() {
        Driver driver;
        driver.fill("(x + 1)^2/3");
        QVERIFY(driver.labels().contains(u"In ^2/3 the power is taken first"));
    }

    static void typingGoesToP() {
        Driver driver;
        driver.type("x");
        driver.press(Qt::Key_Return);
        for (const char* elsewhere : {"Factor", "History", "Tabs", "Result"}) {
            settled(driver.model);
            driver.find(elsewhere).setFocus();
            driver.press(Qt::Key_1);
            QCOMPARE(driver.focused(), "P");
        }
        QCOMPARE(driver.field("P").text(), u"x1111");
        driver.field("Q").setFocus();
        driver.press(Qt::Key_2);
        driver.press(Qt::Key_L, Qt::ControlModifier);
        driver.press(Qt::Key_3);
        QCOMPARE(driver.field("P").text() + driver.field("Q").text(), u"32");
    }

    static void rootsStartWithSixDigitsAndAreCounted() {
        Driver driver;
        driver.fill("1/3");
        driver.model.restore(driver.model.calculation());
        driver.fill("x^12 - x - 1");
        driver.click("Solve");
        settled(driver.model);
        QCOMPARE(driver.find<QSpinBox>("Digits").value(), 6);
        QVERIFY(driver.labels().contains(u"12 different roots"));
    }

    static void moreIsGroupedAndLeavesOutTheDetails() {
        Driver driver;
        QStringList groups;
        for (const QAction* action : driver.find<QPushButton>("More operations").menu()->actions()) {
            QVERIFY(!action->isCheckable() && action->text() != u"Degree" && action->text() != u"Horner form");
            groups += action->isSeparator() ? QStringList{action->text()} : QStringList();
        }
        QCOMPARE(groups.join(u'|'), u"Other forms|Roots and points");
    }

    static void theKeypadEndsASquare() {
        Driver driver;
        driver.click("Keypad");
        for (const char* key : {"x", "Squared", "3", "Plus", "x", "To the power", "1", "2"}) {
            driver.click(key);
        }
        QCOMPARE(driver.shown(), "x^12 + 3x^2");
    }

    static void theHistoryHasAMenuAndHidesAnswers() {
        Driver driver;
        driver.fill("(x + 7)^2");
        driver.click("Simplify");
        auto& list = driver.find<QListView>("History");
        QVERIFY(eventually([&list] { return list.model()->rowCount() == 1; }));
        const auto entry = [&list] { return list.model()->index(0, 0).data(Qt::AccessibleTextRole).toString(); };
        QVERIFY(entry().contains(u"49"));
        driver.click("One step at a time");
        QVERIFY(!entry().contains(u"49") && !driver.find("Copy").isEnabled());
        list.selectAll();
        QContextMenuEvent event(QContextMenuEvent::Mouse, {20, 20}, {});
        QCoreApplication::sendEvent(list.viewport(), &event);
        driver.trigger("Copy the Input");
        QCOMPARE(QGuiApplication::clipboard()->text(), u"(x + 7)^2");
        driver.trigger("Delete");
        QVERIFY(eventually([&list] { return list.model()->rowCount() == 0; }));
    }

    static void theNotationPageIsTranslatedWithTheSameExamples() {
        const auto examplesIn = [](const QString& path) {
            QFile file(sourcePath(path));
            QStringList examples;
            const QString text = file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString();
            for (const QRegularExpressionMatch& match :
                 QRegularExpression(QStringLiteral("`[^`]+`")).globalMatch(text)) {
                examples.append(match.captured().simplified());
            }
            examples.sort();
            return examples;
        };
        for (const auto& [language, title] :
             {std::pair(QStringLiteral("es"), "Notación"), {QStringLiteral("pt"), "Notação"}}) {
            QCOMPARE(examplesIn(QStringLiteral("resources/translations/notation_%1.md").arg(language)),
                     examplesIn(QStringLiteral("docs/notation.md")));
            Driver driver;
            driver.workspace.setSetting(settings::language, language);
            QCoreApplication::processEvents();
            driver.press(Qt::Key_F1);
            QVERIFY(driver.find<QTextBrowser>(title).toPlainText().startsWith(QString::fromUtf8(title)));
        }
    }
};

const Suite<IntentTest> intentTest("intent");

} // namespace polycalc::tests

#include "intent_test.moc"
