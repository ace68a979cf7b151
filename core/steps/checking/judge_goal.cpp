#include "core/steps/checking/answer_forms.h"
#include "core/steps/checking/equality.h"
#include "core/steps/checking/judge.h"
#include "core/steps/methods/shapes.h"
#include "core/syntax/statements.h"
#include "core/syntax/writer.h"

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

/// Of the links that x = 6/2 = 3 has become, only the last counts.
bool endsSimplified(const Expression& statement, Domain& domain) {
    std::map<std::string, Expression> last;
    for (const Expression& each : relationsOf(statement)) {
        last.insert_or_assign(write(is(each, Kind::Equation) ? part(each, 0) : each), each);
    }
    return std::ranges::all_of(last, [&domain](const auto& entry) {
        return std::ranges::all_of(withEachSign(entry.second), [&domain](const Expression& each) {
            return isSimplified(part(each, 0), domain) && isSimplified(part(each, 1), domain);
        });
    });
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
    Expressions cases =
        m_solver.isSystem() ? mapped(m_found, [](const auto& each) { return each.second; }) : Expressions();
    std::ranges::copy(casesOf(*m_answer), std::back_inserter(cases));
    return unless(
        std::ranges::all_of(cases, [this](const Expression& each) { return endsSimplified(each, m_solver.domain()); }),
        notSimplified());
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

bool Judge::takeAsProgress() {
    const auto lastOf = [](const Expression& math) {
        return isEquationChain(math) ? Chain(math).members.back() : math;
    };
    const ValueChain exercise(m_exercise, *m_domain);
    std::vector<Variable> letters = lettersIn(m_exercise);
    if (exercise.isIntegral()) {
        letters.insert(letters.end(), {Variable("C"), Variable("c"), Variable("K"), Variable("k")});
    }
    // The line itself must give the value, as f(2) or A/(x + 1) does not.
    const Expression formula = withCalculusSigns(lastOf(m_clause.typed));
    const bool isOwn =
        hasOnly(formula, letters) && !contains(formula.root(), Kind::Call) && !contains(formula.root(), Kind::Name);
    const bool givesValue = !hasVariable(m_exercise) && isSolved(m_clause.math) && isStatement(m_clause.math.root());
    if (m_clause.type > Clause::Type::Function || isStatement(m_exercise.root()) || isStatement(formula.root()) ||
        !isOwn || givesValue || !exercise.has(formula)) {
        return false;
    }
    m_latest = formula;
    return true;
}

std::optional<Sentence> Judge::remainingFor(Goal goal) const {
    if (solvesFirstExercise()) {
        const Remaining rest = solving().remaining();
        return rest && m_wasRounded ? Message("ends-not-exact", "Give the solutions exactly, not rounded.") : rest;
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
