#pragma once

#include "core/algebra/roots/roots.h"
#include "core/syntax/expression.h"

namespace polycalc {

/// Writes closed forms as a textbook does: over one denominator, with each radical simplified.
class ClosedFormPresenter {
public:
    Expression expressionOf(const ClosedForm& form);

private:
    Expression ofRadicals(const RadicalForm& form);
    Expression ofPolar(const PolarForm& form);
    /// Roots come in families with one radical, and simplifying it means factoring an integer.
    const SimpleRadical& simplified(const Rational& radicand, Exponent index);

    std::map<std::pair<Rational, Exponent>, SimpleRadical> m_radicals;
};

/// re + im·i
Expression decimalExpressionOf(const Root& root);

/// The radicand alone if it is 1.
Expression radicalOf(const Expression& radicand, Exponent index = 2);

} // namespace polycalc
