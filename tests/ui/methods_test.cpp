#include "tests/support/modelling.h"
#include "tests/support/suite.h"
#include "tests/ui/driver.h"

#include <QPushButton>

namespace polycalc::tests {

class MethodsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void theOtherFormIsOneClickAway() {
        Driver driver;
        driver.type("1/x + 1/(x+1)");
        QCOMPARE(driver.shown(), "(2x + 1)/(x(x + 1))");
        driver.click("Multiplied out");
        QCOMPARE(driver.shown(), "(2x + 1)/(x^2 + x)");
        const SavedCalculation saved = driver.model.calculation();
        driver.fill("(x+1)^2");
        QCOMPARE(driver.shown(), "x^2 + 2x + 1");
        QVERIFY(!driver.shows("Multiplied out") && !driver.shows("In factors"));
        driver.model.restore(saved);
        QCOMPARE(driver.shown(), "(2x + 1)/(x^2 + x)");
        driver.click("In factors");
        QCOMPARE(driver.shown(), "(2x + 1)/(x(x + 1))");
    }

    static void aMethodIsChosenAndKept() {
        Driver driver;
        const auto takes = [&driver](const char* title) {
            return eventually([&] { return driver.shows(title) && driver.find<QPushButton>(title).isChecked(); });
        };
        driver.type("x^2-5x+6=0");
        QVERIFY(takes("Factoring"));
        QVERIFY(driver.tabTo("Quadratic formula"));
        driver.press(Qt::Key_Space);
        QVERIFY(eventually([&driver] {
            return driver.shows("Step 1") &&
                   driver.find("Step 1").accessibleDescription().contains(u"quadratic formula");
        }));
        QCOMPARE(driver.focused(), "Quadratic formula");
        const SavedCalculation saved = driver.model.calculation();
        driver.click("Factor");
        QVERIFY(eventually([&driver] { return !driver.shows("Method"); }));
        driver.model.restore(saved);
        QVERIFY(takes("Quadratic formula"));
    }

    static void anIntegralThatNeedsALogarithmOffersPartialFractions() {
        Driver driver;
        driver.type("2/(x^2-1)");
        driver.click("Integral");
        QVERIFY(eventually([&driver] { return driver.shows("Split into partial fractions"); }));
        driver.click("Split into partial fractions");
        QCOMPARE(driver.shown(), "1/(x - 1) - 1/(x + 1)");
        QVERIFY(!driver.shows("Split into partial fractions"));
    }
};

const Suite<MethodsTest> methodsTest("methods");

} // namespace polycalc::tests

#include "methods_test.moc"
