#pragma once

#include "core/algebra/runtime.h"

namespace polycalc::backend {

/// Calls `task` with each number below `count`, on several threads if `isCostly`.
inline void calculateEach(std::size_t count, bool isCostly, const std::function<void(std::size_t)>& task) {
    if (isCostly) {
        calculateInParallel(count, task);
        return;
    }
    for (std::size_t index = 0; index < count; ++index) {
        task(index);
    }
}

} // namespace polycalc::backend
