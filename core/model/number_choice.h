#pragma once

#include "core/syntax/reader.h"

#include <QString>

namespace polycalc {

/// As it follows a question: "modulo 7", or "over ℝ".
QString phraseOf(const NumbersClause& numbers);
/// The same, to stand alone.
QString headingOf(const NumbersClause& numbers);

/// The text that is read as this value where `imaginary` is the imaginary unit, or where no letter is.
std::string typedFormOf(const Expression& value, std::string_view imaginary);

} // namespace polycalc
