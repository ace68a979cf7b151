#pragma once

#include "core/steps/values.h"

namespace polycalc::steps {

/// A line with one letter in place of a part of it.
struct Substitution {
    Variable letter;
    Expression meaning;
    Expression form;

    Expression undone(const Expression& line) const { return substituted(line, {{letter, meaning}}); }
};

/// For a sum or an equation that is a trinomial in a bracket, or in a power, and factors as that.
std::optional<Substitution> substitutionInTrinomial(const Expression& line);
/// For an integrand with a power of a bracket. The form is the integrand in the letter, with the factor from its
/// differential, as a sum of powers that all have an antiderivative.
std::optional<Substitution> substitutionInIntegral(const Expression& integrand, const Variable& variable);
/// In powers of the bracket.
Expression antiderivativeBy(const Substitution& substitution);

} // namespace polycalc::steps
