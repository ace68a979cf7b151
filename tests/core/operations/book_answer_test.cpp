#include "tests/support/calculating.h"
#include "tests/support/suite.h"

namespace polycalc::tests {
namespace {

std::string factoredAnswerTo(const std::string& operation, const std::vector<std::string>& operands) {
    return summaryOf(calculate({.operation = operation, .operands = operands, .options = {{"factored", "true"}}}));
}

Reply integralBetween(const std::string& integrand, const std::string& from, const std::string& to) {
    return calculate({.operation = "integrate", .operands = {integrand}, .from = from, .to = to});
}

class BookAnswerTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void aFractionStaysInFactors() {
        QCOMPARE(factoredAnswerTo("normalize", {"1/(x + 2) + 1/(x + 3)"}), "(2x + 5)/((x + 2)(x + 3))");
        QCOMPARE(normalized("1/(x + 2) + 1/(x + 3)"), "(2x + 5)/(x^2 + 5x + 6)");
        QCOMPARE(factoredAnswerTo("normalize", {"(1/x + 1/y)/(1/x - 1/y)"}), "(x + y)/(y - x)");
        QCOMPARE(factoredAnswerTo("normalize", {"-2/(x - 3)"}), "-2/(x - 3)");
        QCOMPARE(factoredAnswerTo("normalize", {"2/(3 - x)"}), "2/(3 - x)");
        QCOMPARE(factoredAnswerTo("lcm", {"x^2 - 1", "x^2 + x"}), "x(x - 1)(x + 1)");
    }

    static void aPolynomialStaysASum() {
        QCOMPARE(factoredAnswerTo("normalize", {"(x + 1)^2"}), "x^2 + 2x + 1");
        QCOMPARE(factoredAnswerTo("normalize", {"(x/3)^4"}), "x^4/81");
        QCOMPARE(factoredAnswerTo("normalize", {"(1/2)x + x"}), "(3/2)x");
        QCOMPARE(factoredAnswerTo("normalize", {"(6x^3 + 4x^2)/(2x)"}), "3x^2 + 2x");
        QCOMPARE(factoredAnswerTo("derive", {"x^3 - 3x"}), "3x^2 - 3");
    }

    static void aDifferenceKeepsItsOrder() {
        QCOMPARE(factoredAnswerTo("factor", {"144 - x^2"}), "(12 - x)(12 + x)");
        QCOMPARE(answerTo("factor", {"144 - x^2"}), "-(x - 12)(x + 12)");
        QCOMPARE(factoredAnswerTo("factor", {"-2x + 4"}), "-2(x - 2)");
        QCOMPARE(factoredAnswerTo("derive", {"(1 - 2x)^4"}), "-8(1 - 2x)^3");
    }

    static void calculusKeepsItsBrackets() {
        QCOMPARE(factoredAnswerTo("derive", {"(2x + 1)^5 + x^2"}), "10(2x + 1)^4 + 2x");
        QCOMPARE(factoredAnswerTo("derive", {"(x + 1)^100"}), "100(x + 1)^99");
        QCOMPARE(factoredAnswerTo("derive", {"x^2 + 4/x"}), "2x - 4/x^2");
        QCOMPARE(factoredAnswerTo("integrate", {"x(x^2 + 1)^3"}), "(x^2 + 1)^4/8");
    }

    static void aFractionIsIntegratedWhereTheAnswerIsOne() {
        QCOMPARE(answerTo("integrate", {"3/x^2"}), "-3/x");
        QCOMPARE(answerTo("integrate", {"(1 - x^2)/(x^2 + 1)^2"}), "x/(x^2 + 1)");
        QCOMPARE(answerTo("integrate", {"1/(ax + 1)^2"}), "-1/(a^2x + a)");
        QCOMPARE(answerTo("integrate", {"1/(x - √2)^2"}), "-1/(x - √2)");
        for (const char* integrand : {"1/x", "1/(x^2 + 1)", "x/(x + 1)^2"}) {
            QCOMPARE(
                calculate({.operation = "integrate", .operands = {integrand}}).error.value_or(Error()).message.key(),
                "needs-logarithm");
        }
    }

    static void anIntegralAcrossAPoleDoesNotExist() {
        QCOMPARE(summaryOf(integralBetween("1/x^2", "1", "2")), "1/2");
        QCOMPARE(summaryOf(integralBetween("x/(x^2 - 2)^2", "0", "1")), "1/4");
        for (const char* from : {"-1", "0"}) {
            QCOMPARE(summaryOf(integralBetween("1/x^2", from, "2")), "!not-applicable");
        }
        QCOMPARE(summaryOf(integralBetween("x/(x^2 - 2)^2", "√3", "1")), "!not-applicable");
        QCOMPARE(integralBetween("1/x^2", "1", "a").notes.at(0).message.key(), "no-pole-between");
    }
};

const Suite<BookAnswerTest> bookAnswerTest("book_answer");

} // namespace
} // namespace polycalc::tests

#include "book_answer_test.moc"
