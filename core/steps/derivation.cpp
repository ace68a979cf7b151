#include "core/steps/derivation.h"

#include "core/syntax/writer.h"

#include <algorithm>

namespace polycalc::steps {
namespace {

bool differsOnlyInOrder(const Expression& one, const Expression& other) {
    const Kind kind = one.root().kind();
    if (!is(other, kind) || isLeaf(kind)) {
        return isSame(one, other);
    }
    return kind == Kind::Sum || kind == Kind::Product || kind == Kind::Alternatives
               ? std::ranges::is_permutation(partsOf(one), partsOf(other), differsOnlyInOrder)
               : std::ranges::equal(partsOf(one), partsOf(other), differsOnlyInOrder);
}

} // namespace

bool Derivation::write(Sentence sentence, const Expression& after, Steps details) {
    constexpr std::size_t longestLine = 4000;
    constexpr std::size_t maxSteps = 1000;
    if (after.weight() > longestLine || m_steps.size() > maxSteps) {
        throw NoWorking();
    }
    const bool looksNew = polycalc::write(m_line) != polycalc::write(after);
    if (looksNew) {
        m_steps.push_back({std::move(sentence), m_claim, m_line, after, changesBetween(m_line.root(), after.root()),
                           std::move(details)});
    }
    m_line = after;
    return looksNew;
}

bool Derivation::deduce(Sentence sentence, const Expression& after) {
    const bool isWritten = write(std::move(sentence), after);
    if (isWritten) {
        m_steps.back().claim = Claim::Consequence;
    }
    return isWritten;
}

bool Derivation::writeSummary(Sentence sentence, const Expression& after, const Derivation& work) {
    const Steps& details = work.steps();
    return details.size() == 1 && details.front().claim != Claim::Remark
               ? write(details.front().sentence, after, details.front().steps)
               : write(std::move(sentence), after, details);
}

void Derivation::finish(Sentence sentence, const Expression& result) {
    if (m_steps.empty() || m_steps.back().claim != m_claim || !differsOnlyInOrder(m_line, result)) {
        write(std::move(sentence), result);
        return;
    }
    Step last = std::move(m_steps.back());
    m_steps.pop_back();
    m_line = last.before.value_or(m_line);
    write(std::move(last.sentence), result, std::move(last.steps));
}

Step remark(Sentence sentence, std::optional<Expression> math, Steps details) {
    return {.sentence = std::move(sentence), .after = std::move(math), .steps = std::move(details)};
}

Steps withGiven(Steps steps, const std::map<Variable, Expression>& given) {
    for (Step& step : steps) {
        if (step.claim == Claim::SameSolutions || step.claim == Claim::Consequence) {
            step.given = given;
        }
        step.steps = withGiven(std::move(step.steps), given);
    }
    return steps;
}

Step identity(Sentence sentence, const Expression& equations, Steps details) {
    return {.sentence = std::move(sentence), .claim = Claim::Identity, .after = equations, .steps = std::move(details)};
}

} // namespace polycalc::steps
