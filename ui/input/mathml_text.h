#pragma once

#include <QString>
#include <optional>

namespace polycalc {

/// One <math> element as text for the reader: its own LaTeX if it has any. Nothing if it is not well formed.
std::optional<QString> textOfMathMl(const QString& element);

} // namespace polycalc
