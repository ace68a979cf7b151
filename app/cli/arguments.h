#pragma once

#include "core/operations/request.h"

#include <span>

namespace polycalc::cli {

enum class Mode : std::uint8_t { Single, File, Json, Practice, Help, Version };

struct Invocation {
    Mode mode = Mode::Single;
    Request request; ///< an operand may still be "@FILE"
    std::string file;
    /// The options that only `practice` has, by name.
    std::map<std::string, std::string> practice;
};

/// Only "--word" is an option, so that an operand may start with a minus. Fails with `bad-request`.
Invocation parseArguments(std::span<const std::string> arguments);

} // namespace polycalc::cli
