#include "core/algebra/dense_polynomial.h"
#include "tests/core/algebra/naive_polynomial.h"
#include "tests/support/property.h"
#include "tests/support/suite.h"

namespace polycalc::tests {
namespace {

NaivePolynomial anyNaive(int highestInOthers) {
    NaivePolynomial naive;
    for (int terms = pick(0, 6); terms > 0; --terms) {
        naive.add({{pick(0, 5), pick(0, highestInOthers), pick(0, highestInOthers)}, pick(-20, 20)});
    }
    return naive;
}

Polynomial sparseOf(const NaivePolynomial& naive) {
    Polynomial sum;
    for (const auto& [exponents, coefficient] : naive.terms) {
        sum += coefficient * pow(Polynomial::variable("x"), exponents[0]) *
               pow(Polynomial::variable("y"), exponents[1]) * pow(Polynomial::variable("z"), exponents[2]);
    }
    return sum;
}

DensePolynomial denseOf(const NaivePolynomial& naive) {
    std::vector<Rational> coefficients(6);
    for (const auto& [exponents, coefficient] : naive.terms) {
        coefficients.at(static_cast<std::size_t>(exponents[0])) = coefficient;
    }
    return DensePolynomial(coefficients);
}

/// Term by term and in the polynomial's own order, so that the normal form is compared too.
NaivePolynomial termsOf(const Polynomial& polynomial) {
    NaivePolynomial naive;
    std::vector<Exponent> exponents;
    for (std::size_t term = 0; term < polynomial.termCount(); ++term) {
        polynomial.getExponents(term, exponents);
        NaivePolynomial::Term read{{}, polynomial.coefficient(term).toInteger().value_or(0)};
        for (std::size_t index = 0; index < exponents.size(); ++index) {
            read.exponents.at(static_cast<std::size_t>(polynomial.variables()[index].name()[0] - 'x')) =
                exponents[index];
        }
        naive.terms.push_back(read);
    }
    return naive;
}

NaivePolynomial termsOf(const DensePolynomial& polynomial) {
    NaivePolynomial naive;
    for (Exponent power = 0; power <= polynomial.degree(); ++power) {
        naive.add({{power, 0, 0}, polynomial.coefficient(power).toInteger().value_or(0)});
    }
    return naive;
}

template <typename P>
void requireSameArithmetic(const P& p, const P& q, const NaivePolynomial& a, const NaivePolynomial& b) {
    require(termsOf(p + q) == a.plus(b), "sum");
    require(termsOf(p - q) == a.plus(b, -1), "difference");
    require(termsOf(p * q) == a.times(b), "product");
    requireEqual(p.degree(), a.terms.empty() ? 0 : a.terms.front().degree(), "degree");
    requireEqual(p.leadingCoefficient(), Rational(a.terms.empty() ? 0 : a.terms.front().coefficient));
}

} // namespace

class NaiveTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void sparseAgrees() {
        QVERIFY(holds([] {
            const NaivePolynomial a = anyNaive(2);
            const NaivePolynomial b = anyNaive(2);
            const Polynomial p = sparseOf(a);
            requireSameArithmetic(p, sparseOf(b), a, b);
            require(termsOf(p.derivative(Variable("x"))) == a.derivativeInX(), "derivative");
            const std::array<std::int64_t, 3> point = {pick(-5, 5), pick(-5, 5), pick(-5, 5)};
            requireEqual(p.evaluate({{Variable("x"), point[0]}, {Variable("y"), point[1]}, {Variable("z"), point[2]}}),
                         Polynomial(a.at(point)));
        }));
    }

    static void denseAgrees() {
        QVERIFY(holds([] {
            const NaivePolynomial a = anyNaive(0);
            const NaivePolynomial b = anyNaive(0);
            const DensePolynomial p = denseOf(a);
            requireSameArithmetic(p, denseOf(b), a, b);
            require(termsOf(p.derivative()) == a.derivativeInX(), "derivative");
            const int x = pick(-9, 9);
            requireEqual(p.evaluate(x), Rational(a.at({x, 0, 0})));
        }));
    }
};

const Suite<NaiveTest> naiveTest("naive");

} // namespace polycalc::tests

#include "naive_test.moc"
