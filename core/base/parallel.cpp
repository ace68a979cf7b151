#include "core/base/parallel.h"

#include <algorithm>
#include <atomic>
#include <system_error>
#include <thread>
#include <vector>

namespace polycalc {

std::size_t threadCount() {
    constexpr unsigned most = 8; // each one reserves address space, which the cap on memory counts
    static const std::size_t count = std::clamp(std::thread::hardware_concurrency(), 1U, most);
    return count;
}

void inParallel(std::size_t count, const std::function<void(std::size_t)>& task) {
    if (count == 1) {
        task(0);
        return;
    }
    std::vector<std::exception_ptr> failures(count);
    std::atomic<std::size_t> next = 0;
    const auto work = [&] {
        for (std::size_t number = next++; number < count; number = next++) {
            try {
                task(number);
            } catch (...) {
                failures[number] = std::current_exception();
                next = count;
            }
        }
    };
    std::vector<std::jthread> helpers;
    try {
        while (helpers.size() + 1 < std::min(count, threadCount())) {
            helpers.emplace_back(work);
        }
        work();
    } catch (const std::system_error&) {
        work(); // the system has no thread to spare
    }
    helpers.clear();
    for (const std::exception_ptr& failure : failures) {
        if (failure) {
            std::rethrow_exception(failure);
        }
    }
}

Chunks::Chunks(std::size_t count, std::size_t least)
    : m_count(count), m_size(std::clamp<std::size_t>(count / std::max<std::size_t>(least, 1), 1, 8 * threadCount())) {}

} // namespace polycalc
