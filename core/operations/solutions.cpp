#include "core/operations/solutions.h"

#include "core/syntax/trees.h"

namespace polycalc {

Polynomial zerosOfOperand(Calculation& calculation) {
    Polynomial numerator = calculation.operand(0).numerator();
    for (const Polynomial& divisor : calculation.divisors()) {
        numerator = calculation.field().withoutFactorsOf(numerator, divisor);
    }
    return numerator;
}

void noteMayBeComplex(Calculation& calculation) {
    calculation.note(
        Message("formula-may-be-complex", "For some values of the other letters, these roots may not be real."));
}

std::optional<Solution> solutionOfRoots(const Reply& reply, const Variable& unknown) {
    Solution solution{{unknown.name()}};
    for (const auto& [digits, multiplicity, exact] : reply.roots.value_or(std::vector<RootEntry>())) {
        if (!digits) {
            return std::nullopt;
        }
        Solution::Number number{exact.value_or(digits->decimal), !exact && digits->isRounded};
        if (digits->isRounded || !isSame(number.value, digits->decimal)) {
            number.decimal = digits->isRounded ? unary(Kind::Approximation, digits->decimal) : digits->decimal;
        }
        solution.points.push_back({{number}, digits->im == "0"});
    }
    return solution;
}

std::vector<Value> valuesOf(const Solution& solution, Decimals decimals) {
    const Expressions statements = statementsOf(decimals == Decimals::Instead ? solution.inDecimals() : solution);
    if (solution.intervals) {
        return statements.empty() ? std::vector<Value>()
                                  : std::vector<Value>{{wholeStatementOf(solution, decimals == Decimals::Instead)}};
    }
    std::vector<Value> values;
    for (const Solution::Point& point : solution.points) {
        const auto& [value, isRounded, decimal] = point.values.front();
        if (solution.unknowns.size() > 1) {
            values.push_back({statements[values.size()]});
        } else if (decimal && decimals == Decimals::Instead) {
            values.push_back({*decimal});
        } else if (decimal && is(*decimal, Kind::Approximation) && hasRoots(value.root()) && !hasVariable(value)) {
            values.push_back({Expression(Kind::Approximation, {value, part(*decimal, 0)})});
        } else {
            values.push_back({value});
        }
    }
    return values;
}

void addDecimalsOfSolution(Reply& reply) {
    // The formulas of Roots are not those of the solution.
    if (!reply.solution || !solutionOfRoots(reply, Variable(""))) {
        return;
    }
    const std::vector<Value> decimals = valuesOf(*reply.solution, Decimals::Instead);
    for (std::size_t index = 0; index < decimals.size(); ++index) {
        Value& value = reply.values[index];
        if (const Expression& decimal = decimals[index].expression;
            !is(value.expression, Kind::Approximation) && !isSame(value.expression, decimal) &&
            !(is(decimal, Kind::Approximation) && isSame(value.expression, part(decimal, 0)))) {
            value.decimal = decimal;
        }
    }
}

} // namespace polycalc
