#pragma once

#include "core/algebra/leading_series.h"
#include "core/evaluation/evaluate.h"

namespace polycalc {

/// Finds the highest terms of a tree, and so its degree, or that it is zero.
/// It expands a sum only where all the highest terms cancel.
class LeadingTerms {
public:
    LeadingTerms(Environment environment, std::optional<Variable> variable)
        : m_environment(std::move(environment)), m_arithmetic(std::move(variable)) {}

    LeadingSeries of(Node node);

private:
    LeadingSeries ofSum(Node node);
    LeadingSeries expanded(Node node) { return m_arithmetic.seriesOf(evaluate(node, m_environment)); }
    LeadingSeries opposite(const LeadingSeries& series) const;

    Environment m_environment;
    LeadingArithmetic m_arithmetic;
};

} // namespace polycalc
