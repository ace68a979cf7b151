#include "core/plot/scene.h"

#include "core/algebra/factor.h"
#include "core/evaluation/budget.h"
#include "core/evaluation/evaluate.h"
#include "core/evaluation/plain_number.h"
#include "core/plot/data_points.h"
#include "core/plot/features.h"
#include "core/plot/statement_plot.h"
#include "core/presentation/values.h"
#include "core/syntax/reader.h"
#include "core/syntax/trees.h"
#include "core/syntax/usual_variable.h"

#include <algorithm>
#include <cmath>
#include <set>

namespace polycalc::plot {
namespace {

constexpr Exponent highestDegree = 120;
constexpr Exponent highestDegreeInComplexPlane = 500;
constexpr Exponent highestImplicitDegree = 20;
constexpr std::size_t maxSliders = 8;
constexpr std::size_t maxWeight = 30'000;

Message tooLarge(Role role) {
    return role == Role::Result
               ? Message("result-too-large-to-plot", "The result is too large to plot.")
               : Message("too-large-to-plot", "%1 is too large to plot, or is not written as a plain formula.")
                     .with(role == Role::P ? "P" : "Q");
}

/// What stands under a root or between bars: where it is 0, the graph ends or has a corner.
void collectRadicands(Node node, Expressions& radicands) {
    if (isRationalFormula(node)) {
        return;
    }
    if ((node.is(Kind::Root) || node.is(Kind::Absolute) || node.is(Kind::Power)) && isRationalFormula(node[0])) {
        radicands.emplace_back(node[0]);
    }
    for (const Node each : node) {
        collectRadicands(each, radicands);
    }
}

void conceal(Scene& scene) {
    scene.markOnly({Feature::Trait::Hole, Feature::Trait::Given});
    for (Feature& feature : scene.features) {
        std::erase(feature.traits, Feature::Trait::ExcludedEnd);
    }
    scene.solved.clear();
    scene.meetings.clear();
    scene.region.reset();
}

std::vector<Polyline> sketchOf(const Scene& scene) {
    const View rough{scene.firstView.x.widened(0.3), scene.firstView.y.widened(0.3), 120, 80};
    std::vector<Polyline> sketch;
    for (const Curve& curve : scene.curves) {
        std::ranges::move(std::visit([&rough](const auto& shape) { return shape.linesIn(rough); }, curve.shape),
                          std::back_inserter(sketch));
    }
    return sketch;
}

class SceneBuilder {
public:
    explicit SceneBuilder(const PlotInput& input) : m_input(input) {}

    Scene run() {
        if (m_input.isModular) {
            return {.warnings = {Message("no-plot-modulo", "Modulo a prime there is no curve to plot.")}};
        }
        chooseAxes();
        if (m_scene.sliders.size() > maxSliders) {
            return {.warnings = {Message("too-many-sliders", "There are too many variables to plot.")}};
        }
        for (const PlotInput::Subject& subject : m_input.subjects) {
            attempt(subject.role, [&] { add(subject); });
        }
        if (m_input.isComplexPlane) {
            turnToComplexPlane();
        } else {
            attempt(Role::P, [this] { addAllIntersections(); });
            attempt(Role::P, [this] { addOperation(); });
        }
        if (m_input.statement && !m_input.isComplexPlane) {
            attempt(Role::P, [this] { addSolution(m_input, m_values, m_scene); });
        }
        if (m_input.isConcealed) {
            conceal(m_scene);
        }
        std::ranges::stable_sort(m_scene.features, {},
                                 [](const Feature& each) { return std::pair(each.role, each.x.value); });
        m_scene.firstView = firstViewOf(m_scene, m_scene.firstView.width, m_scene.firstView.height);
        if (!m_scene.firstView.isResolvable()) {
            return {
                .warnings = {Message("beyond-plotting", "The numbers are too large, or too close together, to plot.")}};
        }
        m_scene.sketch = sketchOf(m_scene);
        return m_scene;
    }

private:
    const NumberField& field() const { return m_domain.field(); }

    void warn(const Message& reason) {
        if (std::ranges::count(m_scene.warnings, reason) == 0) {
            m_scene.warnings.push_back(reason);
        }
    }

    template <typename Work>
    void attempt(Role role, Work work) {
        try {
            work();
        } catch (const Failure& failure) {
            warn(failure.error().code == ErrorCode::DivisionByZero
                     ? Message("undefined-for-sliders", "With these values, something divides by zero.")
                     : tooLarge(role));
        } catch (const std::exception&) {
            warn(tooLarge(role));
        }
    }

    void chooseAxes() {
        std::set<Variable> all;
        for (const auto& [role, expression] : m_input.subjects) {
            const auto own = expression.weight() > maxWeight ? std::vector<Variable>() : variablesOf(expression.root());
            const bool hasY = std::ranges::count(own, Variable("y")) > 0;
            const bool hasX = std::ranges::count(own, Variable("x")) > 0;
            if (!m_vertical && is(expression, Kind::Equation) && !m_input.isComplexPlane &&
                ((hasX && hasY) || (own.size() == 2 && !hasX))) {
                m_horizontal = hasX ? Variable("x") : own.front();
                m_vertical = hasX ? Variable("y") : own.back();
            }
            all.insert(own.begin(), own.end());
        }
        if (!m_vertical) {
            const Variable usual =
                all.empty() ? m_horizontal
                            : inUsualOrder({all.begin(), all.end()}, m_input.subjects.front().expression).front();
            m_horizontal = m_input.variable.value_or(usual);
        }
        fillOtherLetters(all);
        m_scene.horizontal = expressionOf(m_horizontal);
        m_scene.vertical = m_vertical ? std::optional(expressionOf(*m_vertical)) : std::nullopt;
        m_scene.hasEqualScales = m_vertical.has_value();
    }

    void fillOtherLetters(const std::set<Variable>& all) {
        for (const Variable& variable : all) {
            const auto given = m_input.given.find(variable);
            const auto slider = m_input.sliders.find(variable);
            if (variable == m_horizontal || variable == m_vertical) {
                continue;
            }
            if (given != m_input.given.end() && !hasVariable(given->second)) {
                m_values.emplace(variable, given->second);
            } else {
                m_values.emplace(variable, expressionOf(slider == m_input.sliders.end() ? 1 : slider->second));
                m_scene.sliders.push_back(variable);
            }
        }
    }

    void add(const PlotInput::Subject& subject) {
        if (m_input.isFit) {
            m_scene.curves.push_back(fittedCurveOf(subject.expression, highestDegree));
            m_scene.showsResiduals = m_input.showsResiduals;
            return;
        }
        if (subject.expression.weight() > maxWeight) {
            failOverBudget();
        }
        if (!isRationalFormula(subject.expression.root())) {
            addSampled(subject);
            return;
        }
        const Evaluation evaluation = evaluateWithinBudget(substituted(subject.expression, m_values), m_domain);
        const Function function{evaluation.value, field().reduced(evaluation.productOfDivisors()), m_horizontal};
        const RationalFunction& value = function.value;
        const bool isRelation =
            m_vertical && (value.numerator().mentions(*m_vertical) || is(subject.expression, Kind::Equation));
        const Polynomial all = value.numerator() * value.denominator() * function.divisors;
        if (!m_input.isComplexPlane && !(field().isReal(value.numerator()) && field().isReal(value.denominator()))) {
            warn(Message("not-real-to-plot", "A curve needs real coefficients."));
            return;
        }
        const Exponent degree =
            field().subfieldOf(all).degree() *
            (degreeOf(value.numerator()) + 2 * std::max(degreeOf(value.denominator()), degreeOf(function.divisors)));
        const Exponent highest = m_input.isComplexPlane ? highestDegreeInComplexPlane : highestDegree;
        if (degree > (isRelation ? highestImplicitDegree : highest)) {
            failOverBudget();
        }
        // The result of an operation on curves is no curve, and one that only changes the form would hide P.
        const auto p = m_functions.find(Role::P);
        if (subject.role == Role::Result && (m_vertical || (p != m_functions.end() && p->second.value == value))) {
            return;
        }
        if (isRelation && m_vertical) {
            addRelation(subject, {withoutRepeatedFactors(value.numerator()), m_horizontal, *m_vertical});
            return;
        }
        if (!m_input.isComplexPlane) {
            addGraph(subject.role, leftMinusRight(subject.expression), function, field(), m_scene);
        }
        m_functions.emplace(subject.role, function);
    }

    /// With two axes, only y = … can be drawn.
    void addSampled(const PlotInput::Subject& subject) {
        const Expression& typed = subject.expression;
        const bool givesHeight =
            m_vertical && is(typed, Kind::Equation) && isSame(part(typed, 0), expressionOf(*m_vertical));
        const Expression height = substituted(givesHeight ? part(typed, 1) : leftMinusRight(typed), m_values);
        if (variablesOf(height.root()) != std::vector{m_horizontal} || (m_vertical && !givesHeight) ||
            contains(height.root(), Kind::Call)) {
            failOverBudget();
        }
        m_scene.curves.push_back({subject.role, givesHeight ? typed : leftMinusRight(typed), SampledGraph{height}});
        addCorners(subject.role, SampledGraph{height});
    }

    void addCorners(Role role, const SampledGraph& graph) {
        constexpr std::size_t maxRadicands = 6;
        Expressions radicands;
        collectRadicands(graph.formula.root(), radicands);
        radicands.resize(std::min(radicands.size(), maxRadicands));
        for (const Expression& radicand : radicands) {
            for (const Feature& each : sceneOf({{{role, radicand}}}).features) {
                if (const double y = graph.at(each.point().x); each.is(Feature::Trait::Root)) {
                    m_scene.unmarked.push_back(
                        {role, {Feature::Trait::Singular}, each.x, {Rational::fromDouble(std::isnan(y) ? 0 : y)}});
                }
            }
        }
    }

    Polynomial withoutRepeatedFactors(const Polynomial& polynomial) const {
        if (!hasGenerators(polynomial)) {
            return squarefreePart(polynomial);
        }
        Polynomial repeated = polynomial;
        for (const Variable& variable : unknownsOf(polynomial)) {
            repeated = field().gcd(repeated, polynomial.derivative(variable));
        }
        return field().quotient(polynomial, repeated);
    }

    void addRelation(const PlotInput::Subject& subject, const ImplicitCurve& exact) {
        const ImplicitCurve curve{approximated(exact.polynomial, field()), exact.horizontal, exact.vertical};
        if (curve.polynomial.isConstant()) {
            warn(curve.polynomial.isZero() ? Message("holds-everywhere", "This equation holds at every point.")
                                           : Message("holds-nowhere", "This equation holds at no point."));
            return;
        }
        const std::size_t known = m_scene.features.size();
        addFeatures(subject.role, exact, field(), m_scene);
        if (m_scene.features.size() == known && curve.linesIn({}).empty()) {
            warn(Message("no-points-near", "No point near the origin satisfies this equation."));
        }
        m_scene.curves.push_back({subject.role, subject.expression, curve});
        m_relations.emplace(subject.role, exact.polynomial);
        if (subject.role == Role::Further) {
            addCrossings(exact);
        }
    }

    /// So that the first view holds the whole of a region between lines and conics.
    void addCrossings(const ImplicitCurve& curve) {
        Scene crossings;
        for (const auto& [role, other] : m_relations) {
            if (std::max(degreeOf(curve.polynomial), degreeOf(other)) <= 2) {
                addIntersections(curve, other, field(), crossings);
            }
        }
        std::ranges::move(crossings.features, std::back_inserter(m_scene.unmarked));
    }

    void addAllIntersections() {
        if (m_vertical) {
            for (const auto& [role, function] : m_functions) {
                m_relations.emplace(role, function.value.numerator() -
                                              Polynomial(*m_vertical) * function.value.denominator());
            }
            const auto p = m_relations.find(Role::P);
            if (const auto q = m_relations.find(Role::Q); p != m_relations.end() && q != m_relations.end()) {
                addIntersections({p->second, m_horizontal, *m_vertical}, q->second, field(), m_scene);
            }
        } else if (m_functions.contains(Role::P) && m_functions.contains(Role::Q)) {
            addIntersections(m_functions.at(Role::P), m_functions.at(Role::Q), field(), m_scene);
        }
    }

    /// Nothing unless it is a real number.
    std::optional<Polynomial> numberOf(const Expression& expression) {
        const Expression filled = substituted(expression, m_values);
        if (hasVariable(filled)) {
            return std::nullopt;
        }
        const Polynomial number = evaluateWithinBudget(filled, m_domain).value.numerator();
        return field().isReal(number) ? std::optional(number) : std::nullopt;
    }

    std::optional<Coordinate> coordinateAt(Node node, bool mayBeMarked) {
        if (const std::optional<Rational> plain = mayBeMarked ? std::nullopt : plainNumberOf(node)) {
            return Coordinate{*plain};
        }
        const std::optional<Polynomial> number = numberOf(Expression(node));
        return number ? std::optional(coordinateOf(*number, field())) : std::nullopt;
    }

    void addPoints(Node points) {
        const bool areMarked = points.size() <= maxMarkedPoints;
        for (const Node point : points) {
            const auto x = coordinateAt(point[0], areMarked);
            const auto y = coordinateAt(point[1], areMarked);
            if (x && y && areMarked) {
                m_scene.features.push_back({Role::Result, {Feature::Trait::Given}, *x, *y});
            }
            if (x && y && (m_input.isFit || !areMarked)) {
                m_scene.data.push_back({x->value.toDouble(), y->value.toDouble()});
            }
        }
    }

    void addOperation() {
        if (m_input.points) {
            addPoints(m_input.points->root());
        }
        if (!m_functions.contains(Role::P)) {
            return;
        }
        if (m_input.shaded) {
            const auto from = numberOf(m_input.shaded->first);
            if (const auto to = numberOf(m_input.shaded->second); from && to) {
                const double start = coordinateOf(*from, field()).value.toDouble();
                const double end = coordinateOf(*to, field()).value.toDouble();
                m_scene.shaded = {std::min(start, end), std::max(start, end)};
            }
        }
        if (const auto given = m_input.given.find(m_horizontal); given != m_input.given.end() && !m_input.isConcealed) {
            if (const auto x = numberOf(given->second)) {
                addTangent(m_functions.at(Role::P).value, *x);
            }
        }
    }

    void addTangent(const RationalFunction& function, const Polynomial& x) {
        const auto there = [&](const RationalFunction& each) {
            return field().substitute(field().inLowestTerms(each), {{m_horizontal, x}}).numerator();
        };
        const Polynomial y = there(function);
        const Polynomial tangent =
            field().reduced(y + there(function.derivative(m_horizontal)) * (Polynomial(m_horizontal) - x));
        m_scene.features.push_back(
            {Role::P, {Feature::Trait::Given}, coordinateOf(x, field()), coordinateOf(y, field())});
        m_scene.curves.push_back(
            {Role::Tangent, m_domain.shown(tangent, TermOrder::Degree), Graph(approximated(tangent, field()), {}, {})});
    }

    void turnToComplexPlane() {
        m_scene.horizontal = Expression(Kind::Word, "Re");
        m_scene.vertical = Expression(Kind::Word, "Im");
        m_scene.hasEqualScales = true;
        if (m_functions.contains(Role::P)) {
            attempt(Role::P, [this] { addComplexRoots(m_functions.at(Role::P), field(), m_scene); });
        }
        if (m_scene.isEmpty() && m_scene.warnings.empty()) {
            warn(Message("no-roots-to-plot", "There are no roots to show."));
        }
    }

    const PlotInput& m_input;
    Radicals m_domain{NumberField(budgetFieldDegree)};
    Scene m_scene;
    Variable m_horizontal{"x"};
    std::optional<Variable> m_vertical;
    std::map<Variable, Expression> m_values;
    std::map<Role, Function> m_functions;
    std::multimap<Role, Polynomial> m_relations;
};

} // namespace

void Scene::markOnly(std::initializer_list<Feature::Trait> traits) {
    const auto others = std::ranges::stable_partition(features, [traits](const Feature& each) {
        return std::ranges::find_first_of(each.traits, traits) != each.traits.end();
    });
    std::ranges::move(others, std::back_inserter(unmarked));
    features.erase(others.begin(), others.end());
}

Scene sceneOf(const PlotInput& input) {
    try {
        PlotInput drawn = input;
        if (input.statement) {
            drawn.subjects = subjectsOf(input);
        }
        return SceneBuilder(drawn).run();
    } catch (const Failure& failure) {
        return {.warnings = {failure.error().message}};
    }
}

} // namespace polycalc::plot
