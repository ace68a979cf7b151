#include "core/model/practice_model.h"
#include "tests/support/suite.h"
#include "tests/ui/driver.h"

#include <QComboBox>
#include <QJsonDocument>
#include <QJsonObject>
#include <QMessageBox>
#include <QPushButton>
#include <QTemporaryDir>

namespace polycalc::tests {
namespace {

bool appears(Driver& driver, const char* name) {
    return eventually([&] { return driver.shows(name); });
}

void practise(Driver& driver, std::string_view topic, const std::string& text) {
    driver.press(Qt::Key_5, Qt::AltModifier);
    if (const auto problem = practice::problemOf(*practice::topicNamed(topic), 1, {text})) {
        driver.workspace.practice().pose(*problem);
    }
}

void enterLine(Driver& driver, const char* line) {
    driver.type(line);
    driver.press(Qt::Key_Return);
}

void clearLines(Driver& driver) {
    driver.press(Qt::Key_A, Qt::ControlModifier);
    driver.press(Qt::Key_Delete);
}

PracticeProgress::Record recordIn(const Driver& driver, std::string_view topic) {
    const PracticeProgress progress = driver.workspace.practice().progress();
    const PracticeProgress::Record* record = progress.recordOf(*practice::topicNamed(topic));
    return record ? *record : PracticeProgress::Record();
}

bool solvesAtOnce(Driver& driver) {
    practise(driver, "linear-equations", "2x = 6");
    enterLine(driver, "x = 3");
    return appears(driver, "That is the answer.");
}

} // namespace

class PracticeTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void aPupilSolvesOneWithASlipAndAHint() {
        Driver driver;
        practise(driver, "special-products", "(x + 3)^2");
        QCOMPARE(driver.shown("Problem to practise"), "(x + 3)^2");
        driver.type("x^2 + 9");
        QVERIFY(appears(driver, "Press Enter to have the line checked."));
        QVERIFY(!driver.workspace.practice().check().report().firstWrong());
        driver.press(Qt::Key_Return);
        QVERIFY(appears(driver, "Wrong: x squared plus 9"));

        driver.click("Hint");
        QVERIFY(appears(driver, "Step 1"));
        QVERIFY(!driver.workspace.practice().help().at(0).after);
        driver.click("Hint");
        QCOMPARE(write(driver.workspace.practice().help().at(0).after.value_or(Expression())), "x^2 + 2*x*3 + 3^2");

        clearLines(driver);
        enterLine(driver, "x^2 + 3x + 3x + 9");
        QVERIFY(appears(driver, "The value is right, but it is not fully simplified yet."));
        QVERIFY(!driver.shows("Step 1"));
        enterLine(driver, "x^2 + 6x + 9");
        QVERIFY(appears(driver, "That is the answer."));

        const PracticeProgress::Record record = recordIn(driver, "special-products");
        QCOMPARE(std::tuple(record.solved, record.unaided, record.setbacks, record.slips.size()),
                 std::tuple(1, 0, 1, 1U));
        QVERIFY(driver.store.rowsBefore(INT64_MAX, {}, 1).empty() && !driver.model.result());
        driver.click("Next problem");
        QVERIFY(driver.workspace.practice().text().isEmpty() && !driver.shows("That is the answer."));
    }

    static void aHintInWordsKeepsItsOutcomeBack() {
        Driver driver;
        practise(driver, "trinomials", "x^2 + 7x + 10");
        driver.press(Qt::Key_F2);
        QVERIFY(appears(driver, "To factor, find two numbers whose product is 10 and whose sum is 7."));
        enterLine(driver, "(x + 1)(x + 10)");
        QVERIFY(appears(driver, "Correct or delete the line with the cross, and go on.") && driver.shows("Step 1"));
    }

    static void helpGoesOnFromALineThatIsStillBeingTyped() {
        Driver driver;
        practise(driver, "linear-equations", "3(x + 2) = 12");
        driver.type("x + 2 = 4");
        driver.click("Show the solution");
        QVERIFY(appears(driver, "Subtract 2 from both sides.") && !driver.shows("Step 2"));
    }

    static void anotherLikeThisOpensItsTopicAndHidesTheResult() {
        Driver driver;
        driver.fill("8y^3 + 27");
        driver.click("Factor");
        settled(driver.model);
        driver.click("Another like this");
        QCOMPARE(driver.find<QComboBox>("Topic").currentText(), u"Sums and differences of cubes");
        QCOMPARE(driver.focused(), "Your lines");
        QVERIFY(eventually([&driver] { return !driver.shows("Result") && !driver.shows("Plot"); }));
        driver.openTab("Check my work");
        QVERIFY(!driver.model.isConcealed());

        driver.fill("x + 1", "x - 1");
        driver.model.choose(*operationNamed("resultant"));
        driver.trigger("Another Like This");
        QVERIFY(appears(driver, "No topic is like that calculation. Choose one from the list."));
    }

    static void theProblemAndItsCountOutliveTheWindow() {
        const QTemporaryDir folder;
        const QString path = folder.filePath(QStringLiteral("history.sqlite"));
        {
            Driver driver(path);
            QVERIFY(solvesAtOnce(driver));
        }
        Driver driver(path);
        QVERIFY(appears(driver, "That is the answer."));
        driver.workspace.setSetting(settings::theme, QStringLiteral("dark"));
        QCoreApplication::processEvents();
        QVERIFY(appears(driver, "Right: x equals 3"));
        QCOMPARE(driver.shown("Problem to practise"), "2x = 6");
        QCOMPARE(recordIn(driver, "linear-equations").unaided, 1);
    }

    static void twoWindowsAddToOneCount() {
        const QTemporaryDir folder;
        const QString path = folder.filePath(QStringLiteral("history.sqlite"));
        Driver first(path);
        QVERIFY(solvesAtOnce(first));
        Driver second(path);
        QVERIFY(solvesAtOnce(second));
        first.workspace.practice().showSolution();
        QCOMPARE(recordIn(first, "linear-equations").unaided, 2);
    }

    static void aWorksheetStartsWithTheTopic() {
        Driver driver;
        practise(driver, "cubes", "x^3 + 8");
        driver.click("Worksheet…");
        QCOMPARE(driver.find<QComboBox>("Topic 1").currentText(), u"Sums and differences of cubes");
        QVERIFY(!driver.shows("Topic 2"));
    }

    static void nothingIsKeptWithNoHistory() {
        Driver driver;
        driver.trigger("Keep a History");
        QVERIFY(solvesAtOnce(driver));
        QVERIFY(driver.workspace.practice().progress().isEmpty());
        QVERIFY(driver.workspace.setting(settings::practice).isEmpty());
    }

    static void adviceFollowsTheCountsUntilTheyAreCleared() {
        Driver driver;
        for (int round = 0; round < 3; ++round) {
            QVERIFY(!driver.shows("Linear equations, level 2") && solvesAtOnce(driver));
        }
        QVERIFY(driver.shows("Linear equations, level 2"));
        for (int round = 0; round < 2; ++round) {
            practise(driver, "special-products", "(x + 5)^2");
            enterLine(driver, "x^2 + 25");
            QVERIFY(appears(driver, "Wrong: x squared plus 25"));
        }
        QCOMPARE(driver.workspace.practice().advice().topic->name, "special-products");
        driver.click("Progress…");
        QVERIFY2(driver.labels().contains(u"In 2 problems: "), qPrintable(driver.labels()));
        driver.click("Clear the progress");
        for (QAbstractButton* button : driver.window.findChild<QMessageBox*>()->buttons()) {
            if (button->text() == u"Clear") {
                button->click();
            }
        }
        QVERIFY(driver.workspace.practice().progress().isEmpty());
    }

    static void aDamagedRecordGivesWayToANewProblem() {
        Driver driver;
        driver.store.setSetting(QStringLiteral("progress"),
                                QJsonDocument::fromJson(R"({"cubes": {"level": 9, "setbacks": 5}})").object());
        driver.workspace.setSetting(
            settings::practice,
            QJsonDocument::fromJson(R"({"topic": "gcd", "level": 1, "problem": ["x +"]})").toVariant().toMap());
        driver.openTab("Practice");
        QCOMPARE(driver.find<QComboBox>("Topic").currentText(), u"Sums and differences of cubes");
        QCOMPARE(driver.find<QComboBox>("Level").currentText(), u"Level 3");
    }
};

const Suite<PracticeTest> practiceTest("practice");

} // namespace polycalc::tests

#include "practice_test.moc"
