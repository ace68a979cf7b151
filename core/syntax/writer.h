#pragma once

#include "core/syntax/expression.h"

namespace polycalc {

enum class Format : std::uint8_t {
    Text,
    Unicode,
    Latex,
    Python,
    Explicit,
    Html,
    MathMl,
    Spoken,
    Packed, ///< the tree itself, as the worker hands it to the window
};

std::string_view nameOf(Format format);
std::optional<Format> formatNamed(std::string_view name);

/// Fails with `not-applicable` where a language cannot have a variable's name.
std::string write(Node node, Format format = Format::Text);
std::string write(const Expression& expression, Format format = Format::Text);

} // namespace polycalc
