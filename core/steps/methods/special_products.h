#pragma once

#include "core/steps/derivation.h"

namespace polycalc::steps {

struct Expansion {
    Sentence rule;
    Expression form; ///< with its terms not yet worked out
    bool hasName;
};

/// The first move on a power of a collected sum, or on a product of two such sums. Nothing for any other expression.
std::optional<Expansion> expansionOf(const Expression& expression);

/// With the term written out even if it is 1, as it is on the board.
Expression timesBracket(const Polynomial& term, const Expression& bracket);

} // namespace polycalc::steps
