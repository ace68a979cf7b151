#pragma once

#include "core/base/message.h"

#include <cstdint>
#include <functional>
#include <optional>

namespace polycalc {

/// What a calculation is busy with. Each one starts by reading.
enum class Stage : std::uint8_t { Reading, Expanding, Calculating, Explaining, Writing };

using StageListener = std::function<void(Stage)>;

std::string_view nameOf(Stage stage);
std::optional<Stage> stageNamed(std::string_view name);

/// Such as "Multiplying out… 3 s".
Message progressOf(Stage stage, std::int64_t seconds);

} // namespace polycalc
