#pragma once

#include "core/operations/stage.h"

#include <atomic>
#include <thread>

namespace polycalc::cli {

/// While it lives, a terminal's standard error shows the stage and the time spent, from the first second on.
class ProgressLine {
public:
    ProgressLine();

    void enter(Stage stage) { m_stage = stage; }

private:
    void tick(const std::stop_token& stop) const;

    std::atomic<Stage> m_stage = Stage::Reading;
    std::jthread m_ticker;
};

} // namespace polycalc::cli
