#include "core/plot/statement_plot.h"

#include "core/evaluation/budget.h"
#include "core/evaluation/evaluate.h"
#include "core/plot/features.h"
#include "core/presentation/values.h"
#include "core/syntax/reader.h"
#include "core/syntax/statements.h"

#include <algorithm>
#include <cmath>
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

void markSolution(const Solution& solution, Scene& scene) {
    markIntervals(solution.intervals.value_or(std::vector<Solution::Interval>()), scene);
    for (const Solution::Point& point : solution.points) {
        const auto x = coordinateOf(point.values.front());
        if (const auto y = scene.vertical ? coordinateOf(point.values.back()) : Coordinate{0, Expression()}; x && y) {
            mark(Feature::Trait::Solution, *x, *y, scene);
        }
    }
}

/// The height that two of the curves share there.
std::optional<double> sharedHeightAt(double x, const Scene& scene) {
    std::vector<double> heights;
    for (const Curve& curve : scene.curves) {
        std::ranges::copy_if(heightsAt(curve, {}, x, 0), std::back_inserter(heights),
                             [](double y) { return std::isfinite(y); });
    }
    std::ranges::sort(heights);
    const auto shared = std::ranges::adjacent_find(
        heights, [](double low, double high) { return high - low <= 1e-9 * std::abs(high); });
    return shared == heights.end() ? std::nullopt : std::optional(*shared);
}

void markMeetings(Scene& scene) {
    for (const Feature& each : scene.features) {
        const bool isEnd = each.is(Feature::Trait::Solution) || each.is(Feature::Trait::ExcludedEnd);
        if (const auto y = isEnd ? sharedHeightAt(each.point().x, scene) : std::nullopt) {
            scene.meetings.push_back({each.point().x, *y});
            scene.unmarked.push_back({Role::P, {Feature::Trait::Intersection}, each.x, {Rational::fromDouble(*y)}});
        }
    }
}

void addRegion(const Expression& statement, const std::map<Variable, Expression>& values, Scene& scene) {
    scene.region = substituted(statement, values);
    for (const Expression& each : relationsOf(statement)) {
        for (Curve& curve : scene.curves) {
            curve.formula = isSame(curve.formula, equation(part(each, 0), part(each, 1))) ? each : curve.formula;
        }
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
        addRegion(*input.statement, values, scene);
    }
    std::vector<std::string> axes = {std::string(scene.horizontal.root().text())};
    if (scene.vertical) {
        axes.emplace_back(scene.vertical->root().text());
    }
    if (input.solution && input.solution->unknowns == axes && scene.sliders.empty()) {
        markSolution(*input.solution, scene);
    }
    if (!scene.vertical) {
        markMeetings(scene);
    }
    // The root of one side would pass for a solution, and so would a dot on the edge of a region.
    if (scene.curves.size() > 1 || scene.region) {
        using Trait = Feature::Trait;
        scene.markOnly({Trait::Solution, Trait::ExcludedEnd, Trait::Intersection, Trait::Hole});
    }
}

} // namespace polycalc::plot
