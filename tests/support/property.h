#pragma once

#include <functional>
#include <sstream>
#include <vector>

/// A thin layer over RapidCheck, whose headers are slow to compile. RC_PARAMS="seed=N" tries other cases.
namespace polycalc::tests {

/// Runs the property on random cases, and prints the smallest one that fails.
bool holds(const std::function<void()>& property, int cases = 200);

/// Inside a property: a number from `low` to `high`, both included.
int pick(int low, int high);

template <typename Item>
Item oneOf(const std::vector<Item>& items) {
    return items[static_cast<std::size_t>(pick(0, static_cast<int>(items.size()) - 1))];
}

void require(bool condition, const std::string& complaint);

template <typename Value>
void requireEqual(const Value& actual, const Value& expected, const std::string& context = {}) {
    if (!(actual == expected)) {
        std::ostringstream complaint;
        complaint << context << "\n  actual:   " << actual << "\n  expected: " << expected;
        require(false, complaint.str());
    }
}

} // namespace polycalc::tests
