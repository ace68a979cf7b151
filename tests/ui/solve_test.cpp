#include "core/model/history_model.h"
#include "core/model/plot_model.h"
#include "tests/support/modelling.h"
#include "tests/support/suite.h"
#include "tests/ui/driver.h"

#include <QApplication>
#include <QClipboard>
#include <QComboBox>

#include <numbers>

namespace polycalc::tests {

class SolveTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void anIntegralWithALogarithmOffersPartialFractions() {
        for (const char* text : {"2/(x^2 - 1)", "∫ 2/(x^2 - 1) dx"}) {
            Driver driver;
            driver.fill(text);
            driver.click("Integral");
            QVERIFY(eventually([&] { return driver.shows("Split into partial fractions"); }));
            driver.click("Split into partial fractions");
            QCOMPARE(driver.shown("Result"), "1/(x - 1) - 1/(x + 1)");
        }
    }

    static void aStatementChoosesSolveUntilSomethingIsChosen() {
        Driver driver;
        driver.type("x^2-5x+6=0");
        QCOMPARE(driver.shown("Solution"), "x = 2 or x = 3");
        driver.fill("(x+1)^2");
        QCOMPARE(driver.shown(), "x^2 + 2x + 1");
        driver.fill("y = 2(x+1)");
        QCOMPARE(driver.shown(), "2x + 2");
        driver.click("Factor");
        driver.fill("x^2=4");
        QCOMPARE(driver.shown(), "(x - 2)(x + 2)");
        driver.fill("x^2<4");
        driver.click("Solve it");
        QCOMPARE(driver.shown("Solution"), "-2 < x < 2");
    }

    static void intervalsHaveBothNotationsAndALine() {
        Driver driver;
        driver.type("x^3 + 6 >= 2x^2 + 5x");
        QCOMPARE(driver.shown("Solution"), "-2 <= x <= 1 or x >= 3");
        QCOMPARE(driver.shown("In interval notation"), "[-2, 1] ∪ [3, ∞)");
        QVERIFY(driver.shows("Number line"));
        const plot::Scene scene = sceneWithCallsOf(plotInputOf(driver.model));
        QCOMPARE(scene.solved, (std::vector<plot::Extent>{{-2, 1}, {3, std::numeric_limits<double>::infinity()}}));
        driver.press(Qt::Key_C, Qt::ControlModifier | Qt::ShiftModifier);
        QCOMPARE(QApplication::clipboard()->text(), u"-2 <= x <= 1 or x >= 3");
    }

    static void complexSolutionsStandBeneath() {
        Driver driver;
        driver.type("x^2 + 4 = 0");
        QCOMPARE(driver.shown("Solution"), "No real solutions");
        QCOMPARE(driver.shown("Complex solutions"), "x = -2i or x = 2i");
        driver.fill("(x - 1)^2(x + 2)");
        driver.press(Qt::Key_9, Qt::ControlModifier);
        QCOMPARE(driver.shown("Solution"), "x = -2 or x = 1");
        QVERIFY(driver.labels().contains(u"The root 1 has multiplicity 2."));
        driver.fill("0.5x = 1.2");
        QCOMPARE(driver.shown("In decimals"), "x = 2.4");
        driver.fill("roots(x^2 - 9)");
        QCOMPARE(driver.shown("Solution"), "x = -3 or x = 3");
    }

    static void qJoinsASystemOnlyIfItIsAStatement() {
        Driver driver;
        driver.fill("x + 3 = 5", "x - 7");
        QCOMPARE(driver.shown("Solution"), "x = 2");
        driver.fill("x^2 + y^2 = 25", "y = x + 1");
        QCOMPARE(driver.shown("Solution"), "(x = -4, y = -3) or (x = 3, y = 4)");
        const plot::Scene scene = sceneWithCallsOf(plotInputOf(driver.model));
        QCOMPARE(std::ranges::count_if(
                     scene.features, [](const plot::Feature& each) { return each.is(plot::Feature::Trait::Solution); }),
                 2);
    }

    static void aFormulaIsSolvedForAnyLetterAndKept() {
        Driver driver;
        driver.type("P = 2L + 2W");
        QCOMPARE(driver.shown("Solution"), "L = (P - 2W)/2");
        QTest::keyClick(&driver.find<QComboBox>("Variable"), Qt::Key_Down);
        QCOMPARE(driver.shown("Solution"), "W = (P - 2L)/2");
        driver.model.commit();
        const SavedCalculation saved = driver.model.calculation();
        const HistoryModel history(driver.store);
        QCOMPARE(write(answerOf(history.row(history.index(0)).preview)), "W = (P - 2L)/2");
        driver.fill("ax + y = 1, x - y = b");
        QCOMPARE(driver.shown("Solution"), "x = (b + 1)/(a + 1), y = (1 - ab)/(a + 1)");
        driver.model.restore(saved);
        QCOMPARE(driver.shown("Solution"), "W = (P - 2L)/2");
    }

    static void anInequalityInTwoUnknownsIsOnlyPlotted() {
        Driver driver;
        driver.type("x^2 + y^2 < 4");
        QCOMPARE(settled(driver.model), "!Failed");
        const plot::Frame frame = plot::frameOf(sceneWithCallsOf(plotInputOf(driver.model)), {});
        double area = 0;
        for (const auto& [corner, opposite] : frame.region) {
            area += std::abs((corner.x - opposite.x) * (corner.y - opposite.y));
        }
        QVERIFY(std::abs(area - 4 * std::numbers::pi) < 0.2);
    }

    static void theKeypadTypesAStatement() {
        Driver driver;
        for (const char* key : {"Keypad", "Absolute value bar", "x", "Absolute value bar", "Less than", "3", "New line",
                                "x", "Greater than", "Equals", "1"}) {
            driver.click(key);
        }
        QCOMPARE(driver.shown("Solution"), "1 <= x < 3");
    }
};

const Suite<SolveTest> solveTest("solve");

} // namespace polycalc::tests

#include "solve_test.moc"
