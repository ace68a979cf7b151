#include "core/algebra/roots/box.h"
#include "core/algebra/roots/patterns.h"
#include "tests/support/calculating.h"
#include "tests/support/property.h"
#include "tests/support/suite.h"

#include <cmath>
// After Qt, whose headers FLINT's macros would break.
#include "core/algebra/roots/cluster.h"
#include "core/algebra/roots/double_sums.h"
#include "core/algebra/roots/first_guesses.h"
#include "core/algebra/roots/root_finder.h"
#include "core/algebra/roots/secular.h"

namespace polycalc::tests {
namespace {

backend::IntegerPolynomial integersOf(const std::string& text) {
    backend::IntegerPolynomial integers;
    fmpq_poly_get_numerator(integers, DensePolynomial(polynomialOf(text)).backendValue());
    return integers;
}

bool needsFactoringByRoots(const Polynomial& polynomial) {
    const DensePolynomial dense(polynomial);
    std::vector<std::complex<double>> roots;
    for (const Box& box :
         backend::RootFinder(dense).boxes(std::vector<slong>(static_cast<std::size_t>(dense.degree()), 56))) {
        roots.emplace_back(box.re.low.toDouble(), box.im.low.toDouble());
    }
    return needsFactoring(dense, roots, 0x1p-51);
}

} // namespace

/// The root finder certifies its boxes, so a fault in any of these would only make it slow.
class RootShortcutsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void doublesFindWellConditionedRoots() {
        const backend::FirstGuesses guesses = backend::firstGuessesFor(integersOf("x^70 + 2x^30 - 3x^5 + x + 5"));
        QVERIFY(guesses.rough.size() == 70 && guesses.error.value_or(1) < 1e-9);
        for (const std::complex<double> z : guesses.rough) {
            QVERIFY(std::abs(std::pow(z, 70) + 2.0 * std::pow(z, 30) - 3.0 * std::pow(z, 5) + z + 5.0) < 1e-6);
        }
        QVERIFY(!needsFactoring(DensePolynomial(polynomialOf("x^70 + 2x^30 - 3x^5 + x + 5")), guesses.rough,
                                guesses.error.value_or(1)));
    }

    static void theSecularEquationFindsIllConditionedRoots() {
        std::string product = "1";
        std::vector<std::complex<double>> points;
        for (int root = 1; root <= 40; ++root) {
            product += "(x - " + std::to_string(root) + ")";
            points.push_back(20.0 + std::polar(25.0, 0.157 * root));
        }
        backend::refineInDoubles(points, integersOf(product + " + 1"));
        std::ranges::sort(points, {}, [](std::complex<double> z) { return z.real(); });
        for (double root = 1; const std::complex<double> z : points) {
            QVERIFY(std::abs(z - root++) < 1e-9);
        }
    }

    static void aPolynomialInAPowerIsSolvedAtItsLowerDegree() {
        const backend::FirstGuesses guesses = backend::firstGuessesFor(integersOf("x^21 + 5x^6 - 7x^3 + 3"));
        QVERIFY(guesses.rough.size() == 7 && guesses.allRoots().size() == 21);
        for (const std::complex<double> z : guesses.allRoots()) {
            QVERIFY(std::abs(std::pow(z, 21) + 5.0 * std::pow(z, 6) - 7.0 * std::pow(z, 3) + 3.0) < 1e-10);
        }
    }

    static void vectorSumsAgreeWithPlainLoops() {
        QVERIFY(holds([] {
            const auto anyComplex = [] { return std::complex(pick(-999, 999) / 701.0, pick(-999, 999) / 701.0); };
            const std::complex<double> z = anyComplex() + 1e-3 / 2;
            std::vector<std::complex<double>> poles(static_cast<std::size_t>(pick(1, 11)));
            std::ranges::generate(poles, anyComplex);
            std::vector<double> coefficients(backend::lanes * poles.size());
            std::ranges::generate(coefficients, [] { return pick(-9, 9); });
            backend::PoleSums overPoles{};
            for (const std::complex<double> pole : poles) {
                overPoles.value += pole / (z - pole);
                overPoles.slope -= pole / (z - pole) / (z - pole);
                overPoles.reciprocals += 1.0 / (z - pole);
            }
            backend::HornerSums horner{};
            for (const double coefficient : coefficients) {
                horner = {horner.value * z + coefficient, horner.slope * z + horner.value, 0};
            }
            const backend::ComplexColumns columns(poles);
            const backend::PoleSums sums = backend::sumsOverPoles(z, columns, backend::ComplexColumns(poles, 0));
            for (const auto& [found, expected] : {std::pair(sums.value, overPoles.value),
                                                  {sums.slope, overPoles.slope},
                                                  {sums.reciprocals, overPoles.reciprocals},
                                                  {backend::sumOfReciprocals(z, columns), overPoles.reciprocals},
                                                  {backend::sumsByHorner(z, coefficients).value, horner.value},
                                                  {backend::sumsByHorner(z, coefficients).slope, horner.slope}}) {
                require(std::abs(found - expected) < 1e-9 * (1 + std::abs(expected)), "the sums differ");
            }
        }));
    }

    static void onlyOneRootOfEachMirroredSetIsWorkedOn() {
        const std::vector<std::complex<double>> roots = {{1, 2},     {-1, 2}, {1, -2},    {-1, -2},
                                                         {3, 1e-17}, {-3, 0}, {5, 1e-12}, {5, -1e-12}};
        const auto followers = [&roots](bool isEven) {
            return std::ranges::count_if(backend::symmetriesOf(roots, isEven),
                                         [](const auto& each) { return each.original.has_value(); });
        };
        QCOMPARE(followers(true), 4);
        QCOMPARE(followers(false), 2);
        QCOMPARE(std::ranges::count(backend::symmetriesOf(roots, true), true, &backend::Symmetry::isReal), 2);
    }

    static void everyClosedFormLeavesATrace() {
        QVERIFY(holds(
            [] {
                const Polynomial shifted = pick(1, 3) * polynomialOf("x") + pick(-4, 4);
                const auto sign = oneOf<int>({-1, 1});
                const auto closed = oneOf<Polynomial>({pow(shifted, pick(1, 9)) + sign * oneOf<int>({2, 3, 7}),
                                                       pow(shifted, 4) + pick(-9, 9) * pow(shifted, 2) + sign * 97,
                                                       polynomialOf("x^6 + x^3 + 1")});
                const Polynomial other =
                    polynomialOf(oneOf<std::string>({"x^9 - 3x + 11", "5x^10 + x^4 - 13x^2 + 19"}));
                require(!needsFactoringByRoots(other), "a false alarm");
                require(closed.evaluate({{Variable("x"), 0}}).isZero() || needsFactoringByRoots(closed * other),
                        textOf(closed));
            },
            150));
        // Only an even polynomial shows that a root is imaginary.
        QVERIFY(needsFactoringByRoots(polynomialOf("(x^6 + 5x^2 + 3)(x^3 - 3x + 11)")));
        QVERIFY(!needsFactoringByRoots(polynomialOf("x^6 + 5x^2 + 3")));
        // Scaled, the leading coefficient is far too large to tell a fraction by.
        QVERIFY(!needsFactoringByRoots(polynomialOf("(7x)^25 + (7x)^24 - 7x + 3")));
    }

    static void aClusterIsReachedInOneJump() {
        const backend::ComplexBall above = backend::ballAt({0.1, 1e-6});
        const backend::ComplexBall below = backend::ballAt({0.1 + 1e-7, -1e-6});
        const auto points = backend::nearerToCluster({&above, &below}, integersOf("x^80 - 2(10x - 1)^2"), 600);
        QCOMPARE(points.size(), 2U);
        // The two roots lie √2·10⁻⁴¹ apart.
        QVERIFY(std::abs(backend::log2OfDistance(points[0], points[1]) - std::log2(1.4e-41)) < 4);
    }

    static void closedFormsPassTheirCheck() {
        for (const char* text : {"3x - 7", "2x^2 + 3x + 9", "(3x - 11)^5 - 7", "x^6 + 5", "x^4 - 10x^2 + 1",
                                 "x^4 + 5x^2 + 5", "(2x - 7)^4 + 3(2x - 7)^2 + 5", "x^4 + x^3 + x^2 + x + 1"}) {
            const DensePolynomial polynomial(polynomialOf(text));
            QVERIFY2(areAllRoots(closedFormsOfIrreducible(polynomial), polynomial), text);
        }
    }
};

const Suite<RootShortcutsTest> rootShortcutsTest("root_shortcuts");

} // namespace polycalc::tests

#include "root_shortcuts_test.moc"
