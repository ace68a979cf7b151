#pragma once

#include <QString>
#include <optional>

namespace polycalc {

/// The positions of the bracket beside the cursor and of its partner. The one before the cursor comes first.
std::optional<std::pair<int, int>> bracketPairAt(const QString& text, int cursor);

} // namespace polycalc
