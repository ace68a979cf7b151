#pragma once

#include "core/operations/calculation.h"
#include "core/presentation/book_forms.h"

/// The `factored` option: in which form each kind of answer is left.
namespace polycalc {

/// Writes the value of an answer, looking at the calculation's inputs.
using BookForm = Expression (*)(const RationalFunction&, const BookStyle&, Calculation&);

/// In that form if the settings ask for it, and the answer is small and has rational coefficients. Else as it is.
Answer inBookForm(Answer answer, Calculation& calculation, BookForm form);

/// A fraction in factors, and a polynomial term by term.
Expression simplifiedForm(const RationalFunction& value, const BookStyle& style, Calculation& calculation);
Expression productForm(const RationalFunction& value, const BookStyle& style, Calculation& calculation);
/// What the chain rule and the quotient rule give stays in factors.
Expression derivativeForm(const RationalFunction& value, const BookStyle& style, Calculation& calculation);
/// What a substitution gives stays a power of its bracket, so it may differ from the value by a constant.
Expression antiderivativeForm(const RationalFunction& value, const BookStyle& style, Calculation& calculation);
/// For Factor: 144 − x² as (12 − x)(12 + x).
Answer withFactorsAsTyped(Answer answer, Calculation& calculation);

} // namespace polycalc
