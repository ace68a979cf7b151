#include "core/algebra/bezout_matrix.h"
#include "core/algebra/division.h"
#include "core/algebra/interpolation.h"
#include "core/algebra/modular/dense_product.h"
#include "core/algebra/modular/dense_quotient.h"
#include "core/algebra/modular/dense_resultant.h"
#include "core/algebra/modular/sparse_gcd.h"
#include "core/algebra/modular/univariate_gcd.h"
#include "core/algebra/resultant.h"
#include "core/algebra/verification.h"
#include "tests/support/calculating.h"
#include "tests/support/generators.h"
#include "tests/support/suite.h"

namespace polycalc::tests {
namespace {

/// With x in it, and so few terms that `resultant` leaves it to FLINT.
Polynomial anyShortWithX(const std::vector<std::string>& names, int highestExponent) {
    const Polynomial x = Polynomial::variable("x");
    const Polynomial some = anyNonzeroPolynomial(names, 4, highestExponent);
    return some.mentions(Variable("x")) ? some : some * x + anyRational();
}

/// Every power of x up to the degree, with coefficients of up to so many words.
Polynomial anyDenseInX(int degree, int words) {
    std::vector<Rational> coefficients;
    for (int power = 0; power <= degree; ++power) {
        coefficients.push_back(pick(-3, 3) * pow(Rational(pick(2, 1'000'000)), Exponent{3} * pick(0, words)));
    }
    coefficients.back() += coefficients.back().isZero() ? 1 : 0;
    return DensePolynomial(coefficients).in(Variable("x"));
}

/// Each algorithm is called directly, since a verified result would hide its faults behind a second try.
class ModularAlgorithmsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void resultantsAgreeWithSubresultants() {
        QVERIFY(holds([] {
            const Variable x("x");
            const auto names = oneOf<std::vector<std::string>>({{"x"}, {"x", "y"}, {"a", "x", "y"}});
            const int highest = names.size() == 3 ? 3 : 6;
            const Polynomial left = anyShortWithX(names, highest);
            const Polynomial right = pick(0, 9) == 0 ? left * 2 : anyShortWithX(names, highest);
            require(!suitsResultantByInterpolation(left, right, x) && !suitsResultantByMinors(left, right, x),
                    "too long");
            const Polynomial expected = resultant(left, right, x);
            requireEqual(resultantByInterpolation(left, right, x), expected);
            requireEqual(resultantByMinors(left, right, x), expected);
        }));
    }

    static void longResultantsPassTheCheck() {
        QVERIFY(holds(
            [] {
                // The leading coefficients vanish at roots of unity.
                const auto operand = [](const char* factor) {
                    return anyDenseInX(pick(1, 25), 1) * polynomialOf(factor) + anyDenseInX(1, 2);
                };
                const Polynomial left = operand("x(y^2 + 1)");
                const Polynomial right = operand("x(y - 1)");
                const Variable x("x");
                require(isResultant(resultantByInterpolation(left, right, x), left, right, x), textOf(left));
            },
            10));
    }

    static void resultantsOfForms() {
        const Variable x("x");
        for (const char* unit : {"1", "y", "(y + 2z)", "xz"}) {
            const Polynomial left = polynomialOf("x^3 - 2xyz + 5y^3") * polynomialOf(unit);
            for (const char* right : {"3x^2 + z^2", "yx^2 + zx - 7y", "xy - yz", "y^2z - xz^2", "x"}) {
                QVERIFY(resultantByInterpolation(left, polynomialOf(right), x) ==
                        resultant(left, polynomialOf(right), x));
            }
        }
        // With y = 1 another term leads, and the content changes its sign.
        QVERIFY(resultantByInterpolation(polynomialOf("ay^2 - x^3"), polynomialOf("x - y"), x) ==
                polynomialOf("y^3 - ay^2"));
        const Polynomial general = polynomialOf("ax^2 + bx + c");
        QVERIFY(resultantByInterpolation(general, general.derivative(x), x) == polynomialOf("4a^2c - ab^2"));
    }

    static void resultantsAtTheEdgesOfThePrimes() {
        for (int bits = 50; bits <= 115; ++bits) {
            const Rational large = pow(Rational(2), bits) - 1;
            const Polynomial x = Polynomial::variable("x");
            QVERIFY(resultantByInterpolation(x, x - large, Variable("x")) == -large);
        }
    }

    static void exactQuotients() {
        QVERIFY(holds([] {
            const Polynomial quotient = anyNonzeroPolynomial({"x", "y", "z"}, 8, 5);
            const Polynomial divisor = anyNonzeroPolynomial({"a", "x", "y"}, 6, 9) * polynomialOf("x - y");
            requireEqual(quotientByInterpolation(quotient * divisor, divisor), quotient);
        }));
        // A long transform, and a quotient with far larger coefficients than the dividend's.
        const Polynomial sum = polynomialOf(series("x^#", 300));
        QVERIFY(quotientByInterpolation(polynomialOf("x^20(x^300 - 1)^20"), polynomialOf("(x - 1)^20")) ==
                pow(sum, 20));
        QVERIFY_THROWS_EXCEPTION(AlgorithmFailed,
                                 quotientByInterpolation(polynomialOf("x^9 + 2"), polynomialOf("x - 3")));
    }

    static void gcdsInOneVariable() {
        QVERIFY(holds([] {
            const int words = pick(0, 3);
            const Polynomial common = pick(0, 3) == 0 ? polynomialOf("x^7 - 1") : anyDenseInX(pick(0, 30), words);
            const Polynomial left = anyNonzeroRational() * common * anyDenseInX(pick(1, 40), words);
            const Polynomial right = common * anyDenseInX(pick(1, 40), words);
            require(!suitsGcdModuloPrimes(left, right), "too long for FLINT's gcd");
            requireEqual(gcdModuloPrimes(left, right), splitCommonDivisor(left, right).divisor);
        }));
    }

    static void sparseGcds() {
        QVERIFY(holds([] {
            const auto anyWithVariable = [](const std::vector<std::string>& names) {
                return anyNonzeroPolynomial(names, 6, 4) *
                       polynomialOf(oneOf<std::string>({"x", "x - y", "xy + z^2 + 1"}));
            };
            const Polynomial common = pick(0, 5) == 0 ? 1 : anyWithVariable({"w", "x", "y", "z"});
            const Polynomial left = common * anyWithVariable({"a", "x", "y", "z"});
            const Polynomial right = common * anyWithVariable({"w", "x", "z"});
            if (!suitsSparseGcd(left, right)) {
                requireEqual(sparseGcd(left, right).value_or(0), splitCommonDivisor(left, right).divisor);
            }
        }));
        // Many terms of one total degree need more points, unless the cofactor has few. Too many are left to FLINT.
        const auto findsGcd = [](int degree, int degreeOfCofactor) {
            const Polynomial common = pow(polynomialOf("x + y + 2z"), degree) + 1;
            const Polynomial cofactor = pow(polynomialOf("x - y + z"), degreeOfCofactor) + 2;
            return sparseGcd(common * cofactor, common * (cofactor + 1)) == common;
        };
        QVERIFY(findsGcd(7, 15) && findsGcd(15, 2) && !findsGcd(15, 15));
    }

    static void divisorsAreDroppedAndNoOthers() {
        QVERIFY(holds([] {
            const Polynomial factor = anyNonzeroPolynomial();
            const Polynomial other = anyNonzeroPolynomial({"a", "x"});
            const Polynomial multiple = factor * other * polynomialOf("y + 2");
            const std::vector<Polynomial> candidates = {
                3 * factor, factor * factor, other + 1, factor * polynomialOf("b"), other * polynomialOf("y + 2"), {}};
            std::vector<Polynomial> expected = candidates;
            std::erase_if(expected, [&](const Polynomial& each) {
                return !each.isZero() && divide(multiple, each).remainder.isZero();
            });
            require(withoutDivisorsOf(multiple, candidates) == expected, textOf(multiple));
        }));
    }

    static void interpolationNeedsNoSecondTry() {
        QVERIFY(holds([] {
            std::map<Rational, Rational> values;
            for (int count = pick(1, 12); count > 0; --count) {
                values[anyRational()] = anyRational();
            }
            require(succeedsAtFirstTry([&values] { interpolate(values); }), "a fallback gave the polynomial");
        }));
    }

    static void eachTakesOnlyItsKindOfInput() {
        const Variable x("x");
        const Polynomial dense = polynomialOf("(1 + x + y)^12 + x");
        const Polynomial general = polynomialOf(series("a_#x^#", 7));
        const Polynomial sparse = polynomialOf("x^1000 + ax + b");
        QVERIFY(suitsResultantByInterpolation(dense, dense + 1, x) && !suitsResultantByMinors(dense, dense + 1, x));
        QVERIFY(!suitsResultantByInterpolation(general, general + 1, x) &&
                suitsResultantByMinors(general, general + 1, x));
        QVERIFY(!suitsResultantByInterpolation(sparse, sparse + 1, x) &&
                !suitsResultantByMinors(sparse, sparse + 1, x));

        for (const char* gapped : {"(1 + x + y^5 + z^7)^6", "(1 + x)^20 + y^50 + z^40"}) {
            QVERIFY(!suitsResultantByInterpolation(polynomialOf(gapped), polynomialOf(gapped) + 1, x));
        }

        const Polynomial divisor = polynomialOf("(1 + x + y + z)^15");
        const Polynomial thin = polynomialOf("(1 + x^9 + y^9 + z^9)^15");
        QVERIFY(suitsQuotientByInterpolation(divisor * divisor, divisor) &&
                !suitsQuotientByInterpolation(thin * thin, thin));
        QVERIFY(suitsSparseGcd(thin * thin, thin * (thin + 1)) && !suitsSparseGcd(divisor, divisor + 1));
        QVERIFY(suitsGcdModuloPrimes(polynomialOf("(x + 1)^200"), polynomialOf("(x + 2)^150")));
        const Polynomial longCoefficients = polynomialOf("(100 + 99x + 98y)^40");
        QVERIFY(productMethodFor(longCoefficients, longCoefficients) == ProductMethod::AsOneNumber);
    }
};

const Suite<ModularAlgorithmsTest> modularAlgorithmsTest("modular_algorithms");

} // namespace
} // namespace polycalc::tests

#include "modular_algorithms_test.moc"
