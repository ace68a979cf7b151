#include "core/plot/statement_plot.h"

#include "core/evaluation/budget.h"
#include "core/evaluation/evaluate.h"
#include "core/plot/features.h"
#include "core/presentation/values.h"
#include "core/syntax/reader.h"
#include "core/syntax/statements.h"

#include <algorithm>
#include <limits>

namespace polycalc::plot {
namespace {

/// Nothing if it has letters, or is not real.
std::optional<Coordinate> coordinateOf(const Solution::Number& number) {
    if (hasVariable(number.value) || contains(number.value.root(), Kind::ImaginaryUnit)) {
        return std::nullopt;
    }
    Radicals numbers{NumberField(budgetFieldDegree)};
    const bool takesDecimal = number.decimal && contains(number.value.root(), Kind::Cosine);
    const Expression value = takesDecimal ? part(*number.decimal, 0) : number.value;
    const Rational place =
        approximated(evaluateWithinBudget(value, numbers).value.numerator(), numbers.field()).content();
    return Coordinate{place, number.isRounded ? std::nullopt : std::optional(number.value)};
}

/// A root or a meeting that is marked already only gains the trait.
void mark(Feature::Trait trait, const Coordinate& x, const Coordinate& y, Scene& scene) {
    const auto isSamePlace = [](const Coordinate& one, const Coordinate& other) {
        return one.value == other.value || (one.exact && other.exact && isSame(*one.exact, *other.exact));
    };
    bool isMarked = false;
    for (Feature& each : scene.features) {
        if (isSamePlace(each.x, x) && isSamePlace(each.y, y)) {
            each.traits.push_back(trait);
            isMarked = true;
        }
    }
    if (!isMarked) {
        scene.features.push_back({Role::P, {trait}, x, y});
    }
}

void markIntervals(const std::vector<Solution::Interval>& intervals, Scene& scene) {
    const auto endOf = [&scene](const std::optional<Solution::Number>& number, bool isIncluded, double side) {
        const auto x = number ? coordinateOf(*number) : std::nullopt;
        if (x) {
            mark(isIncluded ? Feature::Trait::Solution : Feature::Trait::ExcludedEnd, *x, {0, Expression()}, scene);
        }
        return x ? x->value.toDouble() : side * std::numeric_limits<double>::infinity();
    };
    for (const auto& [from, to, includesFrom, includesTo] : intervals) {
        scene.solved.push_back({endOf(from, includesFrom, -1), endOf(to, includesTo, 1)});
    }
}

} // namespace

std::vector<PlotInput::Subject> subjectsOf(const PlotInput& input) {
    constexpr std::size_t maxCurves = 6;
    constexpr std::size_t maxWeight = 30'000;
    const Expression statement = input.statement.value_or(Expression());
    if (statement.weight() > maxWeight) {
        return {{Role::P, statement}}; // which is refused with the usual words
    }
    const Expressions relations = relationsOf(statement);
    const bool isOneCurve = relations.size() == 1 && isRationalFormula(statement.root());
    const bool drawsSides = !isOneCurve && variablesOf(statement.root()).size() < 2;
    std::vector<PlotInput::Subject> subjects;
    for (const Expression& each : relations) {
        const Expression curve = isStatement(statement.root()) ? equation(part(each, 0), part(each, 1)) : statement;
        for (const Expression& drawn : drawsSides ? partsOf(each) : Expressions{curve}) {
            const auto isDrawn = [&drawn](const PlotInput::Subject& other) { return isSame(other.expression, drawn); };
            if (!isNumber(drawn.root(), "0") && std::ranges::none_of(subjects, isDrawn) &&
                subjects.size() < maxCurves) {
                subjects.push_back({Role::Further, drawn});
            }
        }
    }
    std::ranges::stable_partition(subjects,
                                  [](const PlotInput::Subject& each) { return hasVariable(each.expression); });
    for (std::size_t index = 0; index < std::min<std::size_t>(subjects.size(), 2); ++index) {
        subjects[index].role = index == 0 ? Role::P : Role::Q;
    }
    return subjects;
}

void addSolution(const PlotInput& input, const std::map<Variable, Expression>& values, Scene& scene) {
    const Expression height = expressionOf(unusedVariable("yf", variablesOf(scene.horizontal.root())));
    for (Curve& curve : scene.curves) {
        curve.formula = is(curve.formula, Kind::Equation) ? curve.formula : equation(height, curve.formula);
    }
    if (input.statement && scene.vertical && hasInequality(input.statement->root()) && !scene.curves.empty()) {
        scene.region = substituted(*input.statement, values);
    }
    std::vector<std::string> axes = {std::string(scene.horizontal.root().text())};
    if (scene.vertical) {
        axes.emplace_back(scene.vertical->root().text());
    }
    if (!input.solution || input.solution->unknowns != axes || !scene.sliders.empty()) {
        return;
    }
    markIntervals(input.solution->intervals.value_or(std::vector<Solution::Interval>()), scene);
    for (const Solution::Point& point : input.solution->points) {
        const auto x = coordinateOf(point.values.front());
        if (const auto y = scene.vertical ? coordinateOf(point.values.back()) : Coordinate{0, Expression()}; x && y) {
            mark(Feature::Trait::Solution, *x, *y, scene);
        }
    }
}

} // namespace polycalc::plot
