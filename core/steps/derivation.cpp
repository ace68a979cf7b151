#include "core/steps/derivation.h"

#include "core/presentation/book_forms.h"
#include "core/presentation/values.h"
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
        add(Step{std::move(sentence), m_claim, m_line, after, changesBetween(m_line.root(), after.root()),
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
    if (m_steps.empty() || m_steps.back().claim != m_claim || !looksAlike(m_line, result)) {
        write(std::move(sentence), result);
        return;
    }
    Step last = std::move(m_steps.back());
    m_steps.pop_back();
    m_line = last.before.value_or(m_line);
    write(std::move(last.sentence), result, std::move(last.steps));
}

void Derivation::embed(const Derivation& work, const std::function<Expression(const Expression&)>& inLine) {
    for (const Step& step : work.steps()) {
        m_given = withGiven({step}, m_given).front().given;
        if (!step.before || !step.after) {
            add(step);
        } else if (write(step.sentence, inLine(*step.after), step.steps) && step.claim == Claim::Consequence) {
            m_steps.back().claim = step.claim;
        }
    }
}

void Derivation::let(const Variable& letter, const Expression& meaning) {
    add(remark({Message("let", "Substitute a new letter for %1."), {meaning}},
               equation(expressionOf(letter), meaning)));
    m_given.insert_or_assign(letter, meaning);
}

void Derivation::add(Step step) {
    m_steps.push_back(m_given.empty() ? std::move(step) : withGiven({step}, m_given).front());
}

void Derivation::add(const Steps& steps) {
    for (const Step& step : steps) {
        add(step);
    }
}

bool looksAlike(const Expression& one, const Expression& other) {
    return differsOnlyInOrder(withTermsAsFractions(one), withTermsAsFractions(other));
}

Step remark(Sentence sentence, std::optional<Expression> math, Steps details) {
    return {.sentence = std::move(sentence), .after = std::move(math), .steps = std::move(details)};
}

Steps withGiven(Steps steps, const std::map<Variable, Expression>& given) {
    for (Step& step : steps) {
        for (auto& [letter, meaning] : step.given) {
            meaning = substituted(meaning, given);
        }
        step.given.insert(given.begin(), given.end());
        step.steps = withGiven(std::move(step.steps), given);
    }
    return steps;
}

Step identity(Sentence sentence, const Expression& equations, Steps details) {
    return {.sentence = std::move(sentence), .claim = Claim::Identity, .after = equations, .steps = std::move(details)};
}

} // namespace polycalc::steps
