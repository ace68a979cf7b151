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

/// Fails with `not-applicable` where a language cannot have a variable's name, or brackets so deep.
std::string write(Node node, Format format = Format::Text);
std::string write(const Expression& expression, Format format = Format::Text);
/// One under the other, as one text in the format.
std::string writeLines(const std::vector<Expression>& lines, Format format);

} // namespace polycalc
