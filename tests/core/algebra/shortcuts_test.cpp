#include "core/algebra/factor.h"
#include "core/algebra/modular/dense_gcd.h"
#include "core/algebra/modular/dense_product.h"
#include "core/algebra/verification.h"
#include "core/base/parallel.h"
#include "tests/support/calculating.h"
#include "tests/support/generators.h"
#include "tests/support/suite.h"

#include <atomic>

namespace polycalc::tests {
namespace {

/// In x, y and z, with x alone reaching the total degree.
Polynomial anyLedByX() {
    const Polynomial rest = anyPolynomial({"x", "y", "z"}, 6, 2) + polynomialOf("y + z");
    return anyNonzeroRational() * pow(Polynomial::variable("x"), 7) + rest;
}

} // namespace

/// Each fast way must give what the general one gives. A verified result would hide its faults behind a second try.
class ShortcutsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void productsByValues() {
        QVERIFY(holds([] {
            const Polynomial left = anyNonzeroPolynomial({"a", "x", "y", "z"}, 8, 3);
            const Polynomial right = anyNonzeroPolynomial({"x", "y"}, 8, 5) * polynomialOf("x - 1");
            requireEqual(productByValues(left, right), left * right);
        }));
    }

    static void productsAtTheEdgesOfThePrimes() {
        for (int bits = 52; bits <= 170; ++bits) {
            const Polynomial left = polynomialOf("x - 1") + (pow(Rational(2), bits) - 1) * polynomialOf("y - z");
            QVERIFY(productByValues(left, polynomialOf("x - y")) == left * polynomialOf("x - y"));
        }
        const Polynomial highest = polynomialOf("(x - 3)^128");
        QVERIFY(productByValues(highest, polynomialOf("(x - 3)^127")) == polynomialOf("(x - 3)^255"));
    }

    static void onlyDenseInputGoesByValues() {
        const Polynomial dense = polynomialOf("(1 + x + y + z)^20");
        const Polynomial sparse = polynomialOf("(1 + x^3 + y^4 + z^5)^20");
        QVERIFY(suitsProductByValues(dense, dense) && suitsSplitByValues(dense, dense + 1));
        QVERIFY(!suitsProductByValues(sparse, sparse) && !suitsSplitByValues(sparse, sparse + 1));
    }

    static void gcdsByValues() {
        QVERIFY(holds(
            [] {
                const Polynomial common = pick(0, 4) == 0 ? Polynomial(1) : anyLedByX();
                const Polynomial left = common * anyLedByX();
                const Polynomial right = common * anyLedByX() * (pick(0, 1) == 0 ? 1 : polynomialOf("x - y"));
                if (left.variables().size() == 3 && right.variables().size() == 3) {
                    const CommonDivisor split = splitByValues(left, right);
                    requireEqual(split.divisor, splitCommonDivisor(left, right).divisor);
                    requireEqual(split.divisor * split.left, left);
                    requireEqual(split.divisor * split.right, right);
                }
            },
            60));
        QVERIFY_THROWS_EXCEPTION(WayFailed, splitByValues(polynomialOf("xy + 1"), polynomialOf("xy - 1")));
    }

    static void binomialsFactorAsTheirMultiplesDo() {
        const Polynomial other = polynomialOf("x^2 + x + 7");
        QVERIFY(holds(
            [&other] {
                const int common = oneOf<int>({1, 2, 3, 4, 6, 8, 12});
                const auto size = [] {
                    return pow(Rational(oneOf<int>({1, 1, 2, 3, 4, 5, 6, 12})), oneOf<int>({1, 2, 3, 4, 6}));
                };
                const auto power = [common](const char* name, int least) {
                    return pow(Polynomial::variable(name), Exponent{common} * pick(least, 2));
                };
                const Polynomial binomial = size() * power("x", 1) + oneOf<int>({-1, 1}) * size() * power("y", 0);
                std::vector<PolynomialPower> expected = factor(binomial * other).factors;
                std::erase(expected, PolynomialPower{other, 1});
                require(factor(binomial).factors == expected, textOf(binomial));
            },
            400));
        QCOMPARE(answerTo("factor", {"x^6 + 27"}), "(x^2 - 3x + 3)(x^2 + 3)(x^2 + 3x + 3)");
        QCOMPARE(answerTo("factor", {"2x^5y + 8xy^5"}), "2xy(x^2 - 2xy + 2y^2)(x^2 + 2xy + 2y^2)");
        QCOMPARE(factor(polynomialOf("x^360y^360 - 2^360")).factors.size(), 24U);
    }

    static void everyTaskRunsOnceAndAFailureArrives() {
        std::vector<std::atomic<int>> runs(1000);
        inParallel(runs.size(), [&runs](std::size_t task) { ++runs[task]; });
        QVERIFY(std::ranges::all_of(runs, [](const std::atomic<int>& count) { return count == 1; }));
        QCOMPARE(failureOf([] {
                     inParallel(50, [](std::size_t task) { Rational(1, static_cast<std::int64_t>(task) - 30); });
                 }),
                 "division-by-zero");
    }

    static void aLongResultIsWrittenAsItsTermsAre() {
        const Polynomial polynomial = polynomialOf("(c - o + 2s + n - 1)^25/3");
        const Expression whole = calculate({.operands = {"(c - o + 2s + n - 1)^25/3"}}).values.at(0).expression;
        for (const Format format : {Format::Text, Format::Latex}) {
            std::string expected = write(whole.root()[0], format);
            for (std::size_t term = 1; term < whole.root().size(); ++term) {
                expected +=
                    write(Expression(Kind::Sum, {numberExpression("0"), Expression(whole.root()[term])}), format)
                        .substr(1);
            }
            QVERIFY(write(whole, format) == expected);
        }
        QVERIFY(whole.root().size() > 20'000);
        QVERIFY(polynomialOf(write(whole)) == polynomial);
    }

    static void longCoefficientsThatRepeatKeepTheirSigns() {
        const Polynomial polynomial = polynomialOf("(x - 1)^700/7");
        QVERIFY(polynomialOf(textOf(polynomial)) == polynomial);
    }
};

const Suite<ShortcutsTest> shortcutsTest("shortcuts");

} // namespace polycalc::tests

#include "shortcuts_test.moc"
