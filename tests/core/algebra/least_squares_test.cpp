#include "core/algebra/least_squares.h"
#include "tests/support/generators.h"
#include "tests/support/property.h"
#include "tests/support/suite.h"

namespace polycalc::tests {

class LeastSquaresTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void residualsAreOrthogonalToEachPower() {
        QVERIFY(holds([] {
            const int degree = pick(0, 5);
            std::vector<DataPoint> points;
            for (int index = degree + pick(0, 6); index >= 0; --index) {
                points.push_back({index <= degree ? Rational(index - 2, 3) : anyRational(), anyRational()});
            }
            const LeastSquaresFit fit = fitLeastSquares(points, degree);
            std::vector<Rational> products(static_cast<std::size_t>(degree) + 1);
            Rational squares;
            for (const auto& [x, y] : points) {
                const Rational residual = y - fit.polynomial.evaluate(x);
                squares += residual * residual;
                for (int power = 0; Rational & product : products) {
                    product += residual * pow(x, power++);
                }
            }
            require(std::ranges::all_of(products, &Rational::isZero), "a residual is not orthogonal");
            requireEqual(fit.residualSquares, squares);
            requireEqual(fit.totalSquares, fitLeastSquares(points, 0).residualSquares);
        }));
    }

    static void aLongTableFarFromZeroKeepsEveryDigit() {
        const DensePolynomial curve(std::vector<Rational>{{1, 3}, -2, 0, {5, 7}, 1});
        std::vector<DataPoint> points;
        for (int index = 0; index < 15'000; ++index) {
            const Rational x = 1'000'000 + Rational(index, 1000);
            points.insert(points.end(), {{x, curve.evaluate(x) + 1}, {x, curve.evaluate(x) - 1}});
        }
        const LeastSquaresFit fit = fitLeastSquares(points, 6);
        QVERIFY(fit.polynomial == curve && fit.residualSquares == 30'000);
    }

    static void theCheckRefusesAnyWrongPart() {
        const std::vector<DataPoint> points = {{0, 0}, {1, 1}, {2, 1}};
        const auto [line, residual, total] = fitLeastSquares(points, 1);
        QVERIFY(isLeastSquaresFit({line, residual, total}, points, 1));
        QVERIFY(!isLeastSquaresFit(fitLeastSquares(points, 0), points, 1));
        QVERIFY(!isLeastSquaresFit(fitLeastSquares(points, 2), points, 1));
        QVERIFY(!isLeastSquaresFit({line, residual + 1, total}, points, 1));
        QVERIFY(!isLeastSquaresFit({line, residual, total + 1}, points, 1));
    }

    static void roundsSquareRootsRightly() {
        const Rational tiny = pow(Rational(10), -40);
        QCOMPARE(roundedSquareRoot(Rational(25, 16) + tiny, 2).toString(), "1.3");
        QCOMPARE(roundedSquareRoot(Rational(25, 16) - tiny, 2).toString(), "1.2");
        QCOMPARE(roundedSquareRoot(20 * tiny, 5).toString(), "4.4721e-20");
        QCOMPARE(roundedSquareRoot(2 / tiny, 5).toString(), "1.4142e20");
    }
};

const Suite<LeastSquaresTest> leastSquaresTest("least_squares");

} // namespace polycalc::tests

#include "least_squares_test.moc"
