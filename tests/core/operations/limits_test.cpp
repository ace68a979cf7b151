#include "core/base/limits.h"
#include "tests/support/calculating.h"
#include "tests/support/suite.h"

namespace polycalc::tests {
namespace {

bool isPast(Limit limit, const Request& request) {
    const Reply reply = calculate(request);
    return reply.error && reply.error->code == ErrorCode::TooLarge && reply.error->message == errorPast(limit).message;
}

bool isPast(Limit limit, const std::string& operation, const std::string& operand) {
    return isPast(limit, {.operation = operation, .operands = {operand}});
}

std::string tableOf(int count, const std::function<int(int)>& heightAt) {
    std::string table;
    for (int x = 0; x < count; ++x) {
        table += std::to_string(x) + '\t' + std::to_string(heightAt(x)) + '\n';
    }
    return table;
}

} // namespace

class LimitsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void eachLimitIsNamed() {
        QVERIFY(isPast(Limit::Input, "normalize", std::string(limits::inputBytes + 1, '1')));
        QVERIFY(isPast(Limit::BracketDepth, "normalize", repeated("(", 1001) + "x" + repeated(")", 1001)));
        QVERIFY(isPast(Limit::Variables, "normalize", series("x_#", 1001)));
        QVERIFY(isPast(Limit::ExponentSize, "normalize", "x^1000000000000000001"));
        QVERIFY(isPast(Limit::ExponentSize, "normalize", "(x^1000000000000)^1000000000000"));
        QVERIFY(isPast(Limit::ResultTerms, "normalize", "(a+b+c+d+f+g+1)^100"));
        QVERIFY(isPast(Limit::ResultBytes, "normalize", "9^9^11"));
        QVERIFY(isPast(Limit::FactoringDegree, "factor", "x^100001 + x + 1"));
        QVERIFY(isPast(Limit::FactoringDegree, "roots", "x^100001 + x + 1"));
    }

    static void aHugeQuotientIsRefusedAndAnExactDivisionIsNot() {
        QVERIFY(isPast(Limit::ResultTerms, {"divide", {"x^100000", "x - y - 1"}}));
        QVERIFY(isPast(Limit::ResultTerms, {"divide", {"a^500", "a - b - c - d - 1"}}));
        QVERIFY(isPast(Limit::ResultTerms, {"divide", {"y^100000", "x^2 + y + 1"}, "y"}));
        QVERIFY(isPast(Limit::ResultBytes, {"divide", {"x^100000", "x - 2"}}));
        QCOMPARE(answerTo("divide", {"x^100000(x - 2)", "x - 2"}), "x^100000; 0");
        QCOMPARE(answerTo("divide", {"(x^100000 + 1)(x - y - 1)", "x - y - 1"}), "x^100000 + 1; 0");
        QVERIFY(answerTo("divide", {"x^5000 - y^5000", "x - y"}).ends_with("xy^4998 + y^4999; 0"));
    }

    static void aHugeResultantIsRefusedAndASmallOneIsNot() {
        QVERIFY(isPast(Limit::ResultBytes, {"resultant", {"x^100000 + 1", "x - 10^100000"}}));
        QVERIFY(isPast(Limit::ResultBytes, {"resultant", {"x^100000 + 1", "x^2 + 10^100000x + 1"}}));
        QVERIFY(isPast(Limit::ResultBytes, {"resultant", {"x^100000 + 1", "x - y - 1"}}));
        QVERIFY(isPast(Limit::ExponentSize, {"resultant", {"x^10 + 1", "x - y^1000000000000000000"}}));
        QVERIFY(isPast(Limit::ExponentSize, {"resultant", {"x^11 + 1", "x^2 + xy^1000000000000000000 + 1"}}));
        QCOMPARE(answerTo("resultant", {"x^100000 + y", "x - z"}), "z^100000 + y");
        QCOMPARE(answerTo("resultant", {"(x + y^1000000000000000000)(x^2 + 1)", "x + y^1000000000000000000"}), "0");
    }

    static void onlyDecimalsThatNeverEndCountAgainstTheLimit() {
        const Settings settings{.digits = Settings::mostDigits, .decimals = Decimals::Instead};
        QVERIFY(isPast(Limit::DecimalDigits, {.operands = {"(x + 1)^1000/3"}, .settings = settings}));
        QVERIFY(
            summaryOf(calculate({.operands = {"(x + 1)^100/1024"}, .settings = settings})).ends_with("+ 0.0009765625"));
    }

    static void aLongTableIsJudgedByItsDegree() {
        QVERIFY(isPast(Limit::ResultBytes, "interpolate", tableOf(30'000, [](int x) { return x * x % 1009; })));
        QCOMPARE(answerTo("interpolate", {tableOf(20'000, [](int x) { return 3 * x * x + 1; })}), "3x^2 + 1");
        const Polynomial bent = polynomialOf(answerTo("interpolate", {tableOf(70, [](int x) { return x / 69; })}));
        QCOMPARE(bent.degree(), 69);
    }

    /// Over one denominator, each of these would take more than the limit of 1 GB.
    static void manyDenominatorsTakeOnlyTheirOwnRoom() {
        constexpr int count = 80'000;
        QCOMPARE(normalized(series("1/#", count) + "-" + "(" + series("1/#", count - 1) + ")"), "1/80000");
        const std::string powers = series("x^#", count);
        const std::string integral = answerTo("integrate", {powers});
        QVERIFY(integral.starts_with("(1/80001)x^80001 + (1/80000)x^80000") && integral.ends_with("+ (1/2)x^2"));
        QVERIFY(answerTo("derive", {integral}) == normalized(powers));
    }

    static void aThousandVariablesAreFactored() {
        const std::string sum = normalized(series("x_#", 1000));
        QCOMPARE(answerTo("factor", {sum}), sum);
        QCOMPARE(answerTo("factor", {"(" + sum + ")(x_1 + 1)"}), "(x_1 + 1)(" + sum + ")");
    }

    static void whatLiesJustInsideIsCalculated() {
        QCOMPARE(normalized(repeated("(", 1000) + "x" + repeated(")", 1000)), "x");
        QCOMPARE(answerTo("degree", {series("x_#", 1000)}), "1");
        QCOMPARE(normalized("x^1000000000000000000 + 1"), "x^1000000000000000000 + 1");
    }

    static void longSumsAndProductsNeedNoRecursion() {
        QCOMPARE(normalized("0" + repeated("+x", 1'000'000)), "1000000x");
        QCOMPARE(normalized("1" + repeated("*x", 200'000)), "x^200000");
        const std::string sum = "x" + repeated(" - y", 200'000);
        QVERIFY(write(readOrFail(sum).expression) == sum);
    }

    static void longChainsOfSignsAndPowersAreNoCrash() {
        QCOMPARE(normalized(repeated("-", 100'001) + "x"), "-x");
        QCOMPARE(normalized("x" + repeated("^1", 100'000)), "!too-large");
        QCOMPARE(normalized("x" + repeated("/2*2", 20'000)), "x");
    }
};

const Suite<LimitsTest> limitsTest("limits");

} // namespace polycalc::tests

#include "limits_test.moc"
