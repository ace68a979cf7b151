#include "core/algebra/fields/generators.h"
#include "core/algebra/systems/linear_system.h"
#include "core/solving/solution_set.h"

#include <algorithm>

namespace polycalc::solving {
namespace {

bool isOrder(const Relation& relation) {
    return relation.kind != Kind::Equation && relation.kind != Kind::NotEqual;
}

[[noreturn]] void failWithLetters() {
    fail(ErrorCode::NotApplicable,
         Message("system-with-letters",
                 "With other letters as constants, PolyCalc solves one equation, or a linear system."));
}

SolutionSet solveLinear(const std::vector<Relation>& relations, const Statement& statement, bool onlyReal) {
    std::vector<Polynomial> equations;
    std::vector<Polynomial> nonzero;
    for (const Relation& relation : relations) {
        (relation.kind == Kind::Equation ? equations : nonzero).push_back(relation.difference.numerator());
        std::ranges::copy(relation.divisors, std::back_inserter(nonzero));
    }
    const LinearSolution solution = solveLinearSystem(equations, statement.unknowns, statement.field());
    SolutionSet set;
    set.requireNonzero(solution.condition, statement);
    std::map<Variable, RationalFunction> values;
    std::vector<Value> point;
    for (const RationalFunction& value : solution.values) {
        values.emplace(statement.unknowns[values.size()], value);
        point.push_back(valueOf(value, statement));
    }
    for (Polynomial& each : nonzero) {
        each = statement.field().substitute(each, values).numerator();
    }
    if (point.empty() || std::ranges::any_of(nonzero, &Polynomial::isZero)) {
        return set;
    }
    if (onlyReal && !std::ranges::all_of(point, &Value::isReal)) {
        if (!std::ranges::all_of(point, [](const Value& each) { return each.number.has_value(); })) {
            fail(ErrorCode::NotApplicable,
                 Message("real-among-complex", "These solutions have i and letters in them. "
                                               "PolyCalc cannot tell which of them are real."));
        }
        return set;
    }
    std::ranges::for_each(nonzero, [&](const Polynomial& each) { set.requireNonzero(each, statement); });
    set.points = {point};
    set.free = solution.free;
    return set;
}

SolutionSet solveCase(const std::vector<Relation>& relations, const Statement& statement, bool onlyReal) {
    const auto equations = std::ranges::count(relations, Kind::Equation, &Relation::kind);
    const bool hasOrder = std::ranges::any_of(relations, isOrder);
    if (equations == 0 || (hasOrder && statement.hasConstants())) {
        fail(ErrorCode::NotApplicable,
             Message("inequality-with-letters",
                     "PolyCalc solves an inequality only in one unknown, with no other "
                     "letter in it. In two unknowns, the window's plot shades where it holds."));
    }
    if (!hasOrder && std::ranges::all_of(relations, [&statement](const Relation& each) {
            return each.radicals.empty() &&
                   (each.kind != Kind::Equation || isLinearIn(each.difference.numerator(), statement.unknowns));
        })) {
        return solveLinear(relations, statement, onlyReal);
    }
    if (!statement.hasConstants()) {
        return solvePolynomialSystem(relations, statement, onlyReal);
    }
    if (relations.size() > 1 || statement.unknowns.size() > 1) {
        failWithLetters();
    }
    SolutionSet set = solveFormula(relations.front(), statement);
    std::erase_if(set.points, [onlyReal](const std::vector<Value>& each) {
        return onlyReal && !each.front().isReal() && !each.front().function;
    });
    return set;
}

} // namespace

SolutionSet solve(const Statement& statement, bool onlyReal) {
    onlyReal = onlyReal || statement.isReal();
    if (statement.unknowns.size() == 1 && !statement.hasConstants()) {
        return solveOnLine(statement, onlyReal);
    }
    SolutionSet all;
    for (const std::vector<Relation>& relations : statement.cases()) {
        SolutionSet own = solveCase(relations, statement, onlyReal);
        if (!all.isEmpty() && !own.isEmpty() && (!all.free.empty() || !own.free.empty())) {
            fail(ErrorCode::NotApplicable, Message("several-families", "One side of an “or” has infinitely many "
                                                                       "solutions. Solve the sides one at a time."));
        }
        if (all.isEmpty()) {
            all.points = std::move(own.points);
            all.free = own.free;
        } else {
            all.addPoints(own.points);
        }
        std::ranges::move(own.conditions, std::back_inserter(all.conditions));
    }
    if (statement.unknowns.size() == 1 && !all.free.empty()) {
        return {.ranges = {{Range{{}, {}, false, false}}}, .conditions = all.conditions};
    }
    return all;
}

} // namespace polycalc::solving
