#pragma once

namespace polycalc::cli {

constexpr int outOfMemoryStatus = 77;

/// Caps the memory of this process, which from then on ends with `outOfMemoryStatus` when an allocation fails.
void capMemory();

} // namespace polycalc::cli
