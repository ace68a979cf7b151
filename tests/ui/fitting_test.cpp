#include "core/model/plot_model.h"
#include "tests/support/modelling.h"
#include "tests/support/suite.h"
#include "tests/ui/driver.h"
#include "ui/documents.h"

#include <QSpinBox>
#include <QTemporaryDir>

namespace polycalc::tests {

class FittingTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void anEquationInPlaceOfPointsLeadsToSolve() {
        Driver driver;
        driver.fill("(0, 1), (1, 3)");
        driver.click("Interpolate these points");
        driver.fill("2x = 6");
        driver.click("Solve it");
        QCOMPARE(driver.model.operation().name, "solve");
    }

    static void anOpenedTableLeadsToAFit() {
        const QTemporaryDir folder;
        const QString path = folder.filePath(QStringLiteral("run.csv"));
        writeFile(path, "t,v,w\n0,9,0\n1,8,1\n2,7,1\n0,6,0\n1,5,1\n2,4,1\n1,3,1\n1,2,1\n");
        Driver driver;
        driver.window.documents().open(path);
        driver.click("Fit a polynomial to these points");
        driver.click("Change to x = t, y = w");
        QCOMPARE(driver.shown("Polynomial"), "0.5x + 0.25");
        QCOMPARE(driver.shown("R²"), "≈ 0.666667");
        const std::optional<Result>& result = driver.model.result();
        QVERIFY(result && std::get<std::string>(result->written(Format::Text)) == "0.5x + 0.25");

        driver.click("Decimal");
        QCOMPARE(driver.shown("Polynomial"), "(1/2)x + 1/4");
        driver.click("Decimal");
        driver.click("Use as P");
        QVERIFY(eventually([&driver] { return driver.model.operation().name == "normalize"; }));
        QCOMPARE(driver.shown(), "(1/2)x + 1/4");
    }

    static void theDegreeJoinsBothOperationsAndIsKept() {
        Driver driver;
        driver.fill("(0, 1), (1, 3), (2, 7)");
        driver.trigger("Interpolate or fit");
        QCOMPARE(driver.shown(), "x^2 + x + 1");
        auto& degree = driver.find<QSpinBox>("Degree");
        QCOMPARE(degree.text(), u"Through all points");
        degree.stepUp();
        QCOMPARE(driver.shown("Polynomial"), "≈ 3.66667");
        const SavedCalculation fit = driver.model.calculation();
        degree.stepDown();
        QCOMPARE(driver.shown(), "x^2 + x + 1");
        driver.model.restore(fit);
        QCOMPARE(driver.shown("Polynomial"), "≈ 3.66667");
        QCOMPARE(degree.value(), 0);
    }

    static void plotsManyPointsAndTheirResiduals() {
        QString table;
        for (int x = 0; x < 1000; ++x) {
            table += QStringLiteral("%1,%2\n%1,%3\n").arg(5000 + x).arg(x + 100).arg(x - 100);
        }
        PolynomialModel model(QStringLiteral(POLYCALC_CLI));
        PlotModel plot(model);
        plot.setActive(true);
        model.choose(*operationNamed("fit"));
        model.setText(InputId::p(), table);
        QVERIFY(eventually([&plot] { return plot.scene().curves.size() == 1; }));
        QVERIFY(plot.scene().features.empty() && plot.frame().dots.size() > 400 && plot.frame().residuals.empty());
        QVERIFY(plot.view().x.holds(5000) && plot.view().x.holds(5999) && plot.view().x.size() < 1500);

        plot.setResiduals(true);
        QVERIFY(eventually([&plot] { return !plot.frame().residuals.empty(); }));
        for (const auto& [bottom, top] : plot.frame().residuals) {
            QVERIFY(bottom.y == bottom.x - 5100 && top.y >= top.x - 4900 && top.y < top.x - 4897);
        }
    }
};

const Suite<FittingTest> fittingTest("fitting");

} // namespace polycalc::tests

#include "fitting_test.moc"
