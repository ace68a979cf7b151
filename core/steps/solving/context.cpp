#include "core/steps/solving/context.h"

#include "core/algebra/fields/generators.h"
#include "core/solving/formulas.h"
#include "core/syntax/reader.h"

#include <algorithm>

namespace polycalc::steps {
namespace {

std::vector<Variable> unknownsIn(const Expression& scope, const Problem& problem) {
    const std::vector<Variable> letters = variablesOf(scope.root());
    std::vector<Variable> unknowns = problem.unknowns;
    std::erase_if(unknowns, [&letters](const Variable& each) { return !std::ranges::binary_search(letters, each); });
    return unknowns.empty() ? std::vector{problem.unknown()} : unknowns;
}

bool isDecimalNumber(const Expression& each) {
    return is(each, Kind::Number) && !isWholeNumber(each.root());
}

} // namespace

Solved::Solved(const Expression& line, const Problem& problem, const Expression& scope)
    : m_numbers(dynamic_cast<const Radicals&>(*problem.domain)), m_statement(unknownsIn(scope, problem), m_numbers),
      m_isReal(problem.isOverReals) {
    constexpr Exponent highestDegree = 500;
    std::vector<Polynomial> divisors;
    m_statement.add(line.root(), {m_numbers, divisors, true});
    for (const solving::Relation& each : m_statement.relations) {
        if (const Polynomial& zeros = each.difference.numerator();
            zeros.termCount() > 1 && zeros.wideDegree() > highestDegree) {
            throw NoWorking();
        }
    }
}

Solution Solved::shown(const solving::SolutionSet& set) const {
    constexpr int digits = 6;
    return solving::present(set, m_statement, digits);
}

Context::Context(const Problem& whole, Variable variable)
    : problem(whole), unknown(std::move(variable)), x(expressionOf(unknown)),
      usesDecimals(!partsWhere(joined(Kind::System, whole.operands), isDecimalNumber).empty()) {}

Expression Context::show(const RationalFunction& value) const {
    constexpr int digits = 12;
    const Expression exact = shown(value, *problem.domain);
    const auto decimal = usesDecimals ? inDecimals(exact, digits) : std::nullopt;
    return decimal && !is(*decimal, Kind::Approximation) ? *decimal : exact;
}

Expression Context::showAsFormula(const RationalFunction& value) const {
    return usesDecimals ? show(value)
                        : solving::asFormula(value, [this](const RationalFunction& each) { return show(each); });
}

bool Context::isIn(const Expression& expression) const {
    return std::ranges::binary_search(variablesOf(expression.root()), unknown);
}

int Context::signOf(const Polynomial& scalar) const {
    const auto& field = dynamic_cast<const NumberField&>(problem.domain->field());
    return isScalar(scalar) && field.isReal(scalar) ? field.sign(scalar) : scalar.leadingCoefficient().sign();
}

std::optional<Expression> exactAnswerOf(const Solution& solution) {
    if (solution.isEmpty() || solution.isEveryNumber() || solution.isRounded()) {
        return std::nullopt;
    }
    return wholeStatementOf(solution);
}

Step solvedByAlgorithm() {
    return remark(
        Message("solved-by-algorithm",
                "No school method takes this further. PolyCalc solves it by an algorithm, with exact arithmetic."));
}

Step conclusionOf(const Solution& solution, Sentence sentence, bool isReal) {
    if (solution.isEmpty()) {
        return remark(isReal ? Message("so-no-real-solution", "So there is no real solution.")
                             : Message("so-no-solution", "So there is no solution."));
    }
    if (solution.isEveryNumber()) {
        return remark(Message("so-every-number", "So every real number is a solution."));
    }
    return remark(std::move(sentence), wholeStatementOf(solution));
}

} // namespace polycalc::steps
