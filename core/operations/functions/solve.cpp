#include "core/algebra/fields/generators.h"
#include "core/operations/calculation.h"
#include "core/operations/functions/functions.h"
#include "core/operations/numbers.h"
#include "core/operations/solutions.h"
#include "core/presentation/values.h"
#include "core/solving/presenter.h"

#include <algorithm>
#include <set>

namespace polycalc {
namespace {

/// x alone would be read as x = 0, but beside other statements it is meant to name the unknown.
void requireStatements(Node node, bool hasNeighbours) {
    if (isConnective(node.kind())) {
        std::ranges::for_each(node, [](Node each) { requireStatements(each, true); });
    } else if (hasNeighbours && !isStatement(node) && (node.is(Kind::Variable) || !contains(node, Kind::Variable))) {
        fail(ErrorCode::Syntax,
             Message("no-statement",
                     "%1 is no equation or inequality. To solve for a letter, choose it as the variable.")
                 .with(displayText(Expression(node))),
             node.span());
    }
}

bool isOneEquation(const Calculation& calculation) {
    const std::vector<Source>& operands = calculation.inputs().operands;
    return operands.size() == 1 && isOneValue(operands.front().node);
}

bool isRationalExpression(Calculation& calculation) {
    try {
        calculation.operand(0);
        return true;
    } catch (const Failure& failure) {
        if (failure.error().code != ErrorCode::NotPolynomial) {
            throw;
        }
        return false;
    }
}

/// Whether Roots answers it: one equation that is no identity, with numbers for coefficients or of degree 1 or 2.
bool isForRoots(Calculation& calculation) {
    const Inputs& inputs = calculation.inputs();
    if (!isOneEquation(calculation) || inputs.unknowns().size() > 1 || inputs.startsWithLetter ||
        !isRationalExpression(calculation)) {
        return false;
    }
    const Variable x = calculation.variable();
    const Polynomial zeros = zerosOfOperand(calculation);
    return !zeros.isZero() &&
           (isScalar(zeros) || zeros.degree(x) == 1 || zeros.degree(x) == 2 || unknownsOf(zeros) == std::vector{x});
}

/// Those chosen; else every letter of a system but π; else x, or the first letter.
std::vector<Variable> unknownsFor(Calculation& calculation) {
    std::set<Variable> letters;
    bool isSystem = calculation.inputs().operands.size() > 1;
    for (const Source& operand : calculation.inputs().operands) {
        const Node node = operand.node;
        std::ranges::copy(variablesOf(node), std::inserter(letters, letters.end()));
        isSystem = isSystem || contains(node, Kind::System) || contains(node, Kind::Conjunction) ||
                   (node.is(Kind::Equation) && isStatement(node[1]));
    }
    std::vector<Variable> unknowns = calculation.inputs().unknowns();
    for (const Variable& each : unknowns) {
        if (!letters.empty() && !letters.contains(each)) {
            fail(ErrorCode::NotApplicable,
                 Message("absent-unknown", "There is no %1 here to solve for.").with(displayText(each)));
        }
    }
    if (!unknowns.empty()) {
        return unknowns;
    }
    std::ranges::remove_copy(letters, std::back_inserter(unknowns), letters.size() > 1 ? Variable("π") : Variable(""));
    if (isSystem && !unknowns.empty()) {
        return unknowns;
    }
    const Variable chosen = unknowns.empty() || letters.contains(Variable("x")) ? Variable("x") : unknowns.front();
    if (letters.size() > 1) {
        calculation.noteChosen(chosen);
    }
    return {chosen};
}

std::string listOf(const Expressions& parts) {
    std::string list;
    for (const Expression& each : parts) {
        list += (list.empty() ? "" : ", ") + displayText(each);
    }
    return list;
}

void noteKindOfSolution(const Solution& solution, bool onlyReal, Calculation& calculation) {
    if (solution.isEmpty()) {
        calculation.note(onlyReal ? Message("no-real-solution", "There is no real solution.")
                                  : Message("no-solution-at-all", "There is no solution."));
    } else if (solution.isEveryNumber()) {
        calculation.note(Message("every-number", "Every real number is a solution."));
    } else if (solution.intervals && solution.isRounded()) {
        calculation.note(Message("rounded-ends", "The ends that are written in decimals are rounded."));
    } else if (!solution.free.empty()) {
        Expressions letters;
        std::ranges::transform(solution.free, std::back_inserter(letters),
                               [](const auto& each) { return Expression(Kind::Variable, each); });
        calculation.note(
            Message("free-unknowns", "There are infinitely many solutions. Free to choose: %1.").with(listOf(letters)));
    }
}

} // namespace

Answer operations::solve(Calculation& calculation) {
    const std::vector<Source>& operands = calculation.inputs().operands;
    const bool isModular = calculation.isModular();
    if (isModular && (!isOneEquation(calculation) || calculation.inputs().unknowns().size() > 1)) {
        fail(ErrorCode::NotApplicable,
             Message("solve-modulo", "Modulo a prime, PolyCalc solves one equation in one unknown."));
    }
    const bool onlyReal = overNamed(calculation.settings().over) == Over::Reals;
    Reply reply;
    if (isModular || isForRoots(calculation)) {
        reply = operations::roots(calculation).reply;
        reply.operation = "roots";
        reply.solution = solutionOfRoots(reply, calculation.variable());
        if (reply.solution) {
            reply.solution->isOverReals = onlyReal;
            return {reply};
        }
    }

    solving::Statement statement(reply.roots ? std::vector{calculation.variable()} : unknownsFor(calculation),
                                 dynamic_cast<Radicals&>(calculation.domain()));
    for (const Source& operand : operands) {
        operand.withErrorLocation([&] {
            requireStatements(operand.node, operands.size() > 1);
            statement.add(operand.node, calculation.environment());
        });
    }
    calculation.divisors().clear(); // the solution has left their zeros out
    const solving::SolutionSet set = solving::solve(statement, onlyReal);
    Solution& solution = reply.solution.emplace(solving::present(set, statement, calculation.settings().digits));
    solution.isOverReals = onlyReal || statement.isReal();
    if (!reply.roots) {
        reply.values = valuesOf(solution, calculation.settings().decimals);
        reply.variable = statement.unknowns.size() == 1 ? std::optional(solution.unknowns.front()) : std::nullopt;
        noteKindOfSolution(solution, onlyReal, calculation);
        if (solution.isOverReals && std::ranges::any_of(set.points, [](const auto& point) {
                return !point.front().number && !point.front().function;
            })) {
            noteMayBeComplex(calculation);
        }
        if (!set.conditions.empty()) {
            calculation.note(Message("solution-conditions", "This holds for %1.").with(listOf(set.conditions)));
        }
    }
    return {reply};
}

} // namespace polycalc
