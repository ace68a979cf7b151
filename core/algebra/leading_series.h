#pragma once

#include "core/algebra/rational_function.h"

namespace polycalc {

namespace backend {
class ModularEvaluator;
}

/// The highest terms of a rational function along a random line, modulo a random prime. It gives the degree of
/// (x + 1)^1000000000 - x^1000000000 with no expansion, and errs with a chance of about 2⁻⁶⁰.
struct LeadingSeries {
    Rational degree;
    /// Those that are known, from the leading one down; none for zero.
    std::vector<unsigned long> coefficients;

    bool isZero() const { return coefficients.empty(); }
};

class LeadingArithmetic {
public:
    /// For the degree in one variable, or else the total degree.
    explicit LeadingArithmetic(std::optional<Variable> variable);

    LeadingSeries seriesOf(const RationalFunction& function) const;
    LeadingSeries product(const LeadingSeries& left, const LeadingSeries& right) const;
    LeadingSeries power(const LeadingSeries& base, Exponent exponent) const;
    /// Nothing where every known term cancels.
    std::optional<LeadingSeries> sum(const std::vector<LeadingSeries>& terms) const;

private:
    LeadingSeries seriesOf(const Polynomial& polynomial) const;

    std::optional<Variable> m_variable;
    std::shared_ptr<const backend::ModularEvaluator> m_evaluator;
};

} // namespace polycalc
