#include "core/algebra/fields/number_field.h"

#include "core/algebra/balanced_fold.h"
#include "core/algebra/resultant.h"
#include "core/algebra/size_estimate.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <ranges>
#include <utility>

namespace polycalc {
namespace {

Polynomial sumOf(std::vector<Polynomial> terms) {
    return balancedFold(std::move(terms), Polynomial(), std::plus());
}

} // namespace

Exponent NumberField::degree() const {
    Exponent product = 1;
    for (const Generator& generator : m_generators) {
        product *= generator.degree;
    }
    return product;
}

void NumberField::requireLowDegree() const {
    if (degree() > limits::dividingFieldDegree) {
        failPast(Limit::DividingFieldDegree);
    }
}

NumberField NumberField::subfield(const std::function<bool(const Generator&)>& isWanted) const {
    NumberField field(m_highestDegree);
    for (const Generator& each : m_generators | std::views::reverse) {
        const auto needsIt = [&each](const Generator& later) {
            return later.relation.mentions(each.variable) || later.radicand.mentions(each.variable);
        };
        if (isWanted(each) || std::ranges::any_of(field.m_generators, needsIt)) {
            field.m_generators.insert(field.m_generators.begin(), each);
        }
    }
    return field;
}

NumberField NumberField::subfieldOf(const Polynomial& polynomial) const {
    return subfield([&polynomial](const Generator& each) { return polynomial.mentions(each.variable); });
}

Polynomial NumberField::reduced(const Polynomial& polynomial) const {
    Polynomial rest = polynomial;
    for (const Generator& each : m_generators | std::views::reverse) {
        if (rest.degree(each.variable) >= each.degree) {
            rest = polycalc::divide(rest, each.relation, each.variable).remainder;
        }
    }
    return rest;
}

Polynomial NumberField::inverse(const Polynomial& scalar) const {
    if (scalar.isConstant()) {
        return Field::inverse(scalar);
    }
    const NumberField field = subfieldOf(scalar);
    if (scalar.termCount() > 1) {
        field.requireLowDegree();
    }
    const Generator& top = field.m_generators.back();
    const Variable& g = top.variable;
    if (top.degree == 2) {
        const Polynomial otherRoot = Polynomial(g) - top.relation.derivative(g);
        const Polynomial partner = reduced(scalar.evaluate({{g, otherRoot}}));
        return reduced(partner * inverse(reduced(scalar * partner)));
    }
    // Euclid's algorithm, with the multiples of the scalar that each remainder is.
    Polynomial previous = top.relation;
    Polynomial current = scalar;
    Polynomial previousFactor;
    Polynomial currentFactor = 1;
    while (true) {
        const Polynomial scale = inverse(current.coefficientsIn(g).front().second);
        current = reduced(current * scale);
        currentFactor = reduced(currentFactor * scale);
        if (current == 1) {
            return currentFactor;
        }
        const Division division = polycalc::divide(previous, current, g);
        previous = std::exchange(current, reduced(division.remainder));
        previousFactor = std::exchange(currentFactor, reduced(previousFactor - division.quotient * currentFactor));
    }
}

Polynomial NumberField::power(const Polynomial& base, Exponent exponent) const {
    if (!hasGenerators(base) || exponent <= 1) {
        return pow(base, exponent);
    }
    std::vector<Polynomial> monomials;
    std::ranges::transform(collectedTermsOf(base), std::back_inserter(monomials), &Term::monomial);
    requireRoomForProduct({{sumOf(std::move(monomials)), exponent}});
    Polynomial result = base;
    for (auto bit = static_cast<int>(std::bit_width(static_cast<std::uint64_t>(exponent))) - 2; bit >= 0; --bit) {
        // The powers of a root of unity stay short. Once digits have piled up, they go on doubling.
        constexpr double manyDigits = 1000;
        if (const double digits = result.leadingCoefficient().digitCount(); digits > manyDigits) {
            requireRoomFor(0, digits * static_cast<double>(result.termCount()) * std::exp2(bit + 1));
        }
        result = reduced(result * result);
        result = (exponent >> bit) % 2 == 1 ? reduced(result * base) : result;
    }
    return result;
}

Division NumberField::divide(const Polynomial& dividend, const Polynomial& divisor,
                             const std::optional<Variable>& first) const {
    if (!hasGenerators(dividend) && !hasGenerators(divisor)) {
        return Field::divide(dividend, divisor, first);
    }
    const Term lead = leadingTermOf(divisor, first);
    const Polynomial scale = inverse(lead.coefficient);
    if (isScalar(divisor)) {
        return {reduced(dividend * scale), {}};
    }
    if (divisor != lead.coefficient * lead.monomial &&
        dividend.wideDegree() - divisor.wideDegree() > limits::factoringDegree) {
        failPast(Limit::FactoringDegree);
    }
    const Polynomial monicDivisor = reduced(divisor * scale);
    std::vector<Polynomial> whole;
    std::vector<Polynomial> remainder;
    for (Polynomial rest = dividend; !rest.isZero();) {
        const auto [coefficient, monomial] = leadingTermOf(rest, first);
        if (const Polynomial times = polycalc::divide(monomial, lead.monomial).quotient; times.isZero()) {
            rest -= remainder.emplace_back(coefficient * monomial);
        } else {
            rest -= reduced(whole.emplace_back(coefficient * times) * monicDivisor);
        }
    }
    return {reduced(sumOf(std::move(whole)) * scale), sumOf(std::move(remainder))};
}

Polynomial NumberField::norm(Polynomial polynomial) const {
    requireLowDegree();
    for (const Generator& each : m_generators | std::views::reverse) {
        polynomial = reduced(resultant(each.relation, polynomial, each.variable));
    }
    return polynomial;
}

bool NumberField::hasImaginaryUnit() const {
    return std::ranges::count(m_generators, Generator::Form::ImaginaryUnit, &Generator::form) > 0;
}

Polynomial NumberField::imaginaryPart(const Polynomial& polynomial) const {
    const auto unit = std::ranges::find(m_generators, Generator::Form::ImaginaryUnit, &Generator::form);
    return unit == m_generators.end() ? Polynomial() : polynomial.derivative(unit->variable);
}

Polynomial NumberField::realPart(const Polynomial& polynomial) const {
    const auto unit = std::ranges::find(m_generators, Generator::Form::ImaginaryUnit, &Generator::form);
    return unit == m_generators.end() ? polynomial
                                      : polynomial - Polynomial(unit->variable) * imaginaryPart(polynomial);
}

} // namespace polycalc
