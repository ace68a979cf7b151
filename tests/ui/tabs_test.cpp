#include "tests/support/suite.h"
#include "tests/ui/driver.h"

#include <QClipboard>
#include <QGuiApplication>

namespace polycalc::tests {
namespace {

bool comesToShow(Driver& driver, const char* name) {
    return eventually([&] { return driver.shows(name); });
}

} // namespace

class TabsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void stepsFollowTheTypingAndFoldOpen() {
        Driver driver;
        driver.type("2(x+1)+x");
        QVERIFY(comesToShow(driver, "equals 3 x plus 2"));
        QVERIFY(!driver.shows("Add the coefficients of x."));
        QVERIFY(driver.tabTo("Details of step 2"));
        driver.press(Qt::Key_Space);
        QVERIFY(comesToShow(driver, "Add the coefficients of x."));
        driver.trigger("Steps as LaTeX");
        QVERIFY(QGuiApplication::clipboard()->text().contains(u"\\item Combine the like terms."));
    }

    static void divisionHasTwoViews() {
        Driver driver;
        driver.fill("x^2 + 1", "x - 2");
        driver.click("Divide");
        QVERIFY(comesToShow(driver, "Long division"));
        driver.click("Synthetic division");
        QVERIFY(!driver.shows("Long division") && !driver.shows("Step 1"));
    }

    static void oneStepAtATimeHidesTheResult() {
        Driver driver;
        driver.click("One step at a time");
        driver.fill("(2x + 3)^2");
        QVERIFY(comesToShow(driver, "Next step"));
        QVERIFY(!driver.shows("Result") && !driver.shows("Step 1"));
        driver.click("Next step");
        QVERIFY(driver.shows("Step 1") && !driver.shows("Step 2") && !driver.shows("Result"));
        driver.click("Next step");
        QCOMPARE(driver.shown(), "4x^2 + 12x + 9");
        driver.fill("(x + 3)^2");
        settled(driver.model);
        QVERIFY(!driver.shows("Result"));
    }

    static void detailsDescribeTheResult() {
        Driver driver;
        driver.fill("(x + 1)^2");
        driver.openTab("Details");
        QVERIFY(comesToShow(driver, "Tree diagram"));
        QCOMPARE(driver.shown("Details: Horner form"), "(x + 2)x + 1");
    }

    static void checksEachLineAsItIsTyped() {
        Driver driver;
        driver.fill("(x + 3)^2");
        driver.openTab("Check my work");
        driver.click("Start from P");
        driver.type("= x^2 + 9");
        QVERIFY(comesToShow(driver, "Wrong: x squared plus 9"));
        QVERIFY(driver.shows("Multiplied out, this line lacks 6 x."));
        driver.type(" + 6x");
        driver.press(Qt::Key_Return);
        driver.type("= 1/0");
        QVERIFY(comesToShow(driver, "This divides by zero, which has no value."));
        QVERIFY(driver.shows("Right: x squared plus 9 plus 6 x") && driver.shows("Not checked: 1 over 0"));
    }

    static void aWrongAnswerIsCalledWrongAndTheResultStaysHidden() {
        Driver driver;
        driver.fill("2x + 3 = 7");
        driver.openTab("Check my work");
        driver.click("Start from P");
        driver.type("2x = 10");
        driver.press(Qt::Key_Return);
        driver.type("x = 5");
        QVERIFY(comesToShow(driver, "Follows from the wrong line: x equals 5"));
        QVERIFY(driver.shows("The answer is wrong. The first mistake is in line 2."));
        QVERIFY(driver.model.isConcealed() && !driver.shows("Result") && !driver.shows("Plot"));
        driver.openTab("Steps");
        QVERIFY(!driver.model.isConcealed());
    }
};

const Suite<TabsTest> tabsTest("tabs");

} // namespace polycalc::tests

#include "tabs_test.moc"
