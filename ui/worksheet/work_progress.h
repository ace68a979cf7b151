#pragma once

#include <atomic>

namespace polycalc {

/// Shared between a long piece of work and the thread that watches it.
struct WorkProgress {
    std::atomic<int> done = 0;
    std::atomic<int> total = 0;
    std::atomic<bool> isCancelled = false;

    /// Counts one more piece as done. False if the work is to stop.
    bool advance() {
        ++done;
        return !isCancelled;
    }
};

} // namespace polycalc
