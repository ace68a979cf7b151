#pragma once

#include "core/algebra/backend/flint.h"

#include <vector>

namespace polycalc::backend {

/// An integer polynomial, ready to be evaluated in ball arithmetic without paying for the powers that it lacks.
class BallPolynomial {
public:
    /// The coefficient of tᵒʳᵈᵉʳ in p(z + t): the derivative of that order over its factorial.
    explicit BallPolynomial(const IntegerPolynomial& polynomial, ulong order = 0);

    ComplexBall at(const ComplexBall& point, slong precision) const;
    /// Whether so many evaluations take long enough to be worth several threads.
    bool isCostly(std::size_t evaluations, slong precision) const;

private:
    // It is z^lowest · deflated(z^stride).
    IntegerPolynomial m_deflated;
    ulong m_lowest = 0;
    ulong m_stride = 1;
    std::vector<slong> m_powers; ///< those of `m_deflated`, falling, if they are few
};

} // namespace polycalc::backend
