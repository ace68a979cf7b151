#pragma once

#include "core/plot/implicit.h"
#include "core/plot/sampled_graph.h"
#include "core/solving/solution.h"
#include "core/syntax/expression.h"

#include <variant>

/// What a plot shows, worked out with no window.
namespace polycalc::plot {

enum class Role : std::uint8_t { P, Q, Result, Tangent, Further };

/// What is to be drawn.
struct PlotInput {
    struct Subject {
        Role role;
        Expression expression; ///< as typed, so that its holes show
    };

    std::vector<Subject> subjects{};
    std::optional<Variable> variable{};
    /// Values that the calculation has put in. One for the variable marks a point on P, with its tangent.
    std::map<Variable, Expression> given{};
    /// For the other letters; 1 where there is none.
    std::map<Variable, Rational> sliders{};
    std::optional<std::pair<Expression, Expression>> shaded{};
    /// A List of Tuples.
    std::optional<Expression> points{};
    /// Shows the roots of P in the complex plane instead.
    bool isComplexPlane = false;
    bool isModular = false;
    /// In place of subjects: what is to be solved, and its solution.
    std::optional<Expression> statement{};
    std::optional<Solution> solution{};
    /// Marks nothing that would give an answer away.
    bool isConcealed = false;
    /// The result is fitted to the points, and need not pass through them.
    bool isFit = false;
    bool showsResiduals = false;
};

struct Coordinate {
    Rational value; ///< to far more digits than a double has
    std::optional<Expression> exact{};
};

/// A point that matters.
struct Feature {
    enum class Trait : std::uint8_t {
        Root,
        Maximum,
        Minimum,
        Inflection,
        Intercept,
        Intersection,
        Hole,
        Singular,
        Extreme,
        Given,
        Solution,
        ExcludedEnd
    };

    Role role;
    std::vector<Trait> traits;
    Coordinate x;
    Coordinate y;

    Point point() const { return {x.value.toDouble(), y.value.toDouble()}; }
    bool is(Trait trait) const;
    /// (x, y) exactly, in decimals, or both with ≈ between.
    Expression coordinates() const;
    /// x, or else (x, y): exact where that is short, and else with the digits that tell places in the view apart.
    Expression label(const View& view, bool withHeight) const;
};

Message nameOf(Feature::Trait trait);

struct Line {
    Point through;
    std::optional<double> slope; ///< none if it is vertical
};

struct Curve {
    Role role;
    Expression formula; ///< an inequality, for the edge of a region
    std::variant<Graph, ImplicitCurve, SampledGraph> shape;
    std::vector<Line> asymptotes{};
};

struct Scene {
    std::vector<Curve> curves{};
    std::vector<Feature> features{};
    /// They only shape the first view.
    std::vector<Feature> unmarked{};
    Expression horizontal = Expression(Kind::Variable, "x");
    std::optional<Expression> vertical{};
    std::vector<Variable> sliders{};
    /// Between P and the axis.
    std::optional<Extent> shaded{};
    /// The stretches of the horizontal axis that solve a statement; an end may be infinite.
    std::vector<Extent> solved{};
    /// Where two sides meet, above or below a solution on the axis.
    std::vector<Point> meetings{};
    /// A statement in both axes' variables, to be shaded where it holds.
    std::optional<Expression> region{};
    /// The points of a fit, or too many to be features. The first view is theirs.
    std::vector<Point> data{};
    bool showsResiduals = false;
    bool hasEqualScales = false;
    /// For a picture of the usual shape.
    View firstView{};
    /// The curves in and round the first view, roughly.
    std::vector<Polyline> sketch{};
    /// Why something, or everything, is not drawn.
    std::vector<Message> warnings{};

    bool isEmpty() const { return curves.empty() && features.empty() && data.empty(); }
    void markOnly(std::initializer_list<Feature::Trait> traits);
};

/// Never throws: what cannot be drawn becomes a warning.
Scene sceneOf(const PlotInput& input);

/// It holds the points that matter, with some room round them.
View firstViewOf(const Scene& scene, double width, double height);

/// A scene's curves sampled for one view, in the coordinates of the plane.
struct Frame {
    std::vector<std::vector<Polyline>> lines{}; ///< for each curve
    Polyline shading{};
    /// Rectangles, by two opposite corners.
    std::vector<std::pair<Point, Point>> region{};
    std::vector<Point> dots{};
    /// Upright lines, by their ends.
    std::vector<std::pair<Point, Point>> residuals{};
};

/// Where the curve passes `x`; for an equation, read from its sampled lines.
std::vector<double> heightsAt(const Curve& curve, const std::vector<Polyline>& lines, double x, double tolerance);

Frame frameOf(const Scene& scene, const View& view);

} // namespace polycalc::plot
