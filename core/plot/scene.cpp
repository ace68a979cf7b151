#include "core/plot/scene.h"

#include "core/algebra/factor.h"
#include "core/evaluation/budget.h"
#include "core/evaluation/evaluate.h"
#include "core/plot/features.h"
#include "core/presentation/values.h"
#include "core/syntax/reader.h"
#include "core/syntax/trees.h"

#include <algorithm>
#include <set>

namespace polycalc::plot {
namespace {

constexpr Exponent highestDegree = 120;
constexpr Exponent highestDegreeInComplexPlane = 500;
constexpr Exponent highestImplicitDegree = 20;
constexpr std::size_t mostSliders = 8;
constexpr std::size_t heaviest = 30'000;

Message tooLarge(Role role) {
    return role == Role::Result
               ? Message("result-too-large-to-plot", "The result is too large to plot.")
               : Message("too-large-to-plot", "%1 is too large to plot, or is not written as a plain formula.")
                     .with(role == Role::P ? "P" : "Q");
}

class Composer {
public:
    explicit Composer(const Sketch& sketch) : m_sketch(sketch) {}

    Scene run() {
        chooseAxes();
        if (m_scene.sliders.size() > mostSliders) {
            return {.obstacles = {Message("too-many-sliders", "There are too many variables to plot.")}};
        }
        for (const Sketch::Subject& subject : m_sketch.subjects) {
            attempt(subject.role, [&] { add(subject); });
        }
        if (m_sketch.isComplexPlane) {
            turnToComplexPlane();
        } else {
            attempt(Role::P, [this] { addCrossings(); });
            attempt(Role::P, [this] { addOperation(); });
        }
        std::ranges::stable_sort(m_scene.features, {},
                                 [](const Feature& each) { return std::pair(each.role, each.x.value); });
        m_scene.firstView = firstViewOf(m_scene, m_scene.firstView.width, m_scene.firstView.height);
        if (!m_scene.firstView.isResolvable()) {
            return {.obstacles = {
                        Message("beyond-plotting", "The numbers are too large, or too close together, to plot.")}};
        }
        return m_scene;
    }

private:
    void obstruct(const Message& reason) { m_scene.obstacles.push_back(reason); }

    template <typename Work>
    void attempt(Role role, Work work) {
        try {
            work();
        } catch (const Failure& failure) {
            obstruct(failure.error().code == ErrorCode::DivisionByZero
                         ? Message("undefined-for-sliders", "With these values, something divides by zero.")
                         : tooLarge(role));
        } catch (const std::exception&) {
            obstruct(tooLarge(role));
        }
    }

    void chooseAxes() {
        std::set<Variable> all;
        for (const auto& [role, expression] : m_sketch.subjects) {
            const std::vector<Variable> own = variablesOf(expression.root());
            const bool hasY = std::ranges::count(own, Variable("y")) > 0;
            const bool hasX = std::ranges::count(own, Variable("x")) > 0;
            if (!m_upward && expression.root().is(Kind::Equation) && !m_sketch.isComplexPlane &&
                ((hasX && hasY) || (own.size() == 2 && !hasX))) {
                m_across = hasX ? Variable("x") : own.front();
                m_upward = hasX ? Variable("y") : own.back();
            }
            all.insert(own.begin(), own.end());
        }
        if (!m_upward) {
            m_across = m_sketch.variable.value_or(all.empty() || all.contains(m_across) ? m_across : *all.begin());
        }
        fillOtherLetters(all);
        m_scene.across = expressionOf(m_across);
        m_scene.upward = m_upward ? std::optional(expressionOf(*m_upward)) : std::nullopt;
        m_scene.hasEqualScales = m_upward.has_value();
    }

    void fillOtherLetters(const std::set<Variable>& all) {
        for (const Variable& variable : all) {
            const auto given = m_sketch.given.find(variable);
            const auto slider = m_sketch.sliders.find(variable);
            if (variable == m_across || variable == m_upward) {
                continue;
            }
            if (given != m_sketch.given.end() && !hasVariable(given->second)) {
                m_values.emplace(variable, given->second);
            } else {
                m_values.emplace(variable, expressionOf(slider == m_sketch.sliders.end() ? 1 : slider->second));
                m_scene.sliders.push_back(variable);
            }
        }
    }

    void add(const Sketch::Subject& subject) {
        if (subject.expression.weight() > heaviest) {
            failOverBudget();
        }
        const Evaluation evaluation = evaluateWithinBudget(substituted(subject.expression, m_values));
        const Function function{evaluation.value, evaluation.productOfDivisors()};
        const RationalFunction& value = function.value;
        const bool isRelation =
            m_upward && (value.numerator().mentions(*m_upward) || subject.expression.root().is(Kind::Equation));
        const Exponent degree =
            value.numerator().degree() + 2 * std::max(value.denominator().degree(), function.divisors.degree());
        const Exponent highest = m_sketch.isComplexPlane ? highestDegreeInComplexPlane : highestDegree;
        if (degree > (isRelation ? highestImplicitDegree : highest)) {
            failOverBudget();
        }
        // The result of an operation on curves is no curve, and one that only changes the form would hide P.
        const auto p = m_functions.find(Role::P);
        if (subject.role == Role::Result && (m_upward || (p != m_functions.end() && p->second.value == value))) {
            return;
        }
        if (isRelation && m_upward) {
            addRelation(subject, {squarefreePart(value.numerator()), m_across, *m_upward});
            return;
        }
        if (!m_sketch.isComplexPlane) {
            addGraph(subject.role, oneSideOf(subject.expression), function, m_across, m_scene);
        }
        m_functions.emplace(subject.role, function);
    }

    void addRelation(const Sketch::Subject& subject, const ImplicitCurve& curve) {
        if (curve.polynomial.isConstant()) {
            obstruct(curve.polynomial.isZero() ? Message("holds-everywhere", "This equation holds at every point.")
                                               : Message("holds-nowhere", "This equation holds at no point."));
            return;
        }
        const std::size_t known = m_scene.features.size();
        addFeatures(subject.role, curve, m_scene);
        if (m_scene.features.size() == known && curve.linesIn({}).empty()) {
            obstruct(Message("no-points-near", "No point near the origin satisfies this equation."));
        }
        m_scene.curves.push_back({subject.role, subject.expression, curve});
        m_relations.emplace(subject.role, curve.polynomial);
    }

    void addCrossings() {
        if (m_upward) {
            for (const auto& [role, function] : m_functions) {
                m_relations.emplace(role,
                                    function.value.numerator() - Polynomial(*m_upward) * function.value.denominator());
            }
            if (m_relations.contains(Role::P) && m_relations.contains(Role::Q)) {
                addMeetings({m_relations.at(Role::P), m_across, *m_upward}, m_relations.at(Role::Q), m_scene);
            }
        } else if (m_functions.contains(Role::P) && m_functions.contains(Role::Q)) {
            addMeetings(m_functions.at(Role::P), m_functions.at(Role::Q), m_scene);
        }
    }

    std::optional<Rational> numberOf(const Expression& expression) const {
        const Expression filled = substituted(expression, m_values);
        return hasVariable(filled) ? std::nullopt
                                   : std::optional(evaluateWithinBudget(filled).value.numerator().content());
    }

    void addOperation() {
        for (const Expression& point : m_sketch.points ? partsOf(*m_sketch.points) : Expressions()) {
            const auto x = numberOf(part(point, 0));
            if (const auto y = numberOf(part(point, 1)); x && y) {
                m_scene.features.push_back({Role::Result, {Feature::Trait::Given}, coordinateOf(*x), coordinateOf(*y)});
            }
        }
        if (!m_functions.contains(Role::P)) {
            return;
        }
        if (m_sketch.shaded) {
            const auto from = numberOf(m_sketch.shaded->first);
            if (const auto to = numberOf(m_sketch.shaded->second); from && to) {
                m_scene.shaded = {std::min(*from, *to).toDouble(), std::max(*from, *to).toDouble()};
            }
        }
        if (const auto given = m_sketch.given.find(m_across); given != m_sketch.given.end()) {
            if (const auto x = numberOf(given->second)) {
                addTangent(m_functions.at(Role::P).value, *x);
            }
        }
    }

    void addTangent(const RationalFunction& function, const Rational& x) {
        const std::map<Variable, RationalFunction> there = {{m_across, Polynomial(x)}};
        const Polynomial y = function.evaluate(there).numerator();
        const Polynomial tangent =
            y + function.derivative(m_across).evaluate(there).numerator() * (Polynomial(m_across) - x);
        m_scene.features.push_back({Role::P, {Feature::Trait::Given}, coordinateOf(x), coordinateOf(y.content())});
        m_scene.curves.push_back({Role::Tangent, expressionOf(tangent), Graph(tangent, {}, {})});
    }

    void turnToComplexPlane() {
        m_scene.across = Expression(Kind::Word, "Re");
        m_scene.upward = Expression(Kind::Word, "Im");
        m_scene.hasEqualScales = true;
        if (m_functions.contains(Role::P)) {
            attempt(Role::P, [this] { addComplexRoots(m_functions.at(Role::P), m_scene); });
        }
        if (m_scene.isEmpty() && m_scene.obstacles.empty()) {
            obstruct(Message("no-roots-to-plot", "There are no roots to show."));
        }
    }

    const Sketch& m_sketch;
    Scene m_scene;
    Variable m_across{"x"};
    std::optional<Variable> m_upward;
    std::map<Variable, Expression> m_values;
    std::map<Role, Function> m_functions;
    std::map<Role, Polynomial> m_relations;
};

Polyline shadingOf(const Graph& graph, const Extent& bounds, const View& view) {
    const Extent across{std::max(bounds.low, view.x.widened(1).low), std::min(bounds.high, view.x.widened(1).high)};
    const Extent band = view.y.widened(1);
    if (across.size() <= 0) {
        return {};
    }
    const double base = std::clamp(0.0, band.low, band.high);
    const int count = static_cast<int>(across.size() / view.x.size() * view.width) + 1;
    Polyline outline = {{across.low, base}};
    for (int index = 0; index <= count; ++index) {
        const double x = across.low + across.size() * index / count;
        outline.push_back({x, std::clamp(graph.at(x, view.y.size() / view.height), band.low, band.high)});
    }
    outline.push_back({across.high, base});
    return thinned(outline, view);
}

} // namespace

Scene sceneOf(const Sketch& sketch) {
    try {
        return Composer(sketch).run();
    } catch (const Failure& failure) {
        return {.obstacles = {failure.error().message}};
    }
}

std::vector<double> heightsAt(const Curve& curve, const std::vector<Polyline>& lines, double x, double tolerance) {
    if (const auto* graph = std::get_if<Graph>(&curve.shape)) {
        return {graph->at(x, tolerance)};
    }
    std::vector<double> heights;
    for (const Polyline& line : lines) {
        for (std::size_t index = 1; index < line.size(); ++index) {
            const Point from = line[index - 1];
            if (const Point to = line[index]; (from.x <= x) != (to.x <= x)) {
                heights.push_back(from.y + (to.y - from.y) * (x - from.x) / (to.x - from.x));
            }
        }
    }
    return heights;
}

Frame frameOf(const Scene& scene, const View& view) {
    Frame frame;
    for (const Curve& curve : scene.curves) {
        frame.lines.push_back(std::visit([&view](const auto& shape) { return shape.linesIn(view); }, curve.shape));
        if (const auto* graph = std::get_if<Graph>(&curve.shape);
            graph != nullptr && scene.shaded && curve.role == Role::P) {
            frame.shading = shadingOf(*graph, *scene.shaded, view);
        }
    }
    return frame;
}

} // namespace polycalc::plot
