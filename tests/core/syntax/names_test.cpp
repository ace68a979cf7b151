#include "tests/support/calculating.h"
#include "tests/support/suite.h"

namespace polycalc::tests {
namespace {

std::string withNames(const std::vector<std::string>& definitions, const std::string& text) {
    Request request{.operands = {text}};
    for (const std::string& definition : definitions) {
        request.names.push_back(Definition::of(definition));
    }
    return summaryOf(calculate(request));
}

} // namespace

class NamesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void namesStandForTheirValues() {
        const std::vector<std::string> names = {"g = f - 2", "f = x^2 + 1",   "k = 3",
                                                "cost = 2t", "h(y, x) = y/x", "w = ax"};
        QCOMPARE(withNames(names, "f(3)"), "10");
        QCOMPARE(withNames(names, "f(x + 1)"), "x^2 + 2x + 2");
        QCOMPARE(withNames(names, "f(g(2))^2"), "100");
        QCOMPARE(withNames(names, "f'"), "2x");
        QCOMPARE(withNames(names, "f''(7) + f'(1,5)"), "5");
        QCOMPARE(withNames(names, "f g"), "x^4 - 1");
        QCOMPARE(withNames(names, "k(x + 1)"), "3x + 3");
        QCOMPARE(withNames(names, "f (x - 1)"), "x^3 - x^2 + x - 1");
        QCOMPARE(withNames(names, "2cost(4)"), "16");
        QCOMPARE(withNames(names, "h(1,4)"), "1/4");
        QCOMPARE(withNames(names, "h(x, y)"), "x/y");
        QCOMPARE(withNames(names, "w(2)"), "2a");
        QCOMPARE(withNames(names, "f = g"), "2");
        QCOMPARE(withNames(names, "h(1)"), "!syntax");
    }

    static void aParameterHidesAName() { QCOMPARE(withNames({"t = 5", "f(t) = t + 1"}, "f(t + 1)"), "7"); }

    static void refusesCirclesAndUnfitNames() {
        QCOMPARE(withNames({"f = f + 1"}, "1"), "!bad-request");
        QCOMPARE(withNames({"f = g(x)", "g = 2h", "h = f'"}, "1"), "!bad-request");
        for (const char* definition : {"factor = 1", "2 = 1", "x + y = 1", "f(x = 1", "f(x, x) = 1"}) {
            QCOMPARE(withNames({definition}, "1"), "!bad-request");
        }
    }

    static void aFaultInAValuePointsAtTheName() {
        const Reply reply = calculate({.operands = {"1 + f(0)"}, .names = {Definition::of("f = 1/(x - x)")}});
        QVERIFY(reply.error.value_or(Error()).span == (Span{4, 8}));
    }

    static void aLiteralKeepsItsVariables() {
        QCOMPARE(summaryOf(calculate({.operands = {"ans + f"}, .names = {{"ans", "f", true}, {"f", "2"}}})), "f + 2");
    }

    static void qMayMentionP() {
        QCOMPARE(answerTo("gcd", {"(x - 1)^2", "P'"}), "x - 1");
        QCOMPARE(answerTo("add", {"P(1 + r)", "P"}), "Pr + 2P");
    }
};

const Suite<NamesTest> namesTest("names");

} // namespace polycalc::tests

#include "names_test.moc"
