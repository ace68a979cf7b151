#include "app/cli/progress_line.h"

#include "app/cli/linux/streams.h"

#include <condition_variable>
#include <system_error>

namespace polycalc::cli {

ProgressLine::ProgressLine() {
    try {
        if (errorsGoToTerminal()) {
            m_ticker = std::jthread([this](const std::stop_token& stop) { tick(stop); });
        }
    } catch (const std::system_error&) {
        return; // with no thread to spare, the calculation goes on unwatched
    }
}

void ProgressLine::tick(const std::stop_token& stop) const {
    constexpr std::string_view erase = "\r\x1B[K";
    std::mutex mutex;
    std::unique_lock lock(mutex);
    std::condition_variable_any alarm;
    std::int64_t seconds = 0;
    while (!alarm.wait_for(lock, stop, std::chrono::seconds(1), [&stop] { return stop.stop_requested(); })) {
        // The cursor goes back to the start, so that the message of a crash covers the line.
        writeToStandardError(std::string(erase) + progressOf(m_stage, ++seconds).text() + '\r');
    }
    writeToStandardError(seconds > 0 ? erase : "");
}

} // namespace polycalc::cli
