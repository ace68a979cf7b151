#pragma once

#include "core/algebra/rational_function.h"

#include <optional>
#include <vector>

/// A number such as √2 is held in a Polynomial as a generator: a variable with a name that no input can have.
namespace polycalc {

Variable generatorNumbered(std::size_t number);
bool isGenerator(const Variable& variable);
bool hasGenerators(const Polynomial& polynomial);
bool hasGenerators(const RationalFunction& function);
/// Whether it has no variables but generators.
bool isScalar(const Polynomial& polynomial);
bool isScalar(const RationalFunction& function);
/// Its variables that are no generators.
std::vector<Variable> unknownsOf(const Polynomial& polynomial);

struct Term {
    Polynomial coefficient; ///< a scalar
    Polynomial monomial;

    Polynomial value() const { return coefficient * monomial; }
};

/// With like terms in the unknowns collected, in the normal order.
std::vector<Term> collectedTermsOf(const Polynomial& polynomial);
/// In the order that `divide` takes for `first`. That of zero is 0 · 1.
Term leadingTermOf(const Polynomial& polynomial, const std::optional<Variable>& first = {});
/// The total degree in the unknowns.
Exponent degreeOf(const Polynomial& polynomial);

} // namespace polycalc
