// Greatest common divisors over a number field: by Euclid in one unknown, and by Brown's interpolation in several.

#include "core/algebra/fields/local_images.h"
#include "core/algebra/fields/number_field.h"

#include <algorithm>
#include <span>
#include <utility>

namespace polycalc {
namespace {

using Unknowns = std::span<const Variable>;

/// The coefficient of the alphabetically first monomial in these.
Polynomial leadingCoefficientIn(Unknowns unknowns, Polynomial polynomial) {
    for (const Variable& each : unknowns) {
        polynomial = polynomial.coefficientsIn(each).front().second;
    }
    return polynomial;
}

/// The gcd of `content` and the coefficients of all monomials in these.
Polynomial contentIn(Unknowns unknowns, const Polynomial& polynomial, const NumberField& field,
                     Polynomial content = {}) {
    if (unknowns.empty()) {
        return field.monic(field.gcd(content, polynomial));
    }
    for (const auto& [exponent, coefficient] : polynomial.coefficientsIn(unknowns.front())) {
        content = content == 1 ? content : contentIn(unknowns.subspan(1), coefficient, field, content);
    }
    return content;
}

/// For operands with no factor in y alone. y comes after the others alphabetically.
Polynomial gcdByImages(const Polynomial& left, const Polynomial& right, Unknowns others, const Variable& y,
                       const NumberField& field) {
    const Polynomial leading = field.gcd(leadingCoefficientIn(others, left), leadingCoefficientIn(others, right));
    Polynomial lowest; // of the images' leading monomials: a higher one comes from an unlucky point
    Polynomial interpolant;
    Polynomial vanishing = 1;
    for (Exponent point = 1;; ++point) {
        const auto there = [&](const Polynomial& each) { return each.evaluate({{y, point}}); };
        if (there(leading).isZero()) {
            continue;
        }
        const Polynomial image = field.gcd(there(left), there(right));
        const auto [coefficient, monomial] = leadingTermOf(image, others.front());
        if (monomial == 1) {
            return 1;
        }
        if (monomial != lowest) {
            if (!lowest.isZero() && leadingTermOf(monomial + lowest, others.front()).monomial == monomial) {
                continue;
            }
            lowest = monomial;
            interpolant = 0;
            vanishing = 1;
        }
        const Polynomial gap = field.reduced(image * there(leading) * field.inverse(coefficient)) - there(interpolant);
        if (gap.isZero()) {
            Polynomial candidate = field.quotient(interpolant, contentIn(others, interpolant, field));
            if (field.divide(left, candidate, {}).remainder.isZero() &&
                field.divide(right, candidate, {}).remainder.isZero()) {
                return candidate;
            }
        }
        interpolant += gap * vanishing / there(vanishing).content();
        vanishing *= Polynomial(y) - point;
    }
}

} // namespace

Polynomial NumberField::gcd(const Polynomial& left, const Polynomial& right) const {
    if (!hasGenerators(left) && !hasGenerators(right)) {
        return Field::gcd(left, right);
    }
    if (left.isZero() || right.isZero()) {
        return monic(left + right);
    }
    if (isScalar(left) || isScalar(right) || local::areCoprime(left, right, *this)) {
        return 1;
    }
    std::vector<Variable> others;
    std::ranges::set_union(unknownsOf(left), unknownsOf(right), std::back_inserter(others));
    const Variable y = others.back();
    others.pop_back();
    if (others.empty()) {
        Polynomial previous = left;
        for (Polynomial current = monic(right); !current.isZero();) {
            previous = std::exchange(current, monic(divide(previous, current, {}).remainder));
        }
        return previous;
    }
    const Polynomial leftContent = contentIn(others, left, *this);
    const Polynomial rightContent = contentIn(others, right, *this);
    return monic(reduced(gcdByImages(quotient(left, leftContent), quotient(right, rightContent), others, y, *this) *
                         gcd(leftContent, rightContent)));
}

} // namespace polycalc
