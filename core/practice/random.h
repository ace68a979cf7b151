#pragma once

#include <random>

namespace polycalc::practice {

/// The standard fixes the numbers of this engine, but not those of its distributions, so none is used.
class Random {
public:
    explicit Random(std::seed_seq&& seeds) : m_engine(seeds) {}

    int between(int least, int most) {
        return least + static_cast<int>(m_engine() % static_cast<std::uint64_t>(most - least + 1));
    }

    template <typename Items>
    const auto& among(const Items& items) {
        return *std::next(std::begin(items), between(0, static_cast<int>(std::size(items)) - 1));
    }

private:
    std::mt19937_64 m_engine;
};

} // namespace polycalc::practice
