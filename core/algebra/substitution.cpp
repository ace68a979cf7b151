#include "core/algebra/rational_function.h"
#include "core/algebra/size_estimate.h"

#include <algorithm>
#include <span>

namespace polycalc {
namespace {

class Substitution {
public:
    explicit Substitution(const std::map<Variable, RationalFunction>& values) : m_values(values) {}

    RationalFunction applyTo(const Polynomial& polynomial) {
        const auto variable = std::ranges::find_if(polynomial.variables(),
                                                   [this](const Variable& each) { return m_values.contains(each); });
        if (variable == polynomial.variables().end()) {
            return polynomial;
        }
        const auto coefficients = polynomial.coefficientsIn(*variable);
        const RationalFunction& value = m_values.at(*variable);
        requireRoomForProduct({{value.numerator(), coefficients.front().first}});
        requireRoomForProduct({{value.denominator(), coefficients.front().first}});
        return overLowestPower(coefficients, *variable) * power(*variable, coefficients.back().first);
    }

private:
    /// Horner's rule on halves, so that the large multiplications are few and balanced.
    RationalFunction overLowestPower(std::span<const std::pair<Exponent, Polynomial>> terms, const Variable& variable) {
        if (terms.size() == 1) {
            return applyTo(terms.front().second);
        }
        const auto high = terms.first(terms.size() / 2);
        const auto low = terms.subspan(high.size());
        return overLowestPower(high, variable) * power(variable, high.back().first - low.back().first) +
               overLowestPower(low, variable);
    }

    const RationalFunction& power(const Variable& variable, Exponent exponent) {
        const auto [entry, isNew] = m_powers.try_emplace({exponent, variable});
        if (isNew) {
            entry->second = pow(m_values.at(variable), exponent);
        }
        return entry->second;
    }

    const std::map<Variable, RationalFunction>& m_values;
    std::map<std::pair<Exponent, Variable>, RationalFunction> m_powers;
};

} // namespace

Polynomial Polynomial::evaluate(const std::map<Variable, Polynomial>& values) const {
    return RationalFunction(*this).evaluate({values.begin(), values.end()}).numerator();
}

RationalFunction RationalFunction::evaluate(const std::map<Variable, RationalFunction>& values) const {
    Substitution substitution(values);
    return substitution.applyTo(m_numerator) / substitution.applyTo(m_denominator);
}

} // namespace polycalc
