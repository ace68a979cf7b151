#include "core/algebra/roots/box.h"
#include "core/algebra/roots/patterns.h"
#include "tests/support/calculating.h"
#include "tests/support/suite.h"

#include <cmath>
// After Qt, whose headers FLINT's macros would break.
#include "core/algebra/roots/cluster.h"
#include "core/algebra/roots/first_guesses.h"
#include "core/algebra/roots/secular.h"

namespace polycalc::tests {
namespace {

backend::IntegerPolynomial integersOf(const std::string& text) {
    backend::IntegerPolynomial integers;
    fmpq_poly_get_numerator(integers, DensePolynomial(polynomialOf(text)).backendValue());
    return integers;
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
        QVERIFY(!mayHoldClosedForms(guesses.rough, guesses.error.value_or(1), 1));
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
