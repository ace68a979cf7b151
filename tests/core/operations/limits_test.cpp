#include "core/base/limits.h"
#include "tests/support/calculating.h"
#include "tests/support/suite.h"

namespace polycalc::tests {
namespace {

std::string sumOfVariables(std::size_t count) {
    std::string text = "0";
    for (std::size_t index = 1; index <= count; ++index) {
        text += "+x_" + std::to_string(index);
    }
    return text;
}

bool isPast(Limit limit, const std::string& operation, const std::string& operand) {
    const Reply reply = calculate({.operation = operation, .operands = {operand}});
    return reply.error && reply.error->code == ErrorCode::TooLarge && reply.error->message == errorPast(limit).message;
}

} // namespace

class LimitsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void eachLimitIsNamed() {
        QVERIFY(isPast(Limit::Input, "normalize", std::string(limits::inputBytes + 1, '1')));
        QVERIFY(isPast(Limit::BracketDepth, "normalize", repeated("(", 1001) + "x" + repeated(")", 1001)));
        QVERIFY(isPast(Limit::Variables, "normalize", sumOfVariables(1001)));
        QVERIFY(isPast(Limit::ExponentSize, "normalize", "x^1000000000000000001"));
        QVERIFY(isPast(Limit::ExponentSize, "normalize", "(x^1000000000000)^1000000000000"));
        QVERIFY(isPast(Limit::ResultTerms, "normalize", "(a+b+c+d+f+g+1)^100"));
        QVERIFY(isPast(Limit::ResultBytes, "normalize", "9^9^11"));
        QVERIFY(isPast(Limit::FactoringDegree, "factor", "x^100001 + x + 1"));
        QVERIFY(isPast(Limit::FactoringDegree, "roots", "x^100001 + x + 1"));
    }

    static void whatLiesJustInsideIsCalculated() {
        QCOMPARE(normalized(repeated("(", 1000) + "x" + repeated(")", 1000)), "x");
        QCOMPARE(answerTo("degree", {sumOfVariables(1000)}), "1");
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
