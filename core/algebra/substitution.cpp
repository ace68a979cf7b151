#include "core/algebra/fields/field.h"
#include "core/algebra/size_estimate.h"

#include <algorithm>
#include <span>

namespace polycalc {
namespace {

class Substitution {
public:
    Substitution(const Field& field, const std::map<Variable, RationalFunction>& values)
        : m_field(field), m_values(values) {}

    RationalFunction applyTo(const Polynomial& polynomial) {
        const auto variable = std::ranges::find_if(polynomial.variables(),
                                                   [this](const Variable& each) { return m_values.contains(each); });
        if (variable == polynomial.variables().end()) {
            return polynomial;
        }
        const auto coefficients = polynomial.coefficientsIn(*variable);
        const RationalFunction& value = m_values.at(*variable);
        if (m_field.isRational()) { // another field's powers are smaller, and judged by itself
            requireRoomForProduct({{value.numerator(), coefficients.front().first}});
            requireRoomForProduct({{value.denominator(), coefficients.front().first}});
        }
        return m_field.inLowestTerms(overLowestPower(coefficients, *variable) *
                                     power(*variable, coefficients.back().first));
    }

private:
    /// Horner's rule on halves, so that the large multiplications are few and balanced.
    RationalFunction overLowestPower(std::span<const std::pair<Exponent, Polynomial>> terms, const Variable& variable) {
        if (terms.size() == 1) {
            return applyTo(terms.front().second);
        }
        const auto high = terms.first(terms.size() / 2);
        const auto low = terms.subspan(high.size());
        return m_field.inLowestTerms(overLowestPower(high, variable) *
                                         power(variable, high.back().first - low.back().first) +
                                     overLowestPower(low, variable));
    }

    const RationalFunction& power(const Variable& variable, Exponent exponent) {
        const auto [entry, isNew] = m_powers.try_emplace({exponent, variable});
        if (isNew) {
            const RationalFunction& value = m_values.at(variable);
            entry->second = m_field.isRational()
                                ? pow(value, exponent)
                                : m_field.fraction(m_field.power(value.numerator(), exponent),
                                                   m_field.power(m_field.reduced(value.denominator()), exponent));
        }
        return entry->second;
    }

    const Field& m_field;
    const std::map<Variable, RationalFunction>& m_values;
    std::map<std::pair<Exponent, Variable>, RationalFunction> m_powers;
};

} // namespace

Polynomial Polynomial::evaluate(const std::map<Variable, Polynomial>& values) const {
    return RationalFunction(*this).evaluate({values.begin(), values.end()}).numerator();
}

RationalFunction RationalFunction::evaluate(const std::map<Variable, RationalFunction>& values) const {
    return rationalField().substitute(*this, values);
}

RationalFunction Field::substitute(const RationalFunction& function,
                                   const std::map<Variable, RationalFunction>& values) const {
    Substitution substitution(*this, values);
    return ratio(substitution.applyTo(function.numerator()), substitution.applyTo(function.denominator()));
}

} // namespace polycalc
