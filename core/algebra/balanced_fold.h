#pragma once

#include <utility>
#include <vector>

namespace polycalc {

/// Combines neighbours round by round, so that n growing values cost n log n, not n².
template <typename Value, typename Combine>
Value balancedFold(std::vector<Value> values, Value neutral, Combine combine) {
    while (values.size() > 1) {
        const std::size_t pairs = values.size() / 2;
        for (std::size_t pair = 0; pair < pairs; ++pair) {
            values[pair] = combine(values[2 * pair], values[2 * pair + 1]);
        }
        const auto first = values.begin() + static_cast<std::ptrdiff_t>(pairs);
        values.erase(first, first + static_cast<std::ptrdiff_t>(pairs));
    }
    return values.empty() ? std::move(neutral) : std::move(values.front());
}

} // namespace polycalc
