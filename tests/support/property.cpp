#include "tests/support/property.h"

#include <iostream>
#include <rapidcheck.h>

namespace polycalc::tests {

bool holds(const std::function<void()>& property, int cases) {
    rc::detail::TestParams parameters = rc::detail::configuration().testParams;
    parameters.maxSuccess = cases;
    const auto result = rc::detail::checkTestable([&property] { property(); }, rc::detail::TestMetadata(), parameters);
    const bool passed = result.is<rc::detail::SuccessResult>();
    if (!passed) {
        rc::detail::printResultMessage(result, std::cerr);
    }
    return passed;
}

int pick(int low, int high) {
    return *rc::gen::resize(rc::kNominalSize, rc::gen::inRange(low, high + 1));
}

void require(bool condition, const std::string& complaint) {
    if (!condition) {
        throw std::runtime_error(complaint);
    }
}

} // namespace polycalc::tests
