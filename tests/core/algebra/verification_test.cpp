#include "core/algebra/dense_polynomial.h"
#include "core/algebra/roots/box.h"
#include "core/algebra/verification.h"
#include "tests/support/calculating.h"
#include "tests/support/generators.h"
#include "tests/support/suite.h"

namespace polycalc::tests {

class VerificationTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void triesAnotherWay() {
        const auto isSeven = [](int value) { return value == 7; };
        const std::function<int()> wrong = [] { return 6; };
        const std::function<int()> aborting = []() -> int { throw AlgorithmFailed(); };
        QCOMPARE(verified<int>({wrong, aborting, [] { return 7; }}, isSeven), 7);
        QVERIFY(!succeedsAtFirstTry([&] { verified<int>({wrong, [] { return 7; }}, isSeven); }));
        QCOMPARE(failureOf([&] { verified<int>({wrong, aborting}, isSeven); }), "internal");
    }

    static void catchesWrongProductsAndDivisions() {
        QVERIFY(holds([] {
            const Polynomial p = anyNonzeroPolynomial();
            const Polynomial q = anyNonzeroPolynomial();
            const Polynomial r = anyPolynomial();
            const Polynomial slip = anyNonzeroPolynomial({"x", "y", "t"}, 1);
            require(isProduct(p * q * q, {{p, 1}, {q, 2}}), "a right product");
            require(!isProduct(p * q * q + slip, {{p, 1}, {q, 2}}), "a wrong term");
            require(!isProduct(-p * q, {{p, 1}, {q, 1}}), "a wrong sign");
            require(isDivision(p * q + r, q, p, r), "a right division");
            require(!isDivision(p * q + r, q, p + slip, r), "a wrong quotient");
            require(!isDivision(p * q + r, q, p, r + slip), "a wrong remainder");
        }));
    }

    static void catchesADivisorThatIsNotTheGreatest() {
        QVERIFY(areCoprime(polynomialOf("x^2 + y"), polynomialOf("x - y")));
        QVERIFY(!areCoprime(polynomialOf("(x + y)(x + 1)"), polynomialOf("(x + y)(y - 2)")));
        QVERIFY(!areCoprime(polynomialOf("y(x + 1)"), polynomialOf("xy")));
    }

    static void coprimalityIsCheckedAtAnySize() {
        const auto shareOnly = [](const std::string& common, const std::string& left, const std::string& right) {
            return areCoprime(polynomialOf(left), polynomialOf(right)) &&
                   !areCoprime(polynomialOf(common) * polynomialOf(left), polynomialOf(common) * polynomialOf(right));
        };
        QVERIFY(shareOnly("x + 3", "x^5000 + x + 1", "x^4000 + 2"));
        QVERIFY(shareOnly("z + 1", series("a_#", 30), series("#a_#", 30)));
        QVERIFY(shareOnly("x^100000000000000000 + 3", "x^200000000000000000 + 1", "x^300000000000000000 + 2"));
        QVERIFY(shareOnly("x", "x^900000000000000000", "x + 1"));
    }

    static void noNumberIsInvisibleToTheChecks() {
        const Rational onceTheirPrime = Rational::fromDecimal("2687511255812027089");
        const auto x = Polynomial::variable("x");
        QVERIFY(!isProduct(x * x + onceTheirPrime, {{x, 2}}));
    }

    static void catchesAWrongResultant() {
        const Polynomial p = polynomialOf("x^2 + y");
        const Polynomial q = polynomialOf("x - 3");
        QVERIFY(isResultant(polynomialOf("y + 9"), p, q, Variable("x")));
        QVERIFY(!isResultant(polynomialOf("-y - 9"), p, q, Variable("x")));
    }

    static void catchesPartialFractionsThatDoNotAddUp() {
        const auto x = Polynomial::variable("x");
        const FractionOfPower total{2, {{x * x - 1, 1}}};
        QVERIFY(isSumOfFractions(total, {{1, {{x - 1, 1}}}, {-1, {{x + 1, 1}}}}));
        QVERIFY(!isSumOfFractions(total, {{1, {{x - 1, 1}}}, {1, {{x + 1, 1}}}}));
    }

    static void catchesWrongRoots() {
        const DensePolynomial golden(polynomialOf("x^2 - x - 1"));
        const std::vector<ClosedForm> forms = closedFormsOfSquarefree(golden);
        QVERIFY(areAllRoots(forms, golden));
        QVERIFY(!areAllRoots({forms[0], forms[0]}, golden));
        QVERIFY(!areAllRoots({forms[0]}, golden));
        QVERIFY(!areAllRoots(forms, DensePolynomial(polynomialOf("x^2 + x - 1"))));
    }

    static void mendsWhatFlintFactorsFalsely() {
        const std::string text = "(a+b+c+d+f+g+h+j+k+1)^2-d";
        QCOMPARE(answerTo("factor", {text}), normalized(text));
    }
};

const Suite<VerificationTest> verificationTest("verification");

} // namespace polycalc::tests

#include "verification_test.moc"
