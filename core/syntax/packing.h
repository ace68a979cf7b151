#pragma once

#include "core/syntax/expression.h"

namespace polycalc {

/// The tree in postfix order. Each node is a count, a letter for its kind and, for a leaf, that many bytes of text.
std::string pack(Node node);

/// Nothing, if the text is no packed tree.
std::optional<Expression> unpack(std::string_view packed);

} // namespace polycalc
