#include "core/algebra/backend/sparse.h"
#include "core/algebra/division.h"
#include "core/algebra/factor.h"
#include "core/algebra/factoring/lattice.h"
#include "core/algebra/factoring/lifting.h"
#include "core/algebra/factoring/multivariate.h"
#include "core/algebra/resultant.h"
#include "core/algebra/roots/roots.h"
#include "tests/support/calculating.h"
#include "tests/support/generators.h"
#include "tests/support/suite.h"

#include <algorithm>

namespace polycalc::tests {
namespace {

Polynomial atX(const Polynomial& polynomial, const Polynomial& value) {
    return polynomial.evaluate({{Variable("x"), value}});
}

/// The product of all x ± √a ± √b …, which has factors of degree at most 2 modulo every prime.
Polynomial sumsOfSquareRoots(const std::vector<int>& radicands) {
    Polynomial product = polynomialOf("x");
    for (const int radicand : radicands) {
        product = resultant(atX(product, polynomialOf("x + y")), polynomialOf("y^2") - radicand, Variable("y"));
    }
    return product;
}

/// Of one of the kinds that take different ways to their factors.
Polynomial anyFactorInX() {
    const Polynomial x = polynomialOf("x");
    const Polynomial line = pick(1, 3) * x + pick(-2, 2);
    switch (pick(0, 4)) {
    case 0:
        return atX(sumsOfSquareRoots({pick(-3, 3), pick(4, 7), pick(8, 12)}), line);
    case 1:
        return pow(line, pick(2, 12)) - pow(Polynomial(pick(-3, 3)), pick(1, 6));
    case 2:
        return line * (x + anyRational()) * (x * x + anyRational());
    case 3:
        return pow(Rational(3), pick(0, 200)) * pow(x, pick(1, 9)) + anyPolynomial({"x"}, 6, 8) +
               pow(Rational(7), pick(0, 100));
    default:
        return pow(x, 13) + anyPolynomial({"x"}, 8, 12);
    }
}

Polynomial productOfSome(int count, const std::function<Polynomial()>& anyFactor) {
    return count == 0 ? 1 : anyFactor() * productOfSome(count - 1, anyFactor);
}

void requireFactorsOfFlint(const Polynomial& squarefree) {
    factoring::Factors factors;
    for (const DensePolynomial& each : factoring::factorsOfSquarefree(DensePolynomial(squarefree)).irreducible) {
        factors.push_back({each.in(Variable("x")), 1});
    }
    require(std::ranges::is_permutation(factors, factoring::irreducibleFactors(squarefree)), textOf(squarefree));
}

void requireImageGivesFactorsOfFlint(const Polynomial& polynomial) {
    const Polynomial squarefree = squarefreePart(divide(polynomial, backend::commonMonomialOf(polynomial)).quotient);
    if (squarefree.variables().size() > 1) {
        require(std::ranges::is_permutation(factoring::factorsFromImage(squarefree).value_or(factoring::Factors()),
                                            factoring::irreducibleFactors(squarefree)),
                textOf(squarefree));
    }
}

} // namespace

/// These calls have no fallback: they throw where they give up.
class LiftingTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void factorsInOneVariableAreThoseOfFlint() {
        QVERIFY(holds(
            [] {
                requireFactorsOfFlint(squarefreePart(productOfSome(pick(1, 4), anyFactorInX) * polynomialOf("x + 5")));
            },
            150));
    }

    static void soAreThoseOfAPolynomialInAPower() {
        QVERIFY(holds(
            [] {
                const Polynomial mirrored = anyFactorInX();
                const Polynomial power = pow(polynomialOf("x"), oneOf<int>({1, 2, 3}));
                const Polynomial even = mirrored * atX(mirrored, polynomialOf("-x")) * polynomialOf("x^4 + 4");
                requireFactorsOfFlint(squarefreePart(atX(even, power)));
            },
            40));
        requireFactorsOfFlint(polynomialOf("(x^3 + 8)(x^6 - 2)(27x^9 + 1)"));
    }

    static void aPrimeMayBeTooLargeForShortNumbers() {
        Rational primorial = 1;
        for (int number = 2; number < 20'000; ++number) {
            primorial *= gcd(primorial, number) == 1 ? number : 1;
        }
        requireFactorsOfFlint((primorial * polynomialOf("x^5") + polynomialOf("x + 1")) * polynomialOf("x^4 - x + 2"));
    }

    static void manyLocalFactorsAreGroupedOrLeft() {
        const Polynomial hard = atX(sumsOfSquareRoots({2, 3, 5, 7, 11, 13}), polynomialOf("x + 1"));
        const Polynomial other = sumsOfSquareRoots({2, 3, 5, 7, 17});
        const DensePolynomial whole(hard * other * polynomialOf("2x - 7"));
        const std::vector expected = {DensePolynomial(hard), DensePolynomial(other),
                                      DensePolynomial(polynomialOf("2x - 7"))};
        QVERIFY(std::ranges::is_permutation(factoring::factorsOfSquarefree(whole).irreducible, expected));
        const factoring::DenseFactors easy = factoring::factorsOfSquarefree(whole, 20);
        QVERIFY(easy.irreducible == std::vector{expected.back()} &&
                easy.unsplit == std::vector{DensePolynomial(hard * other)});
    }

    static void rootsNeedNoHardFactors() {
        const Polynomial hard = atX(sumsOfSquareRoots({2, 3, 5, 7, 11, 13, 17}), polynomialOf("x + 1"));
        const auto exactRootsOf = [](const Polynomial& polynomial) {
            return std::ranges::count_if(rootsOf(polynomial, 5),
                                         [](const Root& root) { return root.exact.has_value(); });
        };
        QCOMPARE(exactRootsOf(hard), 0);
        QCOMPARE(exactRootsOf(hard * polynomialOf("x^4 - 10x^2 + 1")), 4);
    }

    static void aLatticeKeepsEveryShortVector() {
        for (const std::int64_t length : {1, 7, 1000, 1'000'000}) {
            const std::int64_t square = (length + 2) * (length + 2);
            const auto rowsKeptFor = [length](std::int64_t squaredLength) {
                factoring::Lattice lattice({{5, length + 2, 0}, {1, 0, 0}, {-3, 2 * length + 4, 9 * length}});
                lattice.reduce();
                lattice.keepShortVectors(squaredLength);
                return lattice.rows().size();
            };
            QCOMPARE(rowsKeptFor(square), 2U);
            QCOMPARE(rowsKeptFor(square * 3 / 4), 1U);
        }
    }

    static void factorsInSeveralVariablesAreThoseOfFlint() {
        QVERIFY(holds(
            [] {
                const auto names = oneOf<std::vector<std::string>>({{"x", "y"}, {"x", "y", "z"}, {"a", "b", "x", "y"}});
                requireImageGivesFactorsOfFlint(
                    productOfSome(pick(1, 3), [&] { return anyNonzeroPolynomial(names, 5, 3); }));
            },
            200));
    }

    static void soAreThoseOfPowersOfSeveralVariables() {
        QVERIFY(holds(
            [] {
                const auto anyFactor = [] { return anyNonzeroPolynomial({"x", "y"}, 3, 2); };
                const Polynomial product = productOfSome(2, anyFactor) * polynomialOf("(x - y)(y - 4)(x^4 + 4y^2)");
                const Polynomial inPowers = product.evaluate({{Variable("x"), pow(polynomialOf("x"), pick(2, 4))},
                                                              {Variable("y"), pow(polynomialOf("y"), pick(1, 3))}});
                require(std::ranges::is_permutation(factoring::liftedFactors(inPowers),
                                                    factoring::irreducibleFactors(inPowers)),
                        textOf(inPowers));
            },
            30));
        QCOMPARE(factor(polynomialOf("(x^900 + y^900 + 1)(x^900 - y^600 + 2)")).factors.size(), 2U);
    }

    static void unluckyPointsAreLeft() {
        // The first splits wherever y - a is a square, and the second loses a term at y = a.
        for (int a = 1; a <= 20; ++a) {
            requireImageGivesFactorsOfFlint((polynomialOf("x^2 - y^3") + a * polynomialOf("y^2")) *
                                            polynomialOf("x + y + 1"));
            requireImageGivesFactorsOfFlint(
                (polynomialOf("x^2 + y^3 + 1") + polynomialOf("x") * (polynomialOf("y") - a)) *
                polynomialOf("x + y^2 + 1"));
        }
        requireImageGivesFactorsOfFlint(polynomialOf("(xy + yz + zx)(x - y)(y - z)(z - x)(xyz - 1)"));
    }
};

const Suite<LiftingTest> liftingTest("lifting");

} // namespace polycalc::tests

#include "lifting_test.moc"
