#include "core/base/parallel.h"
#include "core/practice/tutor.h"
#include "core/syntax/statements.h"
#include "tests/support/calculating.h"
#include "tests/support/suite.h"

#include <numeric>

namespace polycalc::tests {
namespace {

using Texts = std::vector<std::string>;

practice::Problem posed(std::string_view topic, const Texts& texts) {
    const std::optional<practice::Problem> problem = practice::problemOf(*practice::topicNamed(topic), 1, texts);
    return problem ? *problem : throw std::invalid_argument("no problem");
}

steps::CheckReport judged(const practice::Problem& problem, const Texts& lines) {
    return calculate(practice::checkRequestFor(problem, lines)).check.value_or(steps::CheckReport());
}

bool isFinished(const steps::CheckReport& report) {
    return report.standing && report.standing->isFinished;
}

std::vector<steps::Step> restAfter(const practice::Problem& problem, const Texts& lines) {
    const steps::CheckReport report = judged(problem, lines);
    std::vector<Reply> replies;
    for (const Request& request : practice::solutionRequestsFor(problem, report)) {
        replies.push_back(calculate(request));
    }
    return practice::restOfSolution(problem, report, replies);
}

std::string nextLineAfter(const practice::Problem& problem, const Texts& lines) {
    for (const steps::Step& step : restAfter(problem, lines)) {
        if (step.after) {
            return write(inOneLine(*step.after));
        }
    }
    return {};
}

/// Empty if copying each hint's line solves the problem, with no line wrong.
std::string faultInFollowingHints(const practice::Problem& problem, Texts lines = {}) {
    constexpr std::size_t mostLines = 25;
    steps::CheckReport report = judged(problem, lines);
    while (!isFinished(report) && !report.firstWrong() && lines.size() < mostLines) {
        lines.push_back(nextLineAfter(problem, lines));
        report = judged(problem, lines);
    }
    if (isFinished(report) && !lines.empty()) {
        return {};
    }
    std::string fault = write(problem.question);
    lines.erase(std::ranges::unique(lines).begin(), lines.end());
    std::ranges::for_each(lines, [&fault](const std::string& each) { fault += " | " + each; });
    return fault + ": " + report.ending.message.key() + '\n';
}

/// Likewise for a pupil who has begun by another method.
std::string faultAfterOtherStart(const practice::Problem& problem) {
    Request request = practice::solutionRequestsFor(problem, {}).front();
    const steps::Working usual = calculate(request).working.value_or(steps::Working());
    std::string faults;
    for (const steps::Approach approach : usual.approaches) {
        request.settings.method = approach;
        Texts lines;
        for (const steps::Step& step : calculate(request).working.value_or(steps::Working()).steps) {
            if (step.after && lines.size() < 2) {
                lines.push_back(write(inOneLine(*step.after)));
            }
        }
        faults += approach == usual.approach ? "" : faultInFollowingHints(problem, lines);
    }
    return faults;
}

Texts partsOfText(const QString& text) {
    Texts parts;
    std::ranges::transform(text.split(u';', Qt::SkipEmptyParts), std::back_inserter(parts), &QString::toStdString);
    return parts;
}

void addCase(const char* topic, const char* problem, const char* lines, const char* expected) {
    QTest::addRow("%s: %s", problem, lines) << QString::fromUtf8(topic) << QString::fromUtf8(problem)
                                            << QString::fromUtf8(lines) << QString::fromUtf8(expected);
}

void addCaseColumns() {
    for (const char* name : {"topic", "problem", "lines", "expected"}) {
        QTest::addColumn<QString>(name);
    }
}

} // namespace

class TutorTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void hintsLeadToTheAnswer() {
#ifdef POLYCALC_SANITIZE
        constexpr std::size_t stride = 5; // the sanitizers are slow
        constexpr int count = 1;
#else
        constexpr std::size_t stride = 1;
        constexpr int count = 3;
#endif
        const std::vector<practice::Topic>& topics = practice::allTopics();
        std::vector<std::string> faults(topics.size() * practice::levelCount / stride);
        inParallel(faults.size(), [&](std::size_t index) {
            const std::size_t kind = index * stride;
            practice::ProblemSource source(topics[kind / practice::levelCount],
                                           static_cast<int>(kind % practice::levelCount) + 1, 19);
            for (int number = 0; number < count && faults[index].empty(); ++number) {
                const practice::Problem problem = source.next();
                faults[index] = faultInFollowingHints(problem) + faultAfterOtherStart(problem);
            }
        });
        const std::string all = std::accumulate(faults.begin(), faults.end(), std::string());
        QVERIFY2(all.empty(), all.c_str());
    }

    static void knowsTheGoal_data() {
        addCaseColumns();
        addCase("trinomials", "2x^2 + 10x + 12", "(2x + 4)(x + 3)", "ends-not-factored");
        addCase("trinomials", "2x^2 + 10x + 12", "2(x^2 + 5x + 6);= 2(3 + x)(x + 2)", "ends-finished");
        addCase("trinomials", "x^2 + 5x + 6", "(x + 1)(x + 6);(x + 2)(x + 3)", "ends-right-but-crossed");
        addCase("trinomials", "x^2 + 5x + 6", "(x + 2)(x + 3);(x + 1)(x + 6)", "ends-mend-crossed");
        addCase("linear-equations", "2x + 1 = 7", "2x = 8;x = 4", "ends-mend-crossed");
        addCase("linear-equations", "2x + 1 = 7", "2x = 8;2x = 6;x = 3", "ends-right-but-crossed");
        addCase("trinomials", "x^2 + 5x + 6", "x = -2 or x = -3", "ends-no-answer");
        addCase("trinomials", "x^2 + 5x + 6", "2*3 = 6;2 + 3 = 5;(x + 2)(x + 3)", "ends-finished");
        addCase("multiplying", "(x + 2)(x + 3)", "(x + 3)(x + 2)", "ends-not-simplified");
        addCase("multiplying", "(x + 2)(x + 3)", "x^2 + 2x + 3x + 6", "ends-not-simplified");
        addCase("multiplying", "(x + 2)(x + 3)", "6 + 5x + x^2", "ends-finished");
        addCase("exponents", "x^2 y/x^5", "y x^-3", "ends-negative-exponent");
        addCase("exponents", "6x^2 y/(4x^5)", "6y/(4x^3)", "ends-not-simplified");
        addCase("exponents", "6x^2 y/(4x^5)", "3y/(2x^3)", "ends-finished");
        addCase("evaluating", "x^2 + 3x;x = -2", "(-2)^2 + 3(-2)", "ends-not-simplified");
        addCase("evaluating", "x^2 + 3x;x = -2", "3*2 = 6", "ends-no-answer");
        addCase("evaluating", "x^2 + 3x;x = -2", "4 - 6 = -2", "ends-finished");
        addCase("composing", "x^2 + 1;x - 2", "f(g(x)) = (x - 2)^2 + 1", "ends-not-simplified");
        addCase("composing", "x^2 + 1;x - 2", "f(g(x)) = f(x - 2);= x^2 - 4x + 5", "ends-finished");
        addCase("composing", "x^2 + 1;x - 2", "f(g(x))", "ends-no-answer");
        addCase("gcd", "12x^2;18x^3", "12x^2 = 2*2*3*x^2;6x^2", "ends-finished");
        addCase("lcm", "x^2 - 1;x^2 + 3x + 2", "x^2 - 1 = (x - 1)(x + 1);(x - 1)(x + 1)(x + 2)", "ends-finished");
        addCase("long-division", "x^2 + 1;x + 1", "x + (1 - x)/(x + 1)", "ends-not-divided");
        addCase("long-division", "x^2 + 1;x + 1", "x - 1 + 2/(x + 1)", "ends-finished");
        addCase("long-division", "x^2 + 1;x + 1", "x - 1 R 2", "ends-finished");
        addCase("long-division", "x^2 + 1;x + 1", "quotient x - 1", "ends-half-divided");
        addCase("cancelling", "(2x + 2)/(4x^2 - 4)", "2/(4(x - 1))", "ends-not-simplified");
        addCase("cancelling", "(2x + 2)/(4x^2 - 4)", "1/(2x - 2), x != -1", "ends-finished");
        addCase("adding-fractions", "1/x + 1/(x + 1)", "1/(x + 1) + 1/x", "ends-not-simplified");
        addCase("adding-fractions", "1/x + 1/(x + 1)", "(2x + 1)/(x^2 + x)", "ends-finished");
        addCase("partial-fractions", "2/(x^2 - 1)", "2/((x - 1)(x + 1))", "ends-not-apart");
        addCase("partial-fractions", "2/(x^2 - 1)", "A/(x - 1) + B/(x + 1)", "ends-no-answer");
        addCase("partial-fractions", "2/(x^2 - 1)", "A/(x - 1) + B/(x + 1);A = 1;B = -1;1/(x - 1) + -1/(x + 1)",
                "ends-finished");
        addCase("radicals", "√72", "2√18", "ends-not-simplified");
        addCase("radicals", "√72", "8.485", "ends-no-answer");
        addCase("radicals", "√72", "6 sqrt(2)", "ends-finished");
        addCase("rationalising", "3/√6", "3√6/6", "ends-not-simplified");
        addCase("rationalising", "3/√6", "√3/√2", "ends-not-simplified");
        addCase("rationalising", "2/(3 - √5)", "3/2 + (1/2)√5", "ends-finished");
        addCase("complex-numbers", "(1 + i)^2", "1 + 2i + i^2", "ends-not-simplified");
        addCase("complex-numbers", "1/(1 + i)", "0.5 - 0.5i", "ends-finished");
        addCase("linear-equations", "2x + 1 = 7", "2x = 6", "ends-unsolved");
        addCase("linear-equations", "2x + 1 = 7", "x = 6/2", "ends-not-simplified");
        addCase("linear-equations", "2x + 1 = 7", "x = 6/2 = 3", "ends-finished");
        addCase("linear-equations", "2x + 1 = 7", "3", "ends-finished");
        addCase("linear-inequalities", "1 - 2x < 7", "-2x < 6;(-3, ∞)", "ends-finished");
        addCase("quadratics-by-factoring", "x^2 = 2x + 3", "x = 3", "ends-more-solutions");
        addCase("quadratics-by-factoring", "x^2 = 2x + 3", "x = 6/2;x = 3;x = -1", "ends-finished");
        addCase("quadratic-formula", "x^2 - 2x = 1", "x = (2 ± √8)/2", "ends-not-simplified");
        addCase("quadratic-formula", "x^2 - 2x = 1", "x = 1 +- sqrt(2)", "ends-finished");
        addCase("quadratic-formula", "x^2 - 2x = 1", "x = 2.414 or x = -0.414", "ends-not-exact");
        addCase("quadratic-formula", "x^2 + 2x + 5 = 0", "no real solutions", "ends-complex-missing");
        addCase("quadratic-formula", "x^2 + 2x + 5 = 0", "x = -1 ± 2i", "ends-finished");
        addCase("radical-equations", "√(x + 2) = x", "x + 2 = x^2;x = 2 or x = -1", "ends-candidates");
        addCase("radical-equations", "√(x + 2) = x", "x + 2 = x^2;x = 2 or x = -1;x = 2", "ends-finished");
        addCase("elimination", "x + y = 3, x - y = 1", "2x = 4;x = 2", "ends-system-unsolved");
        addCase("elimination", "x + y = 3, x - y = 1", "x = 4/2;y = 1", "ends-not-simplified");
        addCase("elimination", "x + y = 3, x - y = 1", "(2, 1)", "ends-finished");
        addCase("substitution", "y = x^2, y = x + 2", "x = 2, y = 4", "ends-more-solutions");
        addCase("vertex-form", "x^2 + 6x + 4", "(x + 3)^2 - 9 + 4", "ends-no-square");
        addCase("vertex-form", "2x^2 + 12x + 4", "2(x + 3)^2 - 14", "ends-finished");
        addCase("power-rule", "x^3 + 2/x", "d/dx(x^3) + d/dx(2/x)", "ends-not-worked-out");
        addCase("power-rule", "x^3 + 2/x", "3x^2 - 2x^-2", "ends-finished");
        addCase("power-rule", "x^3 + 2x", "f'(x) = 3x^2 + 2", "ends-finished");
        addCase("power-rule", "x^3 + 2x", "dy/dx = 3x^2 + 2", "ends-finished");
        addCase("chain-rule", "(2x + 1)^3", "3(2x + 1)^2 * 2", "ends-not-simplified");
        addCase("chain-rule", "(2x + 1)^3", "6(2x + 1)^2", "ends-finished");
        addCase("integrals", "6x + 1", "3x^2 + x", "constant-missing");
        addCase("integrals", "6x + 1", "6x^2/2 + x + C", "ends-not-simplified");
        addCase("integrals", "6x + 1", "3x^2 + x + c", "ends-finished");
    }

    static void knowsTheGoal() {
        QFETCH(const QString, topic);
        QFETCH(const QString, problem);
        QFETCH(const QString, lines);
        QFETCH(const QString, expected);
        const steps::CheckReport report = judged(posed(topic.toStdString(), partsOfText(problem)), partsOfText(lines));
        QCOMPARE(report.ending.message.key(), expected.toStdString());
        QCOMPARE(isFinished(report), expected == u"ends-finished");
    }

    static void goesOnFromTheLastRightLine_data() {
        addCaseColumns();
        addCase("linear-equations", "3(x + 2) = 12", "x + 2 = 4", "x = 2");
        addCase("linear-equations", "3(x + 2) = 12", "6 + 3x = 12;3x = 18", "3x = 6");
        addCase("linear-equations", "2x + 1 = 7", "x = 6/2", "x = 3");
        addCase("ac-method", "2x^2 + 7x + 6", "2x^2 + 3x + 4x + 6;x(2x + 3) + 2(2x + 3)", "(x + 2)(2x + 3)");
        addCase("ac-method", "2x^2 + 7x + 6", "2x^2 + 4x + 3x + 6", "(2x^2 + 4x) + (3x + 6)");
        addCase("ac-method", "2x^2 + 7x + 6", "(2x^2 + 4x) + (3x + 6)", "2x(x + 2) + 3(x + 2)");
        addCase("grouping", "xy + 3x + 4y + 12", "xy + 4y + 3x + 12", "(xy + 4y) + (3x + 12)");
        addCase("quadratics-by-factoring", "2x^2 + 7x + 6 = 0", "2x^2 + 4x + 3x + 6 = 0", "(2x^2 + 4x) + (3x + 6) = 0");
        addCase("quadratics-by-factoring", "2x^2 + 7x + 6 = 0", "2x(x + 2) + 3(x + 2) = 0", "(x + 2)(2x + 3) = 0");
        addCase("sign-charts", "2x^2 + 7x + 6 < 0", "2x(x + 2) + 3(x + 2) < 0", "(x + 2)(2x + 3) < 0");
        addCase("trinomials", "2x^2 + 10x + 12", "(2x + 4)(x + 3)", "2(x + 2)(x + 3)");
        addCase("quadratics-by-factoring", "2x^2 - 5x = 3", "(2x + 1)(x - 3) = 0;2x + 1 = 0", "2x = -1");
        addCase("quadratics-by-factoring", "x^2 = 2x + 3", "(x - 3)(x + 1) = 0;x = 3", "x - 3 = 0 or x + 1 = 0");
        addCase("quadratic-formula", "x^2 - 2x = 1", "x = (2 ± √8)/2", "x = (2 ± 2√2)/2");
        addCase("radical-equations", "√(x + 2) = x", "x + 2 = x^2;x = -1 or x = 2", "√(-1 + 2) != -1");
        addCase("elimination", "x + y = 3, x - y = 1", "2y = 2", "y = 1");
        addCase("elimination", "x + y = 3, x - y = 1", "2y = 2;y = 1", "x + 1 = 3");
        addCase("vertex-form", "2x^2 + 12x + 4", "2((x + 3)^2 - 7)", "2(x + 3)^2 - 14");
        addCase("chain-rule", "(2x + 1)^3", "2*3(2x + 1)^2", "6(2x + 1)^2");
        addCase("integrals", "6x + 1", "3x^2 + x", "3x^2 + x + C");
        addCase("rationalising", "3/√6", "√3/√2", "√3*√2/(√2*√2)");
    }

    static void goesOnFromTheLastRightLine() {
        QFETCH(const QString, topic);
        QFETCH(const QString, problem);
        QFETCH(const QString, lines);
        QFETCH(const QString, expected);
        QCOMPARE(nextLineAfter(posed(topic.toStdString(), partsOfText(problem)), partsOfText(lines)),
                 expected.toStdString());
    }

    static void aWrongGuessDoesNotGiveTheAnswerAway() {
        for (const auto& [problem, guess] : {std::pair(posed("linear-equations", {"3x - 4 = 17"}), "x = 100"),
                                             {posed("radicals", {"√72 + √2"}), "1"},
                                             {posed("multiplying", {"(x + 2)(x + 5)"}), "x"}}) {
            const steps::Verdict verdict = judged(problem, {guess}).lines.at(1);
            QVERIFY(!verdict.isRight);
            QCOMPARE(verdict.remarks.size(), 1);
            QCOMPARE(verdict.remarks.front().message.key(), "does-not-follow");
        }
    }
};

const Suite<TutorTest> tutorSuite("tutor");

} // namespace polycalc::tests

#include "tutor_test.moc"
