#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <optional>

class QThreadPool;

namespace polycalc {

/// Does light work at once and heavy work on another thread. Only the latest job delivers, on the main thread.
class BackgroundJob {
public:
    static constexpr std::size_t lightWork = 20'000; // a few milliseconds
    static constexpr std::size_t heavyWork = SIZE_MAX;

    /// Not Qt's global one: painting waits for that, and would stall while it is full.
    static QThreadPool& pool();

    BackgroundJob() = default;
    BackgroundJob(const BackgroundJob&) = delete;
    BackgroundJob& operator=(const BackgroundJob&) = delete;
    ~BackgroundJob() { abandon(); }

    /// `bytes` is the size of the input. `work` must own all that it uses, and must not throw.
    template <typename Work, typename Deliver>
    void run(std::size_t bytes, Work work, Deliver deliver) {
        const auto result = std::make_shared<std::optional<decltype(work())>>();
        start(
            bytes, [result, work = std::move(work)]() mutable { result->emplace(work()); },
            [result, deliver = std::move(deliver)] { deliver(std::move(result->value())); });
    }

    /// Blocks until the job has delivered, or the time is up. False if it is still running.
    bool wait(std::optional<int> milliseconds = {});
    void abandon();
    bool isRunning() const { return m_task != nullptr; }

private:
    struct Task;

    void start(std::size_t bytes, std::function<void()> work, std::function<void()> deliver);
    void finish();

    std::shared_ptr<Task> m_task;
    std::function<void()> m_deliver;
};

/// Giving a hundred megabytes back to the system takes long enough to make a window stutter.
void dropInBackground(std::shared_ptr<const void> value);

} // namespace polycalc
