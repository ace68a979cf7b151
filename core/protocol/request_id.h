#pragma once

#include <optional>
#include <string_view>

namespace polycalc::protocol {

/// The part of a request's line that is the value of its `id`, if that is valid JSON. Parsing it and writing it again
/// would round a long number, and respell a string.
std::optional<std::string_view> idTextOf(std::string_view line);

} // namespace polycalc::protocol
