#include "core/solving/solution.h"

#include "core/syntax/statements.h"

#include <algorithm>

namespace polycalc {
namespace {

using Number = Solution::Number;
using SolutionInterval = Solution::Interval;

void forEachNumber(auto& solution, auto visit) {
    for (auto& point : solution.points) {
        std::ranges::for_each(point.values, visit);
    }
    for (std::size_t index = 0; solution.intervals && index < solution.intervals->size(); ++index) {
        for (auto* end : {&(*solution.intervals)[index].from, &(*solution.intervals)[index].to}) {
            if (*end) {
                visit(**end);
            }
        }
    }
}

bool isSameEnd(const std::optional<Number>& one, const std::optional<Number>& other) {
    return one && other && isSame(one->value, other->value);
}

Expression equationFor(const Expression& unknown, const Number& number) {
    return {number.isRounded ? Kind::Approximation : Kind::Equation, {unknown, number.value}};
}

Expression statementOf(const SolutionInterval& interval, const Expression& x) {
    const auto& [from, to, includesFrom, includesTo] = interval;
    if (from && isSameEnd(from, to) && includesFrom) {
        return equationFor(x, *from);
    }
    const Kind lower = includesFrom ? Kind::LessOrEqual : Kind::Less;
    if (from && !to) {
        return relation(reversed(lower), x, from->value);
    }
    const Expression infinity(Kind::Infinity, "");
    const Expression below = relation(includesTo ? Kind::LessOrEqual : Kind::Less, x, to ? to->value : infinity);
    return to && !from ? below : relation(lower, from ? from->value : negated(infinity), below);
}

/// Nothing unless they are all numbers but some.
Expressions exceptionsOf(const std::vector<SolutionInterval>& intervals, const Expression& x) {
    Expressions exceptions;
    for (std::size_t index = 1; index < intervals.size(); ++index) {
        const std::optional<Number>& gap = intervals[index].from;
        if (!gap || !isSameEnd(intervals[index - 1].to, gap) || intervals.front().from || intervals.back().to) {
            return {};
        }
        exceptions.push_back(relation(Kind::NotEqual, x, gap->value));
    }
    return exceptions;
}

} // namespace

bool Solution::isEveryNumber() const {
    return intervals && intervals->size() == 1 && !intervals->front().from && !intervals->front().to;
}

bool Solution::isRounded() const {
    bool any = false;
    forEachNumber(*this, [&any](const Number& each) { any = any || each.isRounded; });
    return any;
}

bool Solution::hasDecimalForm() const {
    bool any = false;
    forEachNumber(*this, [&any](const Number& each) { any = any || (each.decimal && !each.isRounded); });
    return any;
}

Solution Solution::inDecimals() const {
    Solution copy = *this;
    forEachNumber(copy, [](Number& each) {
        if (each.decimal) {
            each.isRounded = is(*each.decimal, Kind::Approximation);
            each.value = each.isRounded ? part(*each.decimal, 0) : *each.decimal;
        }
    });
    return copy;
}

Expressions statementsOf(const Solution& solution) {
    Expressions statements;
    for (const Solution::Point& point : solution.points) {
        Expressions equations;
        for (std::size_t index = 0; index < point.values.size(); ++index) {
            const std::string& name = solution.unknowns[index];
            if (std::ranges::count(solution.free, name) == 0 || solution.free.size() == solution.unknowns.size()) {
                equations.push_back(equationFor(Expression(Kind::Variable, name), point.values[index]));
            }
        }
        statements.push_back(joined(Kind::System, equations));
    }
    if (solution.intervals) {
        const Expression x(Kind::Variable, solution.unknowns.front());
        if (const Expressions exceptions = exceptionsOf(*solution.intervals, x); !exceptions.empty()) {
            return {joined(Kind::Conjunction, exceptions)};
        }
        for (const SolutionInterval& interval : *solution.intervals) {
            statements.push_back(statementOf(interval, x));
        }
    }
    return statements;
}

Expression wholeStatementOf(const Solution& solution, bool inDecimals) {
    const Solution shown = inDecimals ? solution.inDecimals() : solution;
    const Expression whole = joined(Kind::Alternatives, statementsOf(shown));
    return inDecimals && shown.intervals && shown.isRounded() ? unary(Kind::Approximation, whole) : whole;
}

Expression intervalNotationOf(const std::vector<SolutionInterval>& intervals) {
    const Expression infinity(Kind::Infinity, "");
    Expressions parts;
    for (const auto& [from, to, includesFrom, includesTo] : intervals) {
        const std::string brackets = {includesFrom ? '[' : '(', includesTo ? ']' : ')'};
        parts.emplace_back(Kind::Interval,
                           Expressions{Expression(Kind::Word, brackets), from ? from->value : negated(infinity),
                                       to ? to->value : infinity});
    }
    return parts.empty() ? Expression(Kind::Word, "∅") : joined(Kind::Union, parts);
}

} // namespace polycalc
