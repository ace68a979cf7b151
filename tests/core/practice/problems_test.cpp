#include "core/base/parallel.h"
#include "core/base/text.h"
#include "core/practice/matching.h"
#include "core/practice/tutor.h"
#include "tests/support/calculating.h"
#include "tests/support/suite.h"

#include <numeric>
#include <span>

namespace polycalc::tests {
namespace {

using practice::Problem;
using practice::Topic;

/// The same code takes twenty times as long under the sanitizers.
#ifdef POLYCALC_SANITIZE
constexpr std::size_t problemsOfEachKind = 2;
#else
constexpr std::size_t problemsOfEachKind = 200;
#endif

/// One of these rules is among the steps of each problem of the topic.
std::string_view rulesOf(const Topic& topic) {
    static const std::map<std::string_view, std::string_view> rules = {
        {"like-terms", " combine-like-terms "},
        {"evaluating", " put-in put-in-place "},
        {"exponents", " product-of-terms quotient-of-terms power-of-product "},
        {"multiplying", " distribute "},
        {"special-products", " square-of-sum square-of-difference sum-times-difference "},
        {"long-division", " division-round "},
        {"composing", " put-in-place "},
        {"gcd", " take-shared-factors "},
        {"lcm", " take-all-factors "},
        {"common-factor", " common-factor common-bracket "},
        {"grouping", " make-groups "},
        {"trinomials", " product-and-sum "},
        {"ac-method", " split-middle "},
        {"perfect-squares", " perfect-square "},
        {"difference-of-squares", " difference-of-squares "},
        {"cubes", " sum-of-cubes difference-of-cubes "},
        {"cancelling", " cancel "},
        {"multiplying-fractions", " multiply-fractions "},
        {"adding-fractions", " add-numerators "},
        {"partial-fractions", " ansatz "},
        {"radicals", " take-out-perfect-power root-times-itself square-of-sum-rule "},
        {"rationalising", " rationalise times-conjugate "},
        {"complex-numbers", " combine-complex i-squared "},
        {"linear-equations", " add-to-both subtract-from-both divide-both "},
        {"linear-inequalities",
         " add-to-both subtract-from-both divide-both divide-turning add-to-all subtract-from-all multiply-turning "},
        {"absolute-values", " absolute-cases absolute-between absolute-outside absolute-not-between "},
        {"substitution", " substitute-given substitute-row "},
        {"elimination", " add-rows subtract-rows add-scaled-rows subtract-scaled-rows "},
        {"quadratics-by-factoring", " zero-product "},
        {"square-roots", " take-roots "},
        {"completing-the-square", " complete-both-sides "},
        {"quadratic-formula", " put-into-formula "},
        {"vertex-form", " add-half-squared "},
        {"polynomial-equations", " zero-product "},
        {"rational-equations", " clear-denominators "},
        {"radical-equations", " square-both raise-both "},
        {"sign-charts", " sign-chart "},
        {"power-rule", " power-rule power-and-constant-rule "},
        {"product-rule", " product-rule "},
        {"quotient-rule", " quotient-rule "},
        {"chain-rule", " chain-rule "},
        {"integrals", " power-rule integral-power-and-constant-rule "}};
    return rules.at(topic.name);
}

bool usesOneOf(const std::vector<steps::Step>& steps, std::string_view rules) {
    return std::ranges::any_of(steps, [rules](const steps::Step& step) {
        return isListed(step.sentence.message.key(), rules) || usesOneOf(step.steps, rules);
    });
}

bool isUntidy(Node node) {
    return node.is(Kind::Number) && (node.text().size() > 3 || !isWholeNumber(node));
}

/// Empty for a sound problem.
std::string flawOf(const Problem& problem) {
    const Reply reply = calculate(practice::solutionRequestsFor(problem, {}).front());
    // A working with a false claim is replaced by one sentence, which has none of the rules.
    if (!reply.working || !usesOneOf(reply.working->steps, rulesOf(*problem.topic))) {
        return "its steps do not use the method: " + summaryOf(reply);
    }
    for (const Note& note : reply.notes) {
        if (!isListed(note.message.key(), " left-out irreducible-but-constant one-method ")) {
            return "it has the note " + note.message.key();
        }
    }
    const Expression answer = practice::restOfSolution(problem, {}, {reply}).back().after.value_or(Expression());
    if (reply.values.empty() || isSame(answer, problem.question) || hasPart(answer.root(), isUntidy) ||
        (!hasVariable(answer) && hasVariable(problem.question) && problem.request.at.empty())) {
        return "its answer is " + write(answer);
    }
    return practice::topicLike(problem.request) == problem.topic ? "" : "it is taken for another topic";
}

std::string firstProblemsOf(std::string_view topic, int level, std::uint64_t seed) {
    practice::ProblemSource source(*practice::topicNamed(topic), level, seed);
    const Problem first = source.next();
    return write(first.question) + "; " + write(source.next().question);
}

std::string topicLike(const std::string& operation, const std::vector<std::string>& operands) {
    const auto match = practice::matchOf({.operation = operation, .operands = operands});
    return match ? std::string(match->topic->name) : "none";
}

} // namespace

class ProblemsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void everyProblemIsSound() {
        const std::vector<Topic>& topics = practice::allTopics();
        std::vector<std::string> flaws(topics.size() * practice::levelCount);
        inParallel(flaws.size(), [&](std::size_t kind) {
            const Topic& topic = topics[kind / practice::levelCount];
            practice::ProblemSource source(topic, static_cast<int>(kind % practice::levelCount) + 1, 2026);
            std::vector<std::string> earlier;
            while (earlier.size() < problemsOfEachKind && flaws[kind].empty()) {
                const Problem problem = source.next();
                const std::string text = write(problem.question);
                const bool repeats =
                    std::ranges::count(std::span(earlier).last(std::min<std::size_t>(earlier.size(), 30)), text) > 0;
                if (const std::string flaw = repeats ? "it repeats" : flawOf(problem); !flaw.empty()) {
                    flaws[kind].append(topic.name).append(": ").append(text).append(": ").append(flaw).append("\n");
                }
                earlier.push_back(text);
            }
        });
        const std::string all = std::accumulate(flaws.begin(), flaws.end(), std::string());
        QVERIFY2(all.empty(), all.c_str());
    }

    static void aSeedGivesTheSameProblemsEverywhere() {
        QCOMPARE(firstProblemsOf("trinomials", 2, 7), "x^2 + 17x + 66; p^2 - 4p - 21");
        QCOMPARE(firstProblemsOf("linear-inequalities", 1, UINT64_MAX), "9x + 2 > 29; 6a - 5 > 49");
        QCOMPARE(firstProblemsOf("elimination", 2, 0), "3x - 5y = 11, -2x + 3y = -7; 5x + 2y = -12, -3x + 5y = 1");
        QVERIFY(firstProblemsOf("trinomials", 2, 7) != firstProblemsOf("trinomials", 2, 7 + (1ULL << 32U)));
    }

    static void aCalculationHasItsTopic() {
        QCOMPARE(topicLike("add", {"x^2 + 1", "3x - 2"}), "like-terms");
        QCOMPARE(topicLike("subtract", {"1/x", "2/(x + 1)"}), "adding-fractions");
        QCOMPARE(topicLike("multiply", {"t + 4", "t - 4"}), "special-products");
        QCOMPARE(topicLike("normalize", {"factor(6z^2 + z - 2)"}), "ac-method");
        QCOMPARE(topicLike("normalize", {"d/dx (x^2 + 1)^9"}), "chain-rule");
        QCOMPARE(topicLike("factor", {"x^6 - 64"}), "cubes");
        QCOMPARE(topicLike("roots", {"x^2 - 5x + 6"}), "quadratics-by-factoring");
        QCOMPARE(topicLike("solve", {"x + y = 3", "x - y = 1"}), "elimination");
        QCOMPARE(topicLike("solve", {"0.5x + 2 > 7"}), "linear-inequalities");
        QCOMPARE(topicLike("solve", {"x^2 = √2 x + 1"}), "quadratic-formula");
        QCOMPARE(topicLike("resultant", {"x + 1", "x - 1"}), "none");
        QCOMPARE(topicLike("factor", {"x^1000000 - 1"}), "none");
        QCOMPARE(topicLike("factor", {"x +"}), "none");
        const auto levelOf = [](const std::string& text) {
            return practice::matchOf({.operation = "solve", .operands = {text}}).value_or(practice::Match()).level;
        };
        QCOMPARE(levelOf("2x + 1 = 7"), 1);
        QCOMPARE(levelOf("3(x - 2) + 5 = 2(x + 7) - 4x"), 3);
    }

    static void aDamagedProblemIsNone() {
        const Topic& topic = *practice::topicNamed("long-division");
        QVERIFY(practice::problemOf(topic, 1, {"x^2 - 1", "x + 1"}));
        QVERIFY(!practice::problemOf(topic, 4, {"x^2 - 1", "x + 1"}));
        QVERIFY(!practice::problemOf(topic, 1, {"x^2 - 1"}));
        QVERIFY(!practice::problemOf(topic, 1, {"x^2 -", "x + 1"}));
    }
};

const Suite<ProblemsTest> problemsSuite("problems");

} // namespace polycalc::tests

#include "problems_test.moc"
