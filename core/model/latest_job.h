#pragma once

#include <functional>
#include <memory>
#include <optional>

class QFutureWatcherBase;

namespace polycalc {

/// Does light work at once and heavy work on another thread. Only the latest job delivers, on the caller's thread.
class LatestJob {
public:
    LatestJob();
    LatestJob(const LatestJob&) = delete;
    LatestJob& operator=(const LatestJob&) = delete;
    ~LatestJob();

    /// `bytes` is the size of the input. `work` must own all that it uses, and must not throw.
    template <typename Work, typename Deliver>
    void run(std::size_t bytes, Work work, Deliver deliver) {
        const auto result = std::make_shared<std::optional<decltype(work())>>();
        start(
            bytes, [result, work = std::move(work)]() mutable { result->emplace(work()); },
            [result, deliver = std::move(deliver)] { deliver(std::move(result->value())); });
    }

    void abandon();
    bool isRunning() const { return m_watcher != nullptr; }

private:
    struct DeleteLater {
        void operator()(QFutureWatcherBase* watcher) const;
    };

    void start(std::size_t bytes, std::function<void()> work, const std::function<void()>& deliver);

    std::unique_ptr<QFutureWatcherBase, DeleteLater> m_watcher;
};

/// Giving a hundred megabytes back to the system takes long enough to make a window stutter.
void dropInBackground(std::shared_ptr<const void> value);

} // namespace polycalc
