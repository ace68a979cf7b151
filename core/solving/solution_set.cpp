#include "core/solving/solution_set.h"

#include "core/algebra/fields/generators.h"
#include "core/presentation/values.h"
#include "core/solving/formulas.h"

#include <algorithm>

namespace polycalc::solving {
namespace {

/// Nothing if it has a whole interval.
std::optional<std::vector<std::vector<Value>>> pointsOf(const SolutionSet& set) {
    std::vector<std::vector<Value>> points = set.points;
    for (const Range& range : set.ranges.value_or(std::vector<Range>())) {
        if (!range.from || range.from != range.to) {
            return std::nullopt;
        }
        points.push_back({{range.from}});
    }
    return points;
}

} // namespace

bool Value::operator==(const Value& other) const {
    if (function && other.function) {
        return function == other.function;
    }
    return number || other.number ? number == other.number : form && other.form && isSame(*form, *other.form);
}

Value valueOf(const RationalFunction& function, const Statement& statement) {
    const NumberField& field = statement.field();
    Value value{.function = function,
                .form =
                    asFormula(function, [&statement](const RationalFunction& each) { return statement.shown(each); }),
                .mayBeReal = field.isReal(function.numerator()) && field.isReal(function.denominator())};
    if (function.isConstant()) {
        value.number.emplace(function.numerator().content());
    } else if (isScalar(function)) {
        const Polynomial& scalar = function.numerator();
        value.number = AlgebraicNumber::among(
            AlgebraicNumber::rootsOf(field.subfieldOf(scalar).norm(Polynomial::variable("x") - scalar)),
            [&](long bits) { return field.boxOf(function, bits); });
    }
    return value;
}

void SolutionSet::requireNonzero(const Polynomial& polynomial, const Statement& statement) {
    const NumberField field = statement.field().subfieldOf(polynomial);
    for (const auto& [base, exponent] : field.factor(polynomial).factors) {
        const std::vector<Variable> letters = unknownsOf(base);
        const bool isSolved = letters.size() == 1 && degreeOf(base) == 1;
        const Polynomial left = isSolved ? Polynomial(letters.front()) : base;
        const Expression condition =
            relation(Kind::NotEqual, statement.shown(left), statement.shown(isSolved ? left - field.monic(base) : 0));
        if (letters != std::vector{Variable("π")} &&
            std::ranges::none_of(conditions,
                                 [&condition](const Expression& each) { return isSame(each, condition); })) {
            conditions.push_back(condition);
        }
    }
}

void SolutionSet::addPoints(const std::vector<std::vector<Value>>& others) {
    for (const std::vector<Value>& point : others) {
        if (std::ranges::find(points, point) == points.end()) {
            points.push_back(point);
        }
    }
}

bool SolutionSet::operator==(const SolutionSet& other) const {
    const auto own = pointsOf(*this);
    const auto others = pointsOf(other);
    return own && others ? std::ranges::is_permutation(*own, *others) : ranges == other.ranges;
}

} // namespace polycalc::solving
