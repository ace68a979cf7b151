#include "core/plot/features.h"

#include "core/algebra/division.h"
#include "core/algebra/resultant.h"
#include "core/evaluation/evaluate.h"
#include "core/evaluation/exact_roots.h"
#include "core/plot/ticks.h"
#include "core/presentation/radicals.h"
#include "core/presentation/values.h"
#include "core/syntax/trees.h"
#include "core/syntax/writer.h"

#include <algorithm>
#include <cmath>

namespace polycalc::plot {
namespace {

using Trait = Feature::Trait;

constexpr int workingDigits = 30;

/// A root with a closed form, in a field of its own.
struct ExactNumber {
    NumberField field;
    Polynomial value;
};

/// Nothing if it has no closed form, or one that would take long.
std::optional<ExactNumber> exactNumberOf(const ShownRoot& root, const NumberField& field) {
    if (!root.exact || contains(root.exact->root(), Kind::Cosine)) {
        return std::nullopt;
    }
    try {
        Radicals domain(field);
        const Polynomial value = evaluateWithinBudget(*root.exact, domain).value.numerator();
        return ExactNumber{domain.field(), value};
    } catch (const Failure&) {
        return std::nullopt;
    }
}

struct RealRoot {
    Coordinate place;
    Exponent multiplicity;
    std::optional<ExactNumber> number;
};

std::vector<ShownRoot> allRootsOf(const Polynomial& polynomial, const NumberField& field) {
    return isScalar(polynomial) ? std::vector<ShownRoot>() : shownRootsOf(polynomial, field, workingDigits);
}

std::vector<RealRoot> realRootsOf(const Polynomial& polynomial, const NumberField& field) {
    std::vector<RealRoot> roots;
    for (const ShownRoot& root : allRootsOf(polynomial, field)) {
        if (root.isReal()) {
            const auto number = exactNumberOf(root, field);
            const bool isRational = number && number->value.isConstant();
            roots.push_back({{isRational ? number->value.content() : root.root.re.value(), root.exact},
                             root.root.multiplicity,
                             number});
        }
    }
    return roots;
}

Rational valueAt(const Polynomial& polynomial, const Rational& x, const NumberField& field) {
    return DensePolynomial(approximated(polynomial, field)).evaluate(x);
}

Coordinate heightAt(const Function& function, const RealRoot& x, const NumberField& field) {
    const RationalFunction& f = function.value;
    if (!x.number) {
        return {valueAt(f.numerator(), x.place.value, field) / valueAt(f.denominator(), x.place.value, field)};
    }
    const auto& [own, value] = *x.number;
    return coordinateOf(own.substitute(f, {{function.variable, value}}).numerator(), own);
}

/// One point with several traits is one feature.
void add(Feature feature, Scene& scene, bool heightFollows) {
    const auto same = std::ranges::find_if(scene.features, [&](const Feature& other) {
        return other.role == feature.role && other.x.value == feature.x.value &&
               (heightFollows || other.y.value == feature.y.value);
    });
    if (same == scene.features.end()) {
        scene.features.push_back(std::move(feature));
    } else if (!same->is(feature.traits.front())) {
        same->traits.push_back(feature.traits.front());
    }
}

std::vector<RealRoot> definedRootsOf(const Polynomial& polynomial, const Polynomial& divisors,
                                     const NumberField& field) {
    return realRootsOf(field.withoutFactorsOf(polynomial, field.reduced(divisors)), field);
}

/// The sign of a function just to the right of one of its roots.
int signAfter(const RationalFunction& function, const RealRoot& root, const Variable& variable,
              const NumberField& field) {
    Polynomial derivative = function.numerator();
    for (Exponent order = 0; order < root.multiplicity; ++order) {
        derivative = derivative.derivative(variable);
    }
    return valueAt(derivative, root.place.value, field).sign() *
           valueAt(function.denominator(), root.place.value, field).sign();
}

bool nearlyVanishes(const Polynomial& exact, const std::map<Variable, Polynomial>& point, const NumberField& field) {
    const Polynomial polynomial = approximated(exact, field);
    Rational size;
    for (Polynomial rest = polynomial; !rest.isZero(); rest = rest.rest()) {
        size += abs(rest.leadingTerm().evaluate(point).content());
    }
    return abs(polynomial.evaluate(point).content()) <= size * pow(Rational(10), 4 - workingDigits);
}

/// Each coordinate is a root of a resultant; they are paired by putting them in.
void addCommonZeros(Role role, Trait trait, const ImplicitCurve& curve, const Polynomial& other,
                    const NumberField& field, Scene& scene) {
    constexpr Exponent highestProduct = 60;
    const Polynomial common = field.gcd(curve.polynomial, other);
    const CommonDivisor split{common, field.quotient(curve.polynomial, common), field.quotient(other, common)};
    if (isScalar(split.left) || isScalar(split.right) ||
        degreeOf(split.left) * degreeOf(split.right) * field.subfieldOf(split.left * split.right).degree() >
            highestProduct) {
        return;
    }
    const auto without = [&](const Variable& variable) {
        return split.left.mentions(variable) || split.right.mentions(variable)
                   ? field.reduced(resultant(split.left, split.right, variable))
                   : Polynomial();
    };
    const std::vector<RealRoot> ys = realRootsOf(without(curve.horizontal), field);
    for (const RealRoot& x : realRootsOf(without(curve.vertical), field)) {
        for (const RealRoot& y : ys) {
            const std::map<Variable, Polynomial> point = {{curve.horizontal, x.place.value},
                                                          {curve.vertical, y.place.value}};
            if (nearlyVanishes(split.left, point, field) && nearlyVanishes(split.right, point, field)) {
                const bool isSingular = trait == Trait::Extreme &&
                                        nearlyVanishes(curve.polynomial.derivative(curve.horizontal), point, field) &&
                                        nearlyVanishes(curve.polynomial.derivative(curve.vertical), point, field);
                add({role, {isSingular ? Trait::Singular : trait}, x.place, y.place}, scene, false);
            }
        }
    }
}

} // namespace

bool Feature::is(Trait trait) const {
    return std::ranges::count(traits, trait) > 0;
}

Expression Feature::coordinates() const {
    constexpr int digits = 6;
    constexpr std::size_t longestExact = 60;
    const Expression decimal(Kind::Tuple, {roundedForm(x.value, digits), roundedForm(y.value, digits)});
    if (!x.exact || !y.exact || x.exact->weight() + y.exact->weight() > longestExact) {
        return {Kind::Approximation, std::vector{decimal}};
    }
    Expression exact(Kind::Tuple, {*x.exact, *y.exact});
    if (!hasRadicals(exact.root()) && !contains(exact.root(), Kind::Quotient)) {
        return exact;
    }
    const bool isRounded = !roundToDigits(x.value, digits).isExact || !roundToDigits(y.value, digits).isExact;
    return {isRounded ? Kind::Approximation : Kind::Equation, {exact, decimal}};
}

Expression Feature::label(const View& view, bool withHeight) const {
    constexpr std::size_t longestExact = 12;
    bool isRounded = false;
    const auto shortFormOf = [&isRounded](const Coordinate& coordinate, const Extent& extent) {
        if (const auto& exact = coordinate.exact;
            exact && exact->weight() <= 4 * longestExact && write(*exact).size() <= longestExact) {
            return *exact;
        }
        const double distance = std::clamp(std::abs(coordinate.value.toDouble()) / extent.size(), 1.0, 1e12);
        const int digits = 3 + static_cast<int>(std::ceil(std::log10(distance)));
        isRounded = isRounded || !coordinate.exact || !roundToDigits(coordinate.value, digits).isExact;
        return roundedForm(coordinate.value, digits);
    };
    const Expression place =
        withHeight ? Expression(Kind::Tuple, {shortFormOf(x, view.x), shortFormOf(y, view.y)}) : shortFormOf(x, view.x);
    return isRounded ? Expression(Kind::Approximation, std::vector{place}) : place;
}

Message nameOf(Trait trait) {
    switch (trait) {
    case Trait::Root:
        return Message("trait-root", "root");
    case Trait::Maximum:
        return Message("trait-maximum", "local maximum");
    case Trait::Minimum:
        return Message("trait-minimum", "local minimum");
    case Trait::Inflection:
        return Message("trait-inflection", "inflection");
    case Trait::Intercept:
        return Message("trait-intercept", "intercept");
    case Trait::Intersection:
        return Message("trait-meeting", "meets Q");
    case Trait::Hole:
        return Message("trait-hole", "hole");
    case Trait::Singular:
        return Message("trait-singular", "singular point");
    case Trait::Extreme:
        return Message("trait-extreme", "turning point");
    case Trait::Solution:
        return Message("trait-solution", "solution");
    case Trait::ExcludedEnd:
        return Message("trait-excluded-end", "end, not included");
    case Trait::Given:
        break;
    }
    return Message("trait-given", "given point");
}

Polynomial approximated(const Polynomial& polynomial, const NumberField& field) {
    Polynomial sum;
    for (const Term& term : hasGenerators(polynomial) ? collectedTermsOf(polynomial) : std::vector<Term>()) {
        sum += field.decimalOf(term.coefficient, 2 * workingDigits).value() * term.monomial;
    }
    return hasGenerators(polynomial) ? sum : polynomial;
}

Coordinate coordinateOf(const Polynomial& scalar, const NumberField& field) {
    return {approximated(scalar, field).content(), expressionOf(scalar, field, TermOrder::Degree)};
}

void addGraph(Role role, const Expression& formula, const Function& function, const NumberField& field, Scene& scene) {
    const RationalFunction& f = function.value;
    const Variable& variable = function.variable;
    const Polynomial excluded = field.reduced(function.divisors * f.denominator());
    const auto mark = [&](Trait trait, const RealRoot& x) {
        add({role, {trait}, x.place, heightAt(function, x, field)}, scene, true);
    };
    for (const RealRoot& root : definedRootsOf(f.numerator(), excluded, field)) {
        add({role, {Trait::Root}, root.place, coordinateOf(0, field)}, scene, true);
    }
    std::vector<double> turns;
    const RationalFunction slope = field.inLowestTerms(f.derivative(variable));
    for (const RealRoot& root : definedRootsOf(slope.numerator(), excluded, field)) {
        if (root.multiplicity % 2 == 1) {
            mark(signAfter(slope, root, variable, field) > 0 ? Trait::Minimum : Trait::Maximum, root);
            turns.push_back(root.place.value.toDouble());
        }
    }
    for (const RealRoot& root :
         definedRootsOf(field.inLowestTerms(slope.derivative(variable)).numerator(), excluded, field)) {
        if (root.multiplicity % 2 == 1) {
            mark(Trait::Inflection, root);
        }
    }
    if (!excluded.evaluate({{variable, 0}}).isZero()) {
        mark(Trait::Intercept, {coordinateOf(0, field), 1, ExactNumber{field, 0}});
    }
    for (const RealRoot& hole : definedRootsOf(function.divisors, f.denominator(), field)) {
        mark(Trait::Hole, hole);
        turns.push_back(hole.place.value.toDouble());
    }
    std::vector<double> poles;
    std::vector<Line> asymptotes;
    for (const RealRoot& pole : realRootsOf(f.denominator(), field)) {
        asymptotes.push_back({{poles.emplace_back(pole.place.value.toDouble()), 0}, std::nullopt});
    }
    if (const DensePolynomial quotient(approximated(field.quotient(f.numerator(), f.denominator()), field));
        !f.isPolynomial() && quotient.degree() <= 1) {
        asymptotes.push_back({{0, quotient.coefficient(0).toDouble()}, quotient.coefficient(1).toDouble()});
    }
    const RationalFunction drawn(approximated(f.numerator(), field), approximated(f.denominator(), field));
    scene.curves.push_back({role, formula, Graph(drawn, turns, poles), asymptotes});
}

void addIntersections(const Function& p, const Function& q, const NumberField& field, Scene& scene) {
    const Polynomial excluded = p.divisors * q.divisors * p.value.denominator() * q.value.denominator();
    for (const RealRoot& x : definedRootsOf(field.inLowestTerms(p.value - q.value).numerator(), excluded, field)) {
        add({Role::P, {Trait::Intersection}, x.place, heightAt(p, x, field)}, scene, true);
    }
}

void addFeatures(Role role, const ImplicitCurve& curve, const NumberField& field, Scene& scene) {
    for (const Variable& variable : {curve.vertical, curve.horizontal}) {
        addCommonZeros(role, Trait::Intercept, curve, Polynomial(variable), field, scene);
    }
    for (const Variable& variable : {curve.vertical, curve.horizontal}) {
        addCommonZeros(role, Trait::Extreme, curve, curve.polynomial.derivative(variable), field, scene);
    }
}

void addIntersections(const ImplicitCurve& p, const Polynomial& q, const NumberField& field, Scene& scene) {
    addCommonZeros(Role::P, Trait::Intersection, p, q, field, scene);
}

void addComplexRoots(const Function& function, const NumberField& field, Scene& scene) {
    for (const ShownRoot& root :
         allRootsOf(field.withoutFactorsOf(function.value.numerator(), function.divisors), field)) {
        Feature feature{Role::P, {Trait::Root}, {root.root.re.value()}, {root.root.im.value()}};
        if (const auto number = exactNumberOf(root, field)) {
            feature.x = coordinateOf(number->field.realPart(number->value), number->field);
            feature.y = coordinateOf(number->field.imaginaryPart(number->value), number->field);
        }
        scene.features.push_back(std::move(feature));
    }
}

} // namespace polycalc::plot
