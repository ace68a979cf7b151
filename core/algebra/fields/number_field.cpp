#include "core/algebra/fields/number_field.h"

#include "core/algebra/balanced_fold.h"
#include "core/algebra/fields/local_images.h"
#include "core/algebra/resultant.h"
#include "core/algebra/size_estimate.h"

#include <algorithm>
#include <bit>
#include <ranges>

namespace polycalc {
namespace {

Polynomial sumOf(std::vector<Polynomial> terms) {
    return balancedFold(std::move(terms), Polynomial(), std::plus());
}

Polynomial leadingCoefficientIn(const Polynomial& polynomial, const Variable& variable) {
    return polynomial.coefficientsIn(variable).front().second;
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
        const Polynomial scale = inverse(leadingCoefficientIn(current, g));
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

Polynomial NumberField::contentIn(const Polynomial& polynomial, const Variable& variable) const {
    Polynomial content;
    for (const auto& [exponent, coefficient] : polynomial.coefficientsIn(variable)) {
        content = isScalar(coefficient) ? 1 : gcd(content, coefficient);
        if (isScalar(content)) {
            return 1;
        }
    }
    return content;
}

/// By a sequence of primitive remainders in one unknown, whose coefficients hold the others.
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
    const Variable x = unknownsOf(left).front();
    const Polynomial leftContent = contentIn(left, x);
    const Polynomial rightContent = contentIn(right, x);
    Polynomial previous = quotient(left, leftContent);
    Polynomial current = quotient(right, rightContent);
    while (!current.isZero()) {
        const Polynomial leading = leadingCoefficientIn(current, x);
        const Exponent steps =
            isScalar(leading) ? 0 : std::max<Exponent>(previous.degree(x) - current.degree(x) + 1, 0);
        const Polynomial rest = divide(reduced(previous * power(leading, steps)), current, x).remainder;
        previous = std::exchange(current, rest.isZero() ? rest : monic(quotient(rest, contentIn(rest, x))));
    }
    return monic(reduced(previous * gcd(leftContent, rightContent)));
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
    return unit == m_generators.end() ? polynomial : polynomial.evaluate({{unit->variable, 0}});
}

} // namespace polycalc
