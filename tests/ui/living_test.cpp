#include "tests/support/suite.h"
#include "tests/ui/driver.h"
#include "ui/math/math_view.h"
#include "ui/math/typeset_label.h"
#include "ui/theme.h"

#include <QAbstractButton>
#include <QClipboard>
#include <QGuiApplication>
#include <QListView>
#include <QMessageBox>
#include <QMimeData>
#include <QScrollArea>
#include <QScrollBar>
#include <QSignalSpy>
#include <QTemporaryDir>
#include <QTextBrowser>

namespace polycalc::tests {
namespace {

void enter(Driver& driver, const char* p) {
    driver.fill(p);
    driver.model.commit();
    settled(driver.model);
}

void choose(Driver& driver, const char* entry) {
    driver.trigger(entry);
    QCoreApplication::processEvents();
}

QString boxTextOf(const Expression& number) {
    const math::TokenStream stream(number, 100);
    return math::measure(stream, stream.paragraph(0), math::Fonts(20)).at(0).box.texts.at(0).text;
}

} // namespace

class LivingTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void theHistoryRestoresSearchesAndDeletes() {
        Driver driver;
        driver.fill("x + 1", "x - 1");
        driver.click("Multiply");
        settled(driver.model);
        driver.fill("y^3");
        driver.click("Derivative");
        settled(driver.model);
        auto& list = driver.find<QListView>("History");
        QCOMPARE(list.model()->index(0, 0).data(Qt::AccessibleTextRole).toString(), u"Derivative y cubed: 3 y squared");
        QTest::mouseClick(list.viewport(), Qt::LeftButton, {}, list.visualRect(list.model()->index(1, 0)).center());
        QCOMPARE(driver.shown(), "x^2 - 1");
        QCOMPARE(driver.field("Q").text(), u"x - 1");
        driver.click("Delete");
        QCOMPARE(list.model()->rowCount(), 1);
        driver.click("Undo the deletion");
        QCOMPARE(list.model()->rowCount(), 2);
        driver.press(Qt::Key_F, Qt::ControlModifier);
        driver.type("3y^2");
        QCOMPARE(list.model()->rowCount(), 1);
    }

    static void theNextStartBringsEverythingBack() {
        const QTemporaryDir folder;
        const QString path = folder.filePath(QStringLiteral("history.sqlite"));
        {
            Driver driver(path);
            enter(driver, "x + 1");
            enter(driver, "x + 2");
            driver.click("Integral");
            driver.click("Keypad");
            driver.openTab("Check my work");
            driver.fill("2x", "y");
        }
        Driver driver(path);
        QCOMPARE(driver.shown(), "x^2 + C");
        QVERIFY(driver.shows("Squared") && driver.shows("Your working") && driver.field("Q").text() == u"y");
        driver.press(Qt::Key_Up);
        driver.press(Qt::Key_Up);
        QCOMPARE(driver.field("P").text(), u"x + 1");
        driver.press(Qt::Key_Down);
        driver.press(Qt::Key_Down);
        QCOMPARE(driver.field("P").text(), u"2x");
    }

    static void aResultIsNamedAndUsed() {
        Driver driver;
        enter(driver, "x*x + 1");
        driver.click("Name…");
        QTest::keyClick(&driver.find("Definition"), Qt::Key_Return);
        driver.fill("f(3)", "P + f'");
        driver.click("Add");
        QCOMPARE(driver.shown(), "2x + 20");
        QVERIFY(driver.labels().contains(u"f is x² + 1."));
        QVERIFY(contains(driver.find<MathView>("Reading of P").expression().value_or(Expression()).root(), Kind::Name));
        driver.click("Remove the name");
        QVERIFY(!driver.labels().contains(u"f is"));
    }

    static void aDroppedFileOpensAndADamagedOneSaysSo() {
        Driver driver;
        QMimeData data;
        data.setUrls({QUrl::fromLocalFile(sourcePath(QStringLiteral("tests/data/formats/file-1.polycalc")))});
        QDragEnterEvent entering({5, 5}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QDropEvent dropping({5, 5}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QCoreApplication::sendEvent(driver.field("Q").viewport(), &entering);
        QCoreApplication::sendEvent(driver.field("Q").viewport(), &dropping);
        QVERIFY(eventually([&driver] { return driver.field("P").text() == u"f - 3"; }));
        driver.window.documents().open(sourcePath(QStringLiteral("README.md")));
        QVERIFY(driver.window.findChild<QMessageBox*>()->text().contains(u"damaged"));
        QCOMPARE(driver.field("P").text(), u"f - 3");
    }

    static void theLooksChangeAndTheWorkStays() {
        Driver driver;
        enter(driver, "x + x");
        const int height = driver.find("Result").height();
        choose(driver, "Dark");
        QVERIFY(Theme::current().card.lightness() < 100);
        driver.press(Qt::Key_Plus, Qt::ControlModifier);
        QVERIFY(eventually([&] { return driver.find("Result").height() > height; }));
        QCOMPARE(driver.shown(), "2x");
        choose(driver, "As the System");
        QVERIFY(Theme::current().card.lightness() > 200);
    }

    static void theFirstScreenOfTheStepsIsTheProblem() {
        Driver driver;
        driver.click("One step at a time");
        driver.fill("x^2 - 1", "x - 1");
        for (const char* name : {"add", "divide", "gcd", "compose", "factor", "integrate", "solve", "degree"}) {
            driver.model.choose(*operationNamed(name));
            settled(driver.model);
            QVERIFY2(eventually([&driver] { return driver.shows("Problem") && driver.shows("Next step"); }), name);
            QVERIFY2(driver.shown("Problem").find("x^2 - 1") != std::string::npos && !driver.shows("Step 1"), name);
        }
    }

    static void theRevealedStepsStayWhenTheLooksChange() {
        Driver driver;
        driver.click("One step at a time");
        driver.fill("x^2 + 1", "x - 2");
        driver.model.choose(*operationNamed("divide"));
        QVERIFY(eventually([&driver] { return driver.shows("Long division"); }));
        driver.click("Next step");
        const QSignalSpy concealment(&driver.model, &PolynomialModel::concealmentChanged);
        choose(driver, "Dark");
        QVERIFY(eventually([&driver] { return driver.shows("Step 1"); }));
        QVERIFY(!driver.shows("Step 2") && concealment.isEmpty());
        QVERIFY(driver.find<QAbstractButton>("One step at a time").isChecked());
        driver.click("Show all");
        choose(driver, "As the System");
        QVERIFY(eventually([&driver] { return driver.shows("Step 3"); }));
        QCOMPARE(concealment.size(), 1);
    }

    static void onlyTheRevealedStepsAreCopied() {
        Driver driver;
        driver.click("One step at a time");
        driver.fill("x^2 + 1", "x - 2");
        driver.model.choose(*operationNamed("divide"));
        QVERIFY(eventually([&driver] { return driver.shows("Long division"); }));
        QVERIFY(!driver.find("Copy the steps").isEnabled());
        driver.click("Next step");
        for (const char* entry : {"Steps as Text", "Steps as LaTeX"}) {
            driver.trigger(entry);
            const QString copied = QGuiApplication::clipboard()->text();
            QVERIFY2(copied.contains(u"2x + 1") && !copied.contains(u'5'), qPrintable(copied));
        }
    }

    static void speaksSpanishAndPortuguese() {
        Driver driver;
        driver.fill("0.5x + x");
        choose(driver, "Español (traducción automática)");
        QVERIFY(eventually([&driver] { return driver.shows("Suma los términos semejantes."); }));
        QCOMPARE(boxTextOf(readOrFail("0.5").expression), u"0,5");
        QCOMPARE(driver.shown("Resultado"), "(3/2)x");
        choose(driver, "Português (tradução automática)");
        driver.fill("1/0");
        settled(driver.model);
        QVERIFY(driver.labels().contains(u"divide por zero"));
    }

    static void theApplicationHasTheNameOfItsDesktopFile() {
        const Driver driver;
        QVERIFY(QFile::exists(
            sourcePath(QStringLiteral("resources/linux/%1.desktop").arg(QGuiApplication::desktopFileName()))));
    }

    static void helpListsTheShortcuts() {
        Driver driver;
        driver.trigger("Shortcuts");
        QVERIFY(driver.find<QTextBrowser>("Shortcuts").toPlainText().contains(u"Ctrl+Shift+C"));
    }
};

const Suite<LivingTest> livingTest("living");

} // namespace polycalc::tests

#include "living_test.moc"
