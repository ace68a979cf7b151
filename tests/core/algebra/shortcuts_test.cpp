#include "core/algebra/cyclotomic.h"
#include "core/algebra/factor.h"
#include "core/algebra/factoring/shortcuts.h"
#include "core/algebra/modular/dense_gcd.h"
#include "core/algebra/modular/dense_product.h"
#include "core/algebra/modular/digit_product.h"
#include "core/algebra/verification.h"
#include "core/base/parallel.h"
#include "tests/support/calculating.h"
#include "tests/support/generators.h"
#include "tests/support/suite.h"

#include <algorithm>
#include <atomic>

namespace polycalc::tests {
namespace {

/// In x, y and z, with x alone reaching the total degree.
Polynomial anyLedByX() {
    const Polynomial rest = anyPolynomial({"x", "y", "z"}, 6, 2) + polynomialOf("y + z");
    return anyNonzeroRational() * pow(Polynomial::variable("x"), 7) + rest;
}

void requireShortcutAgrees(const Polynomial& polynomial) {
    const factoring::Shortcut shortcut = factoring::shortcutFor(polynomial);
    require(shortcut != nullptr, "no shortcut for " + textOf(polynomial));
    require(std::ranges::is_permutation(shortcut(polynomial), factoring::irreducibleFactors(polynomial)),
            textOf(polynomial));
}

/// x + x²/2 + …, long enough to keep its coefficients apart.
Polynomial logarithm() {
    return polynomialOf(series("x^#/#", 4000));
}

} // namespace

/// Each fast path must give what the general one gives. A verified result would hide its faults behind a second try.
class ShortcutsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void productsByInterpolation() {
        QVERIFY(holds([] {
            const Polynomial left = anyNonzeroPolynomial({"a", "x", "y", "z"}, 8, 3);
            const Polynomial right = anyNonzeroPolynomial({"x", "y"}, 8, 5) * polynomialOf("x - 1");
            requireEqual(productByInterpolation(left, right), left * right);
        }));
    }

    static void productsAtTheEdgesOfThePrimes() {
        for (int bits = 52; bits <= 170; ++bits) {
            const Polynomial left = polynomialOf("x - 1") + (pow(Rational(2), bits) - 1) * polynomialOf("y - z");
            QVERIFY(productByInterpolation(left, polynomialOf("x - y")) == left * polynomialOf("x - y"));
        }
        const Polynomial highest = polynomialOf("(x - 3)^128");
        QVERIFY(productByInterpolation(highest, polynomialOf("(x - 3)^127")) == polynomialOf("(x - 3)^255"));
    }

    static void productsByDigits() {
        QVERIFY(holds([] {
            const auto anyFactor = [](const std::vector<std::string>& names) {
                const Rational nearDigits = pow(Rational(2), bitsOfDigit * pick(0, 3) + pick(-1, 1)) + pick(-1, 1);
                return nearDigits * anyPolynomial(names, 8, 3) + anyPolynomial(names, 4, 3) + polynomialOf("x^4");
            };
            const Polynomial left = anyFactor({"a", "x", "y"});
            const Polynomial right = anyFactor({"x", "y"});
            requireEqual(productByDigits(left, right), left * right);
        }));
        const Polynomial longCoefficients = polynomialOf("(100 + 99x - 98y)^14");
        QVERIFY(productMethodFor(longCoefficients, longCoefficients) == ProductMethod::ByDigits);
    }

    static void onlyDenseInputGoesByInterpolation() {
        const Polynomial dense = polynomialOf("(1 + x + y + z)^20");
        const Polynomial sparse = polynomialOf("(1 + x^3 + y^4 + z^5)^20");
        QVERIFY(productMethodFor(dense, dense * dense) == ProductMethod::ByInterpolation &&
                suitsGcdByInterpolation(dense, dense + 1));
        QVERIFY(productMethodFor(sparse, sparse) == ProductMethod::Any && !suitsGcdByInterpolation(sparse, sparse + 1));
        const Polynomial wide = polynomialOf("(1 + a + b + c + t + u + x + y + z)^6");
        QVERIFY(productMethodFor(wide, wide) == ProductMethod::ByInterpolation);
    }

    static void gcdsByInterpolation() {
        QVERIFY(holds(
            [] {
                const Polynomial common = pick(0, 4) == 0 ? Polynomial(1) : anyLedByX();
                const Polynomial left = common * anyLedByX();
                const Polynomial right = common * anyLedByX() * (pick(0, 1) == 0 ? 1 : polynomialOf("x - y"));
                if (left.variables().size() == 3 && right.variables().size() == 3) {
                    const CommonDivisor split = gcdByInterpolation(left, right);
                    requireEqual(split.divisor, splitCommonDivisor(left, right).divisor);
                    requireEqual(split.divisor * split.left, left);
                    requireEqual(split.divisor * split.right, right);
                }
            },
            60));
        QVERIFY_THROWS_EXCEPTION(AlgorithmFailed, gcdByInterpolation(polynomialOf("xy + 1"), polynomialOf("xy - 1")));
    }

    static void binomials() {
        QVERIFY(holds(
            [] {
                const int common = oneOf<int>({1, 2, 3, 4, 6, 8, 12});
                const auto size = [] {
                    return pow(Rational(oneOf<int>({1, 1, 2, 3, 4, 5, 6, 12})), oneOf<int>({1, 2, 3, 4, 6}));
                };
                const auto power = [common](const char* name, int least) {
                    return pow(Polynomial::variable(name), Exponent{common} * pick(least, 2));
                };
                requireShortcutAgrees(size() * power("x", 1) + oneOf<int>({-1, 1}) * size() * power("y", 0));
            },
            400));
        QCOMPARE(answerTo("factor", {"x^6 + 27"}), "(x^2 - 3x + 3)(x^2 + 3)(x^2 + 3x + 3)");
        QCOMPARE(answerTo("factor", {"2x^5y + 8xy^5"}), "2xy(x^2 - 2xy + 2y^2)(x^2 + 2xy + 2y^2)");
        QCOMPARE(factor(polynomialOf("x^360y^360 - 2^360")).factors.size(), 24U);
    }

    static void multiplesOfCyclotomicPolynomials() {
        QVERIFY(holds(
            [] {
                const std::string power = "^" + std::to_string(pick(20, 36));
                const Polynomial other = polynomialOf("x^2 + 3xy + " + std::to_string(pick(2, 9)) + "y^2");
                const Polynomial form = pow(other, pick(1, 2)) * polynomialOf("x" + power + " - y" + power);
                requireShortcutAgrees(form);
                requireShortcutAgrees(form.evaluate({{Variable("y"), 1}}));
            },
            20));
        DensePolynomial rest(polynomialOf("(x^60 - 1)(x + 3)"));
        QCOMPARE(takeCyclotomicFactors(rest).size(), 12U);
        QVERIFY(rest == DensePolynomial(polynomialOf("x + 3")));
    }

    static void factorsInManyVariables() {
        QVERIFY(holds(
            [] {
                const Polynomial wide =
                    polynomialOf(series(oneOf<std::string>({"x_#", "#x_#^2", "x_#x_1"}), 18)) + pick(0, 1);
                const Polynomial narrow = anyNonzeroPolynomial({"x_1", "x_2", "y"}, 3, 2);
                requireShortcutAgrees(pow(narrow, pick(1, 2)) * wide * (pick(0, 5) == 0 ? wide + 1 : 1));
            },
            30));
    }

    static void gcdsWithManyUnsharedVariables() {
        const Polynomial left = polynomialOf(series("a_#", 12) + "+x");
        const Polynomial right = polynomialOf(series("b_#y", 12) + "+x");
        QVERIFY(holds(
            [&] {
                const Polynomial common = anyNonzeroPolynomial();
                const auto check = [&] {
                    requireEqual(splitCommonDivisor(left * common, right * common).divisor, common.primitivePart());
                };
                require(succeedsAtFirstTry(check), "a fallback gave the gcd");
            },
            40));
    }

    static void noFallbackCoversForTheFirstWay_data() {
        QTest::addColumn<QString>("input");
        const auto add = [](const char* way, const char* input) { QTest::newRow(way) << QString::fromUtf8(input); };
        add("product by values", "(1 + x + y + z)^20 * (2 + x - y + z)^40");
        add("product as one number", "(100 + 99x + 98y)^40 * (100 - 99x + 98y)^40");
        add("product on threads", "(1 + x^3 + y^4 + z^5)^14 * (1 + x^7 + y^2 + z^9)^14");
        add("power term by term", "(x - 3y + 2)^30");
        add("dense division", "divide((x + 2)^90 + x, (x - 1)^30)");
        add("gcd by values", "gcd((1 + x + y + z)^20, (1 + x + y + z)^9 * (2 + x - y + z)^11)");
        add("exact division by values", "divide((1 + x + y + z)^30, (1 + x + y + z)^15)");
        add("gcd modulo primes", "gcd((x + 1)^120 * (x - 2)^90, (x + 1)^110 * (3x + 5)^80)");
        add("sparse gcd", "gcd((1 + x^3 + y^4 + z^5)^9 * (x + 2), (1 + x^3 + y^4 + z^5)^4 * (2 + x^2 + y^3 + z^7)^5)");
        add("resultant by values", "resultant((x + y + 2)^9 + 1, (x - 2y)^7 + y)");
        add("resultant by minors", "discriminant(a x^6 + b x^5 + c x^4 + u x^3 + v x^2 + w x + z, x)");
        add("dense resultant", "resultant((x + 2)^20 + 1, 3x^7 - x + 5)");
        add("interpolation by a sample", "interpolate((0, 1), (1/2, 2), (3, 7), (4, 9), (5, 11))");
    }

    static void noFallbackCoversForTheFirstWay() {
        QFETCH(QString, input);
        QVERIFY(succeedsAtFirstTry([&input] { QVERIFY(!normalized(input.toStdString()).starts_with('!')); }));
    }

    static void coefficientsKeptApartKeepTheLaws() {
        const Polynomial apart = logarithm();
        QVERIFY(!apart.hasCommonDenominator() && (apart * 3).coefficient(1) == Rational(3, 3999));
        const Polynomial whole = apart.primitivePart();
        QVERIFY(whole.hasCommonDenominator() && whole.content() == 1 && whole * apart.content() == apart);
        QVERIFY(holds(
            [&apart] {
                const Variable x("x");
                const Polynomial other = anyPolynomial({"x", "y"});
                const Polynomial sum = apart + other;
                requireEqual(sum - apart, other);
                requireEqual(sum.leadingTerm() + sum.rest(), sum);
                requireEqual((-sum).integral(x).derivative(x) + apart, -other);
            },
            5));
        QVERIFY(apart != apart + 1 && apart * polynomialOf("x - 1") == apart * polynomialOf("x") - apart);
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
