#include "core/evaluation/evaluate.h"
#include "core/operations/calls.h"
#include "core/syntax/packing.h"
#include "tests/support/calculating.h"
#include "tests/support/generators.h"
#include "tests/support/oracle.h"
#include "tests/support/suite.h"

namespace polycalc::tests {
namespace {

std::string normTextOf(const char* text) {
    FormalRoots domain;
    return textOf(
        domain.norm(evaluateWithinBudget(readOrFail(text).expression, domain).value.numerator()).primitivePart());
}

std::string withCallsDone(const char* text) {
    return write(withSmallCallsEvaluated(readOrFail(text).expression));
}

} // namespace

class EvaluationTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void agreesWithTheOracle() {
        QVERIFY(holds([] {
            const std::string text = anyFormula(3, true).text;
            const Expression tree = readOrFail(text).expression;
            std::vector<Polynomial> divisors;
            require(evaluate(tree.root(), {rationals(), divisors}) == oracleValueOf(tree.root()), text);
            require(evaluateWithinBudget(tree).value == oracleValueOf(tree.root()), "within the budget: " + text);
        }));
    }

    static void keepsWhatWasDividedBy() {
        const Evaluation evaluation = evaluateWithinBudget(readOrFail("(x^2 - 1)/(x - 1) + y^-1 y + 1/2").expression);
        QCOMPARE(textOf(evaluation.value), "x + 5/2");
        QCOMPARE(textOf(evaluation.productOfDivisors()), "xy - y");
    }

    static void theBudgetTellsTooLargeFromNoValue() {
        for (const auto& entry : {std::pair("(x + y + z + 1)^1000", "too-large"), std::pair("7^(10^9)", "too-large"),
                                  std::pair("x^1000000 + 1", "none"), std::pair("1/(x - x)", "division-by-zero"),
                                  std::pair("sqrt(2)", "not-applicable")}) {
            QCOMPARE(failureOf([&entry] { evaluateWithinBudget(readOrFail(entry.first).expression); }), entry.second);
        }
    }

    static void formalRootsLeaveTheirNorm() {
        QCOMPARE(normTextOf("x - sqrt(2) - sqrt(3)"), "x^4 - 10x^2 + 1");
        QCOMPARE(normTextOf("x - sqrt(1 + sqrt(2))"), "x^4 - 2x^2 - 1");
        QCOMPARE(normTextOf("x - 2^(-1/3)"), "2x^3 - 1");
        QCOMPARE(normTextOf("x - sqrt(9)"), "x - 3");
    }

    static void onlySmallCallsAreDoneAtOnce() {
        QCOMPARE(withCallsDone("diff(diff(x^3))"), "6x");
        QCOMPARE(withCallsDone("compose(x^2, x + 1)"), "x^2 + 2x + 1");
        QCOMPARE(withCallsDone("simplify(x/x)"), "x/x");
        for (const char* text : {"compose(x^100, x^100 + 1)", "diff(x^1000)", "diff(x/x)", "roots(x)", "diff(1/0)"}) {
            QCOMPARE(withCallsDone(text), write(readOrFail(text).expression));
        }
    }

    static void everyKindHasItsRow() {
        QCOMPARE(infoOf(Kind::Tuple).name, "tuple");
        QCOMPARE(kindTable.back().name, infoOf(Kind::Infinity).name);
        QVERIFY(!unpack(pack(Expression(Kind::Power, std::vector{Expression()}).root())));
    }
};

const Suite<EvaluationTest> evaluationTest("evaluation");

} // namespace polycalc::tests

#include "evaluation_test.moc"
