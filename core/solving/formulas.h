#pragma once

#include "core/algebra/fields/field.h"
#include "core/algebra/quadratic.h"
#include "core/algebra/rational_function.h"
#include "core/syntax/trees.h"

namespace polycalc::solving {

/// Over one denominator, and with a positive term first: (5 − y)/2.
Expression asFormula(const RationalFunction& value, const std::function<Expression(const RationalFunction&)>& shown);

/// Both roots of an irreducible quadratic with letters in it, with the squares taken out of the discriminant.
Expressions quadraticFormula(const Quadratic& quadratic, const Field& field,
                             const std::function<Expression(const RationalFunction&)>& shown);

} // namespace polycalc::solving
