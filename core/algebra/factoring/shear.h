#pragma once

#include "core/algebra/polynomial.h"

#include <optional>

namespace polycalc::factoring {

using Exponents = std::vector<Exponent>;

/// A change of exponents that keeps products, and that gives a polynomial a single leading term in a new main variable.
/// Its factors then have one each too, so no leading coefficients have to be shared out among them.
///
/// The main exponent is a weighted sum of the old ones. It replaces one whose weight is ±1, and comes first.
class Shear {
public:
    /// One that gives a low degree, for a polynomial with these terms.
    static std::optional<Shear> suiting(const std::vector<Exponents>& terms);

    Exponents applied(Exponents exponents) const;
    Exponents undone(Exponents exponents) const;

private:
    explicit Shear(Exponents weights);

    Exponents m_weights;
    std::size_t m_replaced;
};

} // namespace polycalc::factoring
