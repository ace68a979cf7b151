#include "tests/support/suite.h"
#include "tests/ui/driver.h"

#include <QApplication>

namespace polycalc::tests {
namespace {

void calculate(Driver& driver, const char* operation, const char* p, const char* q = "") {
    driver.fill(p, q);
    driver.model.choose(*operationNamed(operation));
    settled(driver.model);
}

void capture(Driver& driver, const char* name) {
    QTest::qWait(800); // steps and plots come after the result
    const QString path = sourcePath(QStringLiteral("docs/pictures/%1.png").arg(QLatin1String(name)));
    if (!driver.window.grab().save(path)) {
        throw std::runtime_error("cannot write " + path.toStdString());
    }
}

void takeAll() {
    Driver driver;
    driver.window.resize(1366, 740);
    calculate(driver, "factor", "x^4 - 5x^2 + 4");
    calculate(driver, "divide", "2x^3 - 3x^2 + 5", "x - 2");
    calculate(driver, "solve", "x + y = 5, x - y = 1");
    calculate(driver, "solve", "x^3 + 6 >= 2x^2 + 5x");
    capture(driver, "window");

    driver.workspace.setSetting(settings::sidePanel, false);
    driver.window.resize(1120, 500);
    calculate(driver, "normalize", "");
    QTest::qWait(100); // for the plot to empty
    calculate(driver, "normalize", "x/2y + 1");
    capture(driver, "question");

    driver.window.resize(1120, 640);
    calculate(driver, "normalize", "");
    driver.openTab("Check my work");
    driver.find<ExpressionField>("Your working").replaceText(QStringLiteral("5x - 4 = 2x + 11\n3x = 7\nso x = 7/3"));
    calculate(driver, "solve", "5x - 4 = 2x + 11");
    capture(driver, "check");

    driver.openTab("Steps");
    driver.workspace.setSetting(settings::theme, QStringLiteral("dark"));
    driver.window.resize(1120, 740);
    calculate(driver, "roots", "x^3 - 2x^2 - 3x + 4");
    capture(driver, "plot");
}

} // namespace
} // namespace polycalc::tests

int main(int argc, char* argv[]) {
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qputenv("LANGUAGE", "en");
    try {
        const QApplication application(argc, argv);
        polycalc::tests::takeAll();
    } catch (const std::exception& exception) {
        qCritical("%s", exception.what());
        return 1;
    }
}
