#pragma once

#include "core/steps/values.h"

/// What kind of thing an expression is, by how it is written.
namespace polycalc::steps {

/// Numbers and letters multiplied, in any form: 2x·(−3x)².
bool isMonomial(const Expression& expression);
/// A monomial with nothing left to work out: −3xy², yx or x/2.
bool isPlainTerm(const Expression& expression);
/// A sum of plain terms, none alike and none zero; or one plain term.
bool isCollected(const Expression& expression);
/// Has a variable in a denominator, or with a negative exponent.
bool isFractional(const Expression& expression);
/// Each time that it has one.
std::size_t countOfLetters(const Expression& expression);

} // namespace polycalc::steps
