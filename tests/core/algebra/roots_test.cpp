#include "core/algebra/roots/roots.h"
#include "tests/support/calculating.h"
#include "tests/support/suite.h"

namespace polycalc::tests {
namespace {

std::vector<Root> rootsOfText(const std::string& text, int digits = 15) {
    return rootsOf(valueOf(text).numerator(), digits);
}

std::ptrdiff_t countReal(const std::vector<Root>& roots) {
    return std::ranges::count_if(roots, [](const Root& root) { return root.im.value().isZero(); });
}

} // namespace

class RootsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void illConditionedRootsAreRight() {
        std::string text;
        for (int root = 1; root <= 70; ++root) {
            text += "(x - " + std::to_string(root) + ")";
        }
        const std::vector<Root> roots = rootsOfText(text + " + 1");
        QCOMPARE(countReal(roots), 70);
        for (std::size_t index = 0; index < roots.size(); ++index) {
            QVERIFY(roots[index].re.value() == static_cast<std::int64_t>(index) + 1 && !roots[index].re.isExact);
        }
    }

    static void clustersAreToldApart() {
        // Near 1/10 the roots are (1 ± 10⁻⁴⁰/√2)/10.
        const std::vector<Root> pair = rootsOfText("x^80 - 2(10x - 1)^2", 45);
        QCOMPARE(countReal(pair), 4);
        QCOMPARE(pair[1].re.toString(), "0.0999999999999999999999999999999999999999929289");
        QCOMPARE(pair[2].re.toString(), "0.100000000000000000000000000000000000000007071");
        QCOMPARE(countReal(rootsOfText("x^80 + 2(10x - 1)^2")), 0);
        QCOMPARE(countReal(rootsOfText("x^70 + (99x - 1)^3")), 2);
        QCOMPARE(countReal(rootsOfText("x^90 - (9x - 1)^5 + (9x - 1)^2/10^30")), 2);
        QCOMPARE(countReal(rootsOfText("x^90 + (9x - 1)^5 - (9x - 1)^2/10^30")), 4);
    }

    static void aRootNextToAHalfIsRoundedItsOwnWay() {
        const auto lastRoot = [](const std::string& text) {
            const Root root = rootsOfText(text, 2).back();
            return root.re.toString() + " " + root.im.toString();
        };
        QCOMPARE(lastRoot("x^2 - 1.5625 + 10^-60"), "1.2 0");
        QCOMPARE(lastRoot("x^2 - 1.5625 - 10^-600"), "1.3 0");
        QCOMPARE(lastRoot("x^2 + 1.5625 - 10^-60"), "0 1.2");
        QCOMPARE(rootsOfText("x^3 + x - 3.203125 + 10^-90", 2).front().re.toString(), "1.2");
        // All six have the real part 1.25, unless they are moved by a hair.
        const std::string even = "(x - 1.25)^6 + 5(x - 1.25)^4 + 6(x - 1.25)^2 + 1";
        QCOMPARE(lastRoot(even), "1.3 1.8");
        for (const Root& root : rootsOfText(even + " + (x - 1.25)^5/10^70", 2)) {
            QCOMPARE(root.re.toString() == "1.3", abs(root.im.value()) == Rational(12, 10));
        }
        // Each real root r of the cubic gives r ± 1.25i.
        QCOMPARE(lastRoot("resultant(y^3 - 3y + 1, (x - y)^2 + 1.5625, y)"), "1.5 1.3");
    }

    static void everyWholeDigitIsKept() {
        const Settings settings{.digits = 2, .decimals = Decimals::Instead};
        for (std::size_t zeros = 2; zeros < 40; ++zeros) {
            const std::string whole = '1' + std::string(zeros, '0');
            QCOMPARE(summaryOf(calculate({.operands = {whole + " + 1/3"}, .settings = settings})), "≈ " + whole);
        }
    }

    static void squaresOfMiddlingPrimesLeaveTheRadical() {
        const std::vector<std::string> primes = {"30011",     "65537",       "1000003",
                                                 "998244353", "68719476767", "1000000000039"};
        for (const std::string& twice : primes) {
            for (const std::string& once : primes) {
                const Rational p = Rational::fromDecimal(twice);
                const Rational q = Rational::fromDecimal(once) * (twice == once ? 1 : 3);
                QCOMPARE(simplifyRadical(p * p * q, 2).outside.toString(), twice);
            }
        }
    }

    static void rootsBeyondDoublesAreFound() {
        const std::vector<Root> roots = rootsOfText("x^5 - 10^400x^4 + 10^-400x + 7");
        QCOMPARE(roots.size(), 5U);
        QCOMPARE(roots[2].re.toString(), "1.00000000000000e400");
    }

    static void powersOfLargePrimesLeaveTheRadical() {
        const Rational prime = pow(Rational(2), 89) - 1;
        for (const auto& [radicand, index, outside, inside] :
             {std::tuple<Rational, Exponent, Rational, Rational>{12 * pow(prime, 2), 2, 2 * prime, 3},
              {5 * pow(prime, 7), 3, pow(prime, 2), 5 * prime},
              {pow(prime, 6) / 2, 2, pow(prime, 3) / 2, 2},
              {3 * pow(prime, 40), 2, pow(prime, 20), 3},
              {pow(Rational(1'000'003), 4) * 998'244'353, 2, pow(Rational(1'000'003), 2), 998'244'353}}) {
            const SimpleRadical radical = simplifyRadical(radicand, index);
            QCOMPARE(radical.outside.toString(), outside.toString());
            QCOMPARE(radical.inside.toString(), inside.toString());
        }
    }

    static void closedFormsHideInNoLargePolynomial_data() {
        QTest::addColumn<int>("exact");
        for (const auto& [factor, exact] :
             std::initializer_list<std::pair<const char*, int>>{{"1", 0},
                                                                {"x", 1},
                                                                {"3x - 7", 1},
                                                                {"x^2 - 5x + 1", 2},
                                                                {"2x^2 + 3x + 9", 2},
                                                                {"x^2 + 5", 2},
                                                                {"(x - 3)^4 - 2", 4},
                                                                {"(2x - 7)^4 + 3(2x - 7)^2 + 5", 4},
                                                                {"x^4 + 5x^2 + 5", 4},
                                                                {"(3x - 11)^5 - 7", 5},
                                                                {"x^7 + 3", 7},
                                                                {"x^6 + 5", 6},
                                                                {"x^4 + x^3 + x^2 + x + 1", 4}}) {
            QTest::newRow(factor) << exact;
        }
    }

    static void closedFormsHideInNoLargePolynomial() {
        QFETCH(int, exact);
        const std::vector<Root> roots =
            rootsOfText("(x^67 + 2x^30 - 3x^5 + x + 5)(" + std::string(QTest::currentDataTag()) + ")");
        QCOMPARE(std::ranges::count_if(roots, [](const Root& root) { return root.exact.has_value(); }), exact);
        QCOMPARE(std::ssize(roots), 67 + exact);
    }
};

const Suite<RootsTest> rootsTest("roots");

} // namespace polycalc::tests

#include "roots_test.moc"
