#pragma once

#include <cstddef>
#include <functional>

namespace polycalc {

/// How many threads share a piece of work.
std::size_t threadCount();

/// Calls `task` with each number below `count`, on several threads, and throws what the lowest failed task threw.
void inParallel(std::size_t count, const std::function<void(std::size_t)>& task);

/// Cuts the numbers below `count` into chunks of about `least` or more. Fewer than twice as many stay in one.
class Chunks {
public:
    Chunks(std::size_t count, std::size_t least);

    std::size_t size() const { return m_size; }
    std::size_t begin(std::size_t chunk) const { return m_count * chunk / m_size; }
    std::size_t end(std::size_t chunk) const { return begin(chunk + 1); }

private:
    std::size_t m_count;
    std::size_t m_size;
};

} // namespace polycalc
