#include "core/algebra/decimal.h"
#include "core/algebra/dense_polynomial.h"
#include "tests/support/calculating.h"
#include "tests/support/generators.h"
#include "tests/support/suite.h"

namespace polycalc::tests {
namespace {

template <BasicPolynomial P>
P anyInX() {
    return P(anyPolynomial({"x"}, 6, 8));
}

template <BasicPolynomial P>
void requireBasicLaws() {
    const P p = anyInX<P>();
    const Exponent n = p.degree() + pick(1, 4);
    const Rational b = anyNonzeroRational();
    const P longer = p.withTerm(n, b);
    require(P::zero().isZero() && !longer.isZero(), "being zero");
    requireEqual(longer.degree(), n);
    requireEqual(longer.leadingCoefficient(), b);
    requireEqual(longer.rest(), p);
    requireEqual(p.rest().withTerm(p.degree(), p.leadingCoefficient()), p);
}

template <typename P>
void requireRingLaws(const P& p, const P& q, const P& r) {
    const P one = P::zero().withTerm(0, 1);
    requireEqual(p + q, q + p);
    requireEqual(p * q, q * p);
    requireEqual((p + q) + r, p + (q + r));
    requireEqual((p * q) * r, p * (q * r));
    requireEqual(p * (q + r), p * q + p * r);
    requireEqual(p + P::zero(), p);
    requireEqual(p * one, p);
    requireEqual((p - q) + q, p);
}

} // namespace

class PolynomialTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void readsLikeMathematics() {
        const auto x = Polynomial::variable("x");
        const auto y = Polynomial::variable("y");
        QVERIFY((x + 1) * (x - 1) == pow(x, 2) - 1);
        QVERIFY(x / 2 + x / 2 == x);
        QVERIFY((x + y - y).variables() == std::vector{Variable("x")});
        QCOMPARE((pow(x, 1'000'000'000) + 1).termCount(), 2U);
    }

    static void rationalsStayInLowestTerms() {
        QCOMPARE(Rational(6, -4).toString(), "-3/2");
        QCOMPARE((Rational::fromDecimal("0.1") + Rational::fromDecimal("0.2")).toString(), "3/10");
        QCOMPARE(pow(Rational(2), 100).toString(), "1267650600228229401496703205376");
        QCOMPARE(floor(Rational(-7, 2)).toString(), "-4");
    }

    static void roundsDecimals() {
        QCOMPARE(roundToDigits({2, 3}, 4).toString(), "0.6667");
        QCOMPARE(roundToDigits({-9999, 1000}, 3).toString(), "-10.0");
        QVERIFY(roundToDigits({1, 8}, 15).isExact);
        QVERIFY(!roundToDigits({1, 8}, 2).isExact);
    }

    static void refusesWhatFlintWouldAbortOn() {
        const auto x = Polynomial::variable("x");
        QCOMPARE(failureOf([] { Rational(1) / 0; }), "division-by-zero");
        QCOMPARE(failureOf([] { pow(Rational(0), -1); }), "division-by-zero");
        QCOMPARE(failureOf([&x] { x / 0; }), "division-by-zero");
        QCOMPARE(failureOf([&x] { pow(x + 1, 1'000'000'000); }), "too-large");
        QCOMPARE(failureOf([&x] { DensePolynomial(x * Polynomial::variable("y")).degree(); }), "not-applicable");
    }

    static void basicLaws() {
        QVERIFY(holds(requireBasicLaws<Polynomial>));
        QVERIFY(holds(requireBasicLaws<DensePolynomial>));
    }

    static void ringLaws() {
        QVERIFY(holds([] { requireRingLaws(anyPolynomial(), anyPolynomial({"y", "a"}), anyPolynomial()); }));
        QVERIFY(holds(
            [] { requireRingLaws(anyInX<DensePolynomial>(), anyInX<DensePolynomial>(), anyInX<DensePolynomial>()); }));
    }

    static void derivativeLaws() {
        QVERIFY(holds([] {
            const Polynomial p = anyPolynomial();
            const Polynomial q = anyPolynomial();
            const Variable v(oneOf<std::string>({"x", "y", "t"}));
            requireEqual((p + q).derivative(v), p.derivative(v) + q.derivative(v));
            requireEqual((p * q).derivative(v), p.derivative(v) * q + p * q.derivative(v));
            requireEqual(p.integral(v).derivative(v), p);
        }));
    }

    static void evaluationRespectsSumAndProduct() {
        QVERIFY(holds([] {
            const Polynomial p = anyPolynomial();
            const Polynomial q = anyPolynomial();
            const std::map<Variable, Polynomial> values = {{Variable("x"), anyRational()},
                                                           {Variable("y"), anyPolynomial({"x", "y"}, 2, 1)}};
            requireEqual((p + q).evaluate(values), p.evaluate(values) + q.evaluate(values));
            requireEqual((p * q).evaluate(values), p.evaluate(values) * q.evaluate(values));
        }));
    }

    static void denseAndSparseAgree() {
        QVERIFY(holds([] {
            const Variable x("x");
            const auto p = anyInX<Polynomial>();
            const auto q = anyInX<Polynomial>();
            const Rational value = anyRational();
            requireEqual((DensePolynomial(p) * DensePolynomial(q)).in(x), p * q);
            requireEqual((DensePolynomial(p) - DensePolynomial(q)).in(x), p - q);
            requireEqual(DensePolynomial(p).derivative().in(x), p.derivative(x));
            requireEqual(Polynomial(DensePolynomial(p).evaluate(value)), p.evaluate({{x, value}}));
        }));
    }
};

const Suite<PolynomialTest> polynomialTest("polynomial");

} // namespace polycalc::tests

#include "polynomial_test.moc"
