#pragma once

#include "core/algebra/leading_series.h"
#include "core/operations/evaluator.h"

namespace polycalc {

/// Finds the highest terms of a tree, and so its degree, or that it is zero.
/// It expands a sum only where all the highest terms cancel.
class LeadingTerms {
public:
    LeadingTerms(Calculation& calculation, std::optional<Variable> variable)
        : m_evaluator(calculation), m_arithmetic(std::move(variable)) {}

    LeadingSeries of(Node node);

private:
    LeadingSeries ofSum(Node node);
    LeadingSeries expanded(Node node) { return m_arithmetic.seriesOf(m_evaluator.valueOf(node)); }
    LeadingSeries opposite(const LeadingSeries& series) const;

    Evaluator m_evaluator;
    LeadingArithmetic m_arithmetic;
};

} // namespace polycalc
