#include "core/model/history_model.h"
#include "tests/support/suite.h"
#include "tests/ui/driver.h"

#include <QInputDialog>
#include <QPushButton>

namespace polycalc::tests {

class NumbersMenuTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void iIsTheUnitUntilItIsSwitched() {
        Driver driver;
        driver.type("(1+i)^2");
        QCOMPARE(driver.shown(), "2i");
        QVERIFY(driver.labels().contains(u"i is the imaginary unit."));
        driver.click("Make it a variable");
        QCOMPARE(driver.shown(), "i^2 + 2i + 1");
        driver.model.clear();
        driver.type("i^2");
        QCOMPARE(driver.shown(), "-1");
        driver.fill("(1+j)^2");
        driver.click("Make it the imaginary unit");
        QCOMPARE(driver.shown(), "2j");
    }

    static void aResultKeepsItsMeaningAsAnOperand() {
        Driver driver;
        driver.trigger("All Letters Are Variables");
        driver.type("sqrt(-4)");
        QCOMPARE(driver.shown(), "2i");
        driver.click("Use as P");
        QCOMPARE(driver.model.input(InputId::p()).text, QStringLiteral("2√(-1)"));
        driver.fill("x + 9 mod 7");
        QCOMPARE(driver.shown(), "x + 2");
        driver.click("Use as P");
        QCOMPARE(driver.find<QPushButton>("Numbers").text(), QStringLiteral("Modulo 7 ▾"));
    }

    static void anIrreducibleFactorSplitsInOneClick() {
        Driver driver;
        driver.fill("x^4 - 4");
        driver.click("Factor");
        QCOMPARE(driver.shown(), "(x^2 - 2)(x^2 + 2)");
        driver.click("Split further, over the real numbers");
        QCOMPARE(driver.shown(), "(x - √2)(x + √2)(x^2 + 2)");
        driver.click("Split further, over the complex numbers");
        QCOMPARE(driver.shown(), "(x - √2)(x + √2)(x - i√2)(x + i√2)");
        QVERIFY(!driver.shows("Split further, over the complex numbers"));
        QCOMPARE(questionOf(driver.store.rowsBefore(1'000'000, {}, 1).at(0).preview).first,
                 QStringLiteral("Factor over ℂ:"));
    }

    static void aModulusStaysInSight() {
        Driver driver;
        QVERIFY(!driver.shows("Numbers"));
        driver.trigger("Modulo a Prime…");
        auto* dialog = driver.window.findChild<QInputDialog*>();
        QVERIFY(dialog != nullptr);
        dialog->setTextValue(QStringLiteral("2"));
        dialog->accept();
        QCOMPARE(driver.find<QPushButton>("Numbers").text(), QStringLiteral("Modulo 2 ▾"));
        driver.fill("(x+1)^2");
        QCOMPARE(driver.shown(), "x^2 + 1");
    }
};

const Suite<NumbersMenuTest> numbersMenuTest("numbers_menu");

} // namespace polycalc::tests

#include "numbers_menu_test.moc"
