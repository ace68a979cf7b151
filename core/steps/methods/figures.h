#pragma once

#include "core/algebra/fields/field.h"
#include "core/algebra/polynomial.h"
#include "core/steps/working.h"

/// Each of these adds its figure only where the method applies and the figure stays small enough to read.
namespace polycalc::steps {

void addGrid(const Polynomial& left, const Polynomial& right, Working& working);
/// After `stepsBefore` steps of the working, each brings one term of the quotient.
void addLongDivision(const Polynomial& dividend, const Polynomial& divisor, const Field& field, std::size_t stepsBefore,
                     Working& working);
void addSyntheticDivision(const Polynomial& dividend, const Polynomial& divisor, Working& working);
/// The rows of a synthetic division by x − value. None where it would be too wide.
std::vector<std::vector<Cell>> syntheticRowsOf(const Polynomial& polynomial, const Rational& value);
void addHornerScheme(const Polynomial& polynomial, const Rational& value, Working& working);

} // namespace polycalc::steps
