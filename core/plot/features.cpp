#include "core/plot/features.h"

#include "core/algebra/division.h"
#include "core/algebra/resultant.h"
#include "core/plot/ticks.h"
#include "core/presentation/closed_forms.h"
#include "core/presentation/values.h"

#include <algorithm>

namespace polycalc::plot {
namespace {

using Trait = Feature::Trait;

constexpr int workingDigits = 30;

/// a + b·√d, if the root has that form; for a complex one, d is negative.
std::optional<Surd> surdOf(const Root& root) {
    const auto* form = root.exact ? std::get_if<RadicalForm>(&*root.exact) : nullptr;
    if (form == nullptr || form->parts.size() > 1 || (form->parts.size() == 1 && !form->parts[0].radicand.b.isZero())) {
        return std::nullopt;
    }
    return form->parts.empty() ? Surd{form->centre}
                               : Surd{form->centre, form->parts[0].sign, form->parts[0].radicand.a};
}

Expression formOf(const Surd& surd) {
    return surd.b.isZero()
               ? expressionOf(surd.a)
               : ClosedFormPresenter().expressionOf(RadicalForm{surd.a, {{surd.b.sign(), {surd.b * surd.b * surd.d}}}});
}

struct RealRoot {
    Coordinate place;
    Exponent multiplicity;
    std::optional<Surd> surd;
};

std::vector<RealRoot> realRootsOf(const Polynomial& polynomial) {
    std::vector<RealRoot> roots;
    for (const Root& root : polynomial.isConstant() ? std::vector<Root>() : rootsOf(polynomial, workingDigits)) {
        if (root.im.digits == "0") {
            const std::optional<Surd> surd = surdOf(root);
            roots.push_back(
                {{surd && surd->b.isZero() ? surd->a : root.re.value(),
                  root.exact ? std::optional(ClosedFormPresenter().expressionOf(*root.exact)) : std::nullopt},
                 root.multiplicity,
                 surd});
        }
    }
    return roots;
}

Surd valueAt(const Polynomial& polynomial, const Surd& x) {
    const DensePolynomial dense(polynomial);
    Surd value{0, 0, x.d};
    for (Exponent power = dense.degree(); power >= 0; --power) {
        value = {value.a * x.a + value.b * x.b * x.d + dense.coefficient(power), value.a * x.b + value.b * x.a, x.d};
    }
    return value;
}

Rational valueAt(const Polynomial& polynomial, const Rational& x) {
    return DensePolynomial(polynomial).evaluate(x);
}

Coordinate heightAt(const RationalFunction& function, const RealRoot& x) {
    Coordinate y{valueAt(function.numerator(), x.place.value) / valueAt(function.denominator(), x.place.value)};
    if (x.surd) {
        const Surd numerator = valueAt(function.numerator(), *x.surd);
        const Surd denominator = valueAt(function.denominator(), *x.surd);
        const Rational norm = denominator.a * denominator.a - denominator.b * denominator.b * denominator.d;
        const Surd exact{(numerator.a * denominator.a - numerator.b * denominator.b * denominator.d) / norm,
                         (numerator.b * denominator.a - numerator.a * denominator.b) / norm, denominator.d};
        y = {exact.b.isZero() ? exact.a : y.value, formOf(exact)};
    }
    return y;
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

std::vector<RealRoot> definedRootsOf(const Polynomial& polynomial, const Polynomial& divisors) {
    return realRootsOf(withoutFactorsOf(polynomial, divisors));
}

/// The sign of a function just to the right of one of its roots.
int signAfter(const RationalFunction& function, const RealRoot& root, const Variable& variable) {
    Polynomial derivative = function.numerator();
    for (Exponent order = 0; order < root.multiplicity; ++order) {
        derivative = derivative.derivative(variable);
    }
    return valueAt(derivative, root.place.value).sign() * valueAt(function.denominator(), root.place.value).sign();
}

bool nearlyVanishes(const Polynomial& polynomial, const std::map<Variable, Polynomial>& point) {
    Rational size;
    for (Polynomial rest = polynomial; !rest.isZero(); rest = rest.rest()) {
        size += abs(rest.leadingTerm().evaluate(point).content());
    }
    return abs(polynomial.evaluate(point).content()) <= size * pow(Rational(10), 4 - workingDigits);
}

/// Each coordinate is a root of a resultant; they are paired by putting them in.
void addCommonZeros(Role role, Trait trait, const ImplicitCurve& curve, const Polynomial& other, Scene& scene) {
    constexpr Exponent highestProduct = 60;
    const CommonDivisor split = splitCommonDivisor(curve.polynomial, other);
    if (split.left.isConstant() || split.right.isConstant() ||
        split.left.degree() * split.right.degree() > highestProduct) {
        return;
    }
    const auto without = [&split](const Variable& variable) {
        return split.left.mentions(variable) || split.right.mentions(variable)
                   ? resultant(split.left, split.right, variable)
                   : Polynomial();
    };
    const std::vector<RealRoot> ys = realRootsOf(without(curve.horizontal));
    for (const RealRoot& x : realRootsOf(without(curve.vertical))) {
        for (const RealRoot& y : ys) {
            const std::map<Variable, Polynomial> point = {{curve.horizontal, x.place.value},
                                                          {curve.vertical, y.place.value}};
            if (nearlyVanishes(split.left, point) && nearlyVanishes(split.right, point)) {
                const bool isSingular = trait == Trait::Extreme &&
                                        nearlyVanishes(curve.polynomial.derivative(curve.horizontal), point) &&
                                        nearlyVanishes(curve.polynomial.derivative(curve.vertical), point);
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
    if (!contains(exact.root(), Kind::Root) && !contains(exact.root(), Kind::Quotient) &&
        !contains(exact.root(), Kind::Call)) {
        return exact;
    }
    const bool isRounded = !roundToDigits(x.value, digits).isExact || !roundToDigits(y.value, digits).isExact;
    return {isRounded ? Kind::Approximation : Kind::Equation, {exact, decimal}};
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
    case Trait::Given:
        break;
    }
    return Message("trait-given", "given point");
}

Coordinate coordinateOf(const Rational& value) {
    return {value, expressionOf(value)};
}

void addGraph(Role role, const Expression& formula, const Function& function, const Variable& variable, Scene& scene) {
    const RationalFunction& f = function.value;
    const Polynomial excluded = function.divisors * f.denominator();
    const auto mark = [&](Trait trait, const RealRoot& x) {
        add({role, {trait}, x.place, heightAt(f, x)}, scene, true);
    };
    for (const RealRoot& root : definedRootsOf(f.numerator(), excluded)) {
        add({role, {Trait::Root}, root.place, coordinateOf(0)}, scene, true);
    }
    std::vector<double> turns;
    const RationalFunction slope = f.derivative(variable);
    for (const RealRoot& root : definedRootsOf(slope.numerator(), excluded)) {
        if (root.multiplicity % 2 == 1) {
            mark(signAfter(slope, root, variable) > 0 ? Trait::Minimum : Trait::Maximum, root);
            turns.push_back(root.place.value.toDouble());
        }
    }
    for (const RealRoot& root : definedRootsOf(slope.derivative(variable).numerator(), excluded)) {
        if (root.multiplicity % 2 == 1) {
            mark(Trait::Inflection, root);
        }
    }
    if (!DensePolynomial(excluded).coefficient(0).isZero()) {
        mark(Trait::Intercept, {coordinateOf(0), 1, Surd{0}});
    }
    for (const RealRoot& hole : definedRootsOf(function.divisors, f.denominator())) {
        mark(Trait::Hole, hole);
        turns.push_back(hole.place.value.toDouble());
    }
    std::vector<double> poles;
    std::vector<Line> asymptotes;
    for (const RealRoot& pole : realRootsOf(f.denominator())) {
        asymptotes.push_back({{poles.emplace_back(pole.place.value.toDouble()), 0}, std::nullopt});
    }
    if (const DensePolynomial quotient(divide(f.numerator(), f.denominator()).quotient);
        !f.isPolynomial() && quotient.degree() <= 1) {
        asymptotes.push_back({{0, quotient.coefficient(0).toDouble()}, quotient.coefficient(1).toDouble()});
    }
    scene.curves.push_back({role, formula, Graph(f, turns, poles), asymptotes});
}

void addIntersections(const Function& p, const Function& q, Scene& scene) {
    const Polynomial excluded = p.divisors * q.divisors * p.value.denominator() * q.value.denominator();
    for (const RealRoot& x : definedRootsOf((p.value - q.value).numerator(), excluded)) {
        add({Role::P, {Trait::Intersection}, x.place, heightAt(p.value, x)}, scene, true);
    }
}

void addFeatures(Role role, const ImplicitCurve& curve, Scene& scene) {
    for (const Variable& variable : {curve.vertical, curve.horizontal}) {
        addCommonZeros(role, Trait::Intercept, curve, Polynomial(variable), scene);
    }
    for (const Variable& variable : {curve.vertical, curve.horizontal}) {
        addCommonZeros(role, Trait::Extreme, curve, curve.polynomial.derivative(variable), scene);
    }
}

void addIntersections(const ImplicitCurve& p, const Polynomial& q, Scene& scene) {
    addCommonZeros(Role::P, Trait::Intersection, p, q, scene);
}

void addComplexRoots(const Function& function, Scene& scene) {
    const Polynomial numerator = withoutFactorsOf(function.value.numerator(), function.divisors);
    for (const Root& root : numerator.isConstant() ? std::vector<Root>() : rootsOf(numerator, workingDigits)) {
        Feature feature{Role::P, {Trait::Root}, {root.re.value()}, {root.im.value()}};
        if (const auto surd = surdOf(root)) {
            const bool isComplex = surd->d < 0;
            feature.x.exact = formOf(isComplex ? Surd{surd->a} : *surd);
            feature.y.exact = formOf(isComplex ? Surd{0, surd->b, -surd->d} : Surd{0});
        }
        scene.features.push_back(std::move(feature));
    }
}

} // namespace polycalc::plot
