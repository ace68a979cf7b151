#pragma once

#include "core/syntax/expression.h"

/// LaTeX for a printed page, where a formula has to keep within the margins. It needs amsmath.
namespace polycalc::latex {

/// About as many digits fit on a line of an article.
constexpr double lineWidth = 66;

/// A generous estimate, in digits.
double widthOf(Node node);

/// For running text, which should be ragged right. `line` is the width of the page or the column.
std::string inlined(const Expression& formula, double line = lineWidth);
/// On lines of its own.
std::string displayed(const Expression& formula, double line = lineWidth);

/// The text after a definition for each character in it that pdfLaTeX may not know. Cyrillic comes from the AMS fonts,
/// and what has no letter there shows as its code point. Other engines, and documents that know better, ignore these.
std::string withCharacterDefinitions(const std::string& text);

} // namespace polycalc::latex
