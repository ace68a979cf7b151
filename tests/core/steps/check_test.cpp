#include "core/syntax/writer.h"
#include "tests/support/calculating.h"
#include "tests/support/generators.h"
#include "tests/support/suite.h"

namespace polycalc::tests {
namespace {

using steps::Mark;

/// The first wrong line or "right", then the rules of the remarks on that line or on the last.
std::string verdictOn(const std::vector<std::string>& lines) {
    const Reply reply = calculate({.operation = "check", .operands = lines});
    if (!reply.check) {
        return summaryOf(reply) + '@' + std::to_string(reply.error.value_or(Error()).operand.value_or(0));
    }
    const std::optional<std::size_t> wrong = reply.check->firstWrong();
    std::string verdict = wrong ? std::to_string(*wrong) : "right";
    for (const steps::Sentence& remark : reply.check->lines.at(wrong.value_or(lines.size() - 1)).remarks) {
        verdict += ' ' + remark.message.key();
    }
    return verdict;
}

steps::CheckReport reportOn(const std::vector<std::string>& lines) {
    return calculate({.operation = "check", .operands = lines}).check.value_or(steps::CheckReport());
}

/// An operation and its operand, as a textbook sets them.
std::pair<std::string, std::string> anyExercise() {
    const auto number = [] { return std::to_string(pick(1, 9)); };
    const auto linear = [&number](const char* letter = "x") {
        return '(' + std::to_string(pick(2, 4)) + letter + oneOf<std::string>({" + ", " - "}) + number() + ')';
    };
    const auto sign = oneOf<std::string>({" = ", " = ", " < ", " >= "});
    return oneOf<std::pair<std::string, std::string>>(
        {{"normalize", linear() + linear() + " - " + linear() + "^2"},
         {"normalize", number() + '/' + linear() + " + x/" + linear()},
         {"factor", normalized(linear() + linear() + linear())},
         {"solve", number() + linear() + sign + linear() + '/' + number()},
         {"solve", linear() + linear() + sign + number()},
         {"solve", "x/" + linear() + sign + number() + "/x"},
         {"solve", '|' + linear() + '|' + sign + linear()},
         {"solve", "√" + linear() + " = x - " + number()},
         {"solve", linear() + " + " + linear("y") + " = 0, " + linear() + " = " + linear("y")}});
}

std::string endingOf(const std::string& line) {
    return reportOn({line}).ending.message.key();
}

} // namespace

class CheckTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void aRemarkWritesRootsAsRoots() {
        const Reply reply = calculate({.operation = "check", .operands = {"0", "x + √2"}});
        QCOMPARE(reply.check.value_or(steps::CheckReport()).lines.at(1).remarks.at(0).message.text(),
                 "Simplified, this line is x + √2, but the line above is 0.");
    }

    static void findsTheFirstWrongLine() {
        QCOMPARE(verdictOn({"(x + 1)(x - 2)", "= x^2 - 2x + x - 2", "= x^2 - x - 2"}), "right");
        QCOMPARE(verdictOn({"2(x + 1) + x", "2x + 2 + x", "3x + 7", "3x"}), "2 terms-differ");
        QCOMPARE(answerTo("check", {"2(x + 1) + x", "2x + 2 + x", "3x + 7", "3x"}), "5");
        QCOMPARE(verdictOn({"(x + 1)^2 = (x + 1)(x + 1)", "= x^2 + 2x + 1"}), "right");
        QCOMPARE(verdictOn({"(x + 1)^2 = x^2 + 1", "= 1 + x^2"}), "0 terms-missing slip-power-of-sum");
    }

    static void namesClassicSlips() {
        QCOMPARE(verdictOn({"(a + b)^2", "a^2 + b^2"}), "1 terms-missing slip-power-of-sum");
        QCOMPARE(verdictOn({"3(x - 2)^2", "3x^2 - 12"}), "1 terms-differ slip-power-of-sum");
        QCOMPARE(verdictOn({"5x - (2x - 3)", "5x - 2x - 3"}), "1 terms-differ slip-minus");
        QCOMPARE(verdictOn({"7 - 2(x + 4)", "7 - 2x + 8"}), "1 terms-differ slip-minus");
        QCOMPARE(verdictOn({"4(x + 3)", "4x + 3"}), "1 terms-differ slip-distribute");
        QCOMPARE(verdictOn({"x^2(x^3 + 1)", "x^6 + x^2"}), "1 terms-differ slip-exponents-multiplied");
        QCOMPARE(verdictOn({"(x^2)^3", "x^5"}), "1 terms-differ slip-exponents-added");
        QCOMPARE(verdictOn({"(3x)^2", "3x^2"}), "1 terms-differ slip-number-not-raised");
        QCOMPARE(verdictOn({"2x + 3x^2", "5x^3"}), "1 terms-differ slip-unlike-terms");
        QCOMPARE(verdictOn({"2x + 3", "5x"}), "1 terms-differ slip-unlike-terms");
        QCOMPARE(verdictOn({"2x + 3x", "5x^2"}), "1 terms-differ slip-like-terms");
        QCOMPARE(verdictOn({"(x + 2)/(x + 3)", "2/3"}), "1 values-differ slip-cancel");
        QCOMPARE(verdictOn({"(x^2 + 5)/x", "x + 5"}), "1 values-differ slip-cancel");
        QCOMPARE(verdictOn({"2x + 3 = 7", "2x = 10"}), "1 solution-lost solution-gained slip-move");
        QCOMPARE(verdictOn({"3(x + 2) = 12", "3x + 2 = 12"}), "1 terms-differ slip-distribute");
    }

    static void namesNoSlipThatDoesNotGiveTheLine() {
        QCOMPARE(verdictOn({"(a + b)^2", "a^2 + 3ab + b^2"}), "1 terms-differ");
        QCOMPARE(verdictOn({"5x - (2x - 3)", "3x + 4"}), "1 terms-differ");
    }

    static void comparesEquationsByTheirSolutions() {
        QCOMPARE(verdictOn({"2x = 6", "x = 3"}), "right");
        QCOMPARE(verdictOn({"y = 2x + 2", "y/2 = x + 1"}), "right");
        QCOMPARE(verdictOn({"(x - 1)^2 = 0", "x = 1"}), "right");
        QCOMPARE(verdictOn({"x^2 = 3x", "x = 3"}), "1 solution-lost slip-divide-by-unknown");
        QCOMPARE(verdictOn({"x = 2", "x^2 = 4"}), "right leaves-candidates");
        QCOMPARE(verdictOn({"(x^2 - 1)/(x - 1) = 0", "x^2 - 1 = 0"}), "right leaves-candidates");
        QCOMPARE(verdictOn({"x^3 = 8", "x = 2"}), "right complex-lost");
        QCOMPARE(verdictOn({"x^2 + 1 = 0", "x^2 + 2 = 0"}), "1 terms-differ");
        QCOMPARE(verdictOn({"x + 1 = x", "No solution"}), "right");
        QCOMPARE(verdictOn({"x + 1 = x + 1", "x = 5"}), "1 solution-lost");
    }

    static void readsSeveralSolutions() {
        for (const char* line : {"x = 2 or x = -2", "x = -2, x = 2", "x = 2; -2", "x = ±2", "x_1 = 2, x_2 = -2",
                                 "x - 2 = 0 or x + 2 = 0"}) {
            QCOMPARE(verdictOn({"x^2 = 4", line}), "right");
        }
        QCOMPARE(verdictOn({"x^2 - 2x - 1 = 0", "x = (2 ± √8)/2", "x = 1 ± √2"}), "right");
        QCOMPARE(verdictOn({"x^2 = 2", "x = √2"}), "1 solution-lost slip-plus-minus");
        QCOMPARE(verdictOn({"x^2 + 2x + 5 = 0", "x = -1 ± 2i"}), "right");
        QCOMPARE(verdictOn({"x^2 + 4 = 0", "x = 2i"}), "1 solution-lost slip-plus-minus");
    }

    static void aLineThatCannotBeReadStopsNoOther() {
        const auto lines = reportOn({"x", "= x + )", "= 1/0", "= x + 1"}).lines;
        QVERIFY(std::ranges::equal(lines, std::array{Mark::Right, Mark::Unchecked, Mark::Unchecked, Mark::Wrong}, {},
                                   &steps::Verdict::mark));
        QCOMPARE(lines.at(1).fault.value_or(Span()).start, 6U);
        QCOMPARE(verdictOn({"x + )"}), "!syntax@0");
        QCOMPARE(verdictOn({}), "!bad-request@0");
    }

    static void theValueOfAWrongWorkingIsNeverZero() {
        QCOMPARE(answerTo("check", {"x < 2", "x > 2"}), "1");
        QCOMPARE(answerTo("check", {"x^2 - 3x - 1 = 0", "a = 1, b = 3, c = 1"}), "1");
        QCOMPARE(answerTo("check", {"2x < 4", "x < 2"}), "0");
    }

    static void itsOwnWorkingsPass() {
        QVERIFY(holds(
            [] {
                const auto [operation, exercise] = anyExercise();
                const Reply reply = calculate({.operation = operation, .operands = {exercise}, .wantsSteps = true});
                std::vector<std::string> lines = {exercise};
                std::string page = exercise;
                for (const steps::Step& step : reply.working.value_or(steps::Working()).steps) {
                    if (step.after) {
                        page += "; " + lines.emplace_back(write(*step.after));
                    }
                }
                const steps::CheckReport report = reportOn(lines);
                require(!reply.error && !report.firstWrong() && report.lines.at(lines.size() - 1).mark == Mark::Right,
                        page);
            },
            120));
    }

    static void judgesTheLastLine() {
        QCOMPARE(endingOf("1 + x^2"), "ends-final");
        QCOMPARE(endingOf("x^2 - 0.25"), "ends-simplified");
        QCOMPARE(endingOf("-2x(x - 1)^2"), "ends-factored");
        QCOMPARE(endingOf("x(2x + 2)"), "ends-unfinished");
        QCOMPARE(endingOf("x(x^2 - 1)"), "ends-unfinished");
        QCOMPARE(endingOf("x + x"), "ends-unfinished");
        QCOMPARE(endingOf("(x^2 - 1)/(x + 1)"), "ends-unfinished");
        QCOMPARE(endingOf("2x = 6"), "ends-unsolved");
        QCOMPARE(endingOf("x = 1 or x = 2"), "ends-solved");
    }

    static void aChangedLineIsAlwaysFound() {
        QVERIFY(holds([] {
            Formula formula = anyFormula(3, true);
            formula = {"x^7 + " + formula.text, formula.reordered + " + x^7"};
            const Polynomial slip = anyNonzeroPolynomial({"x"});
            const std::string wrong = textOf(valueOf(formula.text) + slip);
            require(verdictOn({formula.text, "= " + formula.reordered, wrong}).starts_with('2'), formula.text);
            requireEqual(answerTo("check", {formula.text, wrong}), textOf(slip));
        }));
    }
};

const Suite<CheckTest> checkTest("check");

} // namespace polycalc::tests

#include "check_test.moc"
