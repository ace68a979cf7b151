#pragma once

#include "core/algebra/roots/ball.h"

#include <complex>

namespace polycalc::backend {

/// Encloses the roots of an irreducible polynomial of degree 2 or more, ever more tightly.
class RootFinder {
public:
    explicit RootFinder(const DensePolynomial& polynomial);

    std::size_t count() const { return m_estimates.size(); }

    /// Boxes that are proven to hold one root each, and are small by about `bits` bits beside that root.
    /// A root on an axis has exactly 0 for its other part.
    std::vector<Box> boxes(slong bits);

private:
    struct Estimate {
        ComplexBall point;
        std::complex<double> rough;
        Magnitude radius; ///< a root lies within it
    };

    bool isAccurate(const Estimate& estimate, slong bits) const;
    /// Takes one step; false if the estimate is accurate, or can get no better at this precision.
    bool advance(Estimate& estimate, slong bits);
    ComplexBall repulsionOn(const Estimate& estimate) const;
    std::optional<std::vector<Box>> certified() const;

    IntegerPolynomial m_polynomial;
    IntegerPolynomial m_derivative;
    bool m_isEven = true;
    std::vector<Estimate> m_estimates;
    slong m_precision = 0;
};

} // namespace polycalc::backend
