#pragma once

#include "core/algebra/polynomial.h"
#include "core/syntax/expression.h"

/// Plain terms such as -3x²y/4, which are evaluated in bulk.
namespace polycalc {

bool isMonomial(Node node);
Polynomial sumOfMonomials(const std::vector<Node>& monomials);
Polynomial productOfMonomials(const std::vector<Node>& monomials);

} // namespace polycalc
