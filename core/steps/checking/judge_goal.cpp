#include "core/steps/checking/answer_forms.h"
#include "core/steps/checking/judge.h"
#include "core/steps/methods/shapes.h"
#include "core/syntax/statements.h"

namespace polycalc::steps::checking {
namespace {

using Remaining = std::optional<Sentence>;

Remaining unless(bool isReached, const Message& remark) {
    return isReached ? std::nullopt : Remaining(remark);
}

Message notSimplified() {
    return Message("ends-not-simplified", "The value is right, but it is not fully simplified yet.");
}

bool hasNegativeExponent(Node formula) {
    return hasPart(formula, [](Node each) { return each.is(Kind::Power) && each[1].is(Kind::Negative); });
}

Remaining remainingOf(const Expression& formula, const Expression& exercise, Goal goal, Domain& domain) {
    if (contains(formula.root(), Kind::Derivative) || contains(formula.root(), Kind::Integral)) {
        return Message("ends-not-worked-out", "The last line is not worked out yet.");
    }
    const auto holds = [&formula](const auto& test) { return orEmpty([&] { return test(withoutDecimals(formula)); }); };
    switch (goal) {
    case Goal::Factored:
        return unless(holds(isFullyFactored),
                      Message("ends-not-factored", "The value is right, but it is not fully factored yet."));
    case Goal::Divided:
        return unless(holds(isDividedOut),
                      Message("ends-not-divided", "The value is right, but the division is not finished yet."));
    case Goal::PartialFractions:
        return unless(holds(isInPartialFractions),
                      Message("ends-not-apart", "The value is right, but it is not a sum of partial fractions yet."));
    case Goal::CompletedSquare:
        return unless(holds(isCompletedSquare),
                      Message("ends-no-square", "The value is right, but it is not yet one square and a number."));
    case Goal::Tidy:
        return unless(holds(isTidy), notSimplified());
    case Goal::Simplified:
    case Goal::Solved:
        break;
    }
    // A book leaves what comes from a fraction in factors.
    if (!(isFractional(exercise) && holds(isTidy)) && !orEmpty([&] { return isSimplified(formula, domain); })) {
        return notSimplified();
    }
    return unless(!hasNegativeExponent(formula.root()),
                  Message("ends-negative-exponent", "The value is right. Now write it with positive exponents."));
}

} // namespace

std::optional<Sentence> Solving::remaining() const {
    if (m_firstOpen && m_answer && isSolved(m_previous) && !m_isInequality) {
        return Message("ends-more-solutions", "Right so far, but there is another solution.");
    }
    if (!m_answer || m_firstOpen || !isFinished()) {
        return ending();
    }
    if (!m_isInequality && !m_solver.isSystem() && isPolynomialForm(m_exercise) &&
        !m_solver.missingFrom(*m_answer, m_exercise).complex.empty()) {
        return Message("ends-complex-missing", "Right for real numbers. Now find the complex solutions.");
    }
    Expressions relations = relationsOf(*m_answer);
    std::ranges::copy(m_found | std::views::values, std::back_inserter(relations));
    for (const Expression& relation : relations) {
        for (const Expression& each : withEachSign(relation)) {
            if (!isSimplified(part(each, 0), m_solver.domain()) || !isSimplified(part(each, 1), m_solver.domain())) {
                return notSimplified();
            }
        }
    }
    return std::nullopt;
}

Expression Solving::unsolvedPart() const {
    if (!m_solver.isSystem()) {
        const bool isInCase = !m_cases.empty() && !m_isInequality && hasVariable(m_previous) && !isSolved(m_previous);
        return isInCase ? m_previous : m_whole;
    }
    // The last line takes the place of one of the equations, if that loses nothing.
    const Expressions equations = relationsOf(m_exercise);
    for (std::size_t index = equations.size(); index-- > 0 && isSingleRelation(m_previous);) {
        Expressions others = equations;
        others.erase(others.begin() + static_cast<std::ptrdiff_t>(index));
        others.insert(others.begin(), m_previous);
        if (const Expression system(Kind::System, others); m_solver.areEquivalent(system, m_exercise)) {
            return system;
        }
    }
    return m_solver.areEquivalent(m_whole, m_exercise) ? m_whole : m_exercise;
}

bool Judge::solvesFirstExercise() const {
    return m_solving && isStatement(m_exercise.root()) &&
           orEmpty([this] { return solving().solver().areEquivalent(solving().exercise(), m_exercise); });
}

void Judge::noteProgress(const ValueChain& chain) {
    std::vector<Variable> letters = lettersIn(m_exercise);
    if (chain.isIntegral()) {
        letters.insert(letters.end(), {Variable("C"), Variable("c"), Variable("K"), Variable("k")});
    }
    // The chain has the values of letters such as the A of A/(x + 1), which the line itself does not give.
    if (isSame(chain.start(), m_exercise) && !chain.hasSlipped() && hasOnly(m_clause.math, letters)) {
        m_latest = chain.last();
    }
}

std::optional<Sentence> Judge::remainingFor(Goal goal) const {
    if (solvesFirstExercise()) {
        return solving().remaining();
    }
    if (m_hasQuotient || m_hasRemainder) {
        if (m_hasQuotient && m_hasRemainder) {
            return std::nullopt;
        }
        return Message("ends-half-divided", "Right so far. Give both the quotient and the remainder.");
    }
    if (!m_latest) {
        return Message("ends-no-answer", "No line gives an answer to the problem yet.");
    }
    if (Remaining rest = remainingOf(*m_latest, m_exercise, goal, *m_domain)) {
        return rest;
    }
    return unless(!contains(m_exercise.root(), Kind::Integral) || !hasOnly(*m_latest, lettersIn(m_exercise)),
                  Message("constant-missing", "Add + C: any constant may be added to an antiderivative."));
}

Expression Judge::remainingExercise() const {
    const auto unsolved =
        solvesFirstExercise() ? orEmpty([this] { return std::optional(solving().unsolvedPart()); }) : m_latest;
    return unsolved.value_or(m_exercise);
}

} // namespace polycalc::steps::checking
