#include "tests/support/modelling.h"

#include "tests/support/calculating.h"

#include <QMetaEnum>

namespace polycalc::tests {

std::string settled(const PolynomialModel& model) {
    const bool hasSettled = eventually([&model] { return model.status() != Status::Working; });
    const std::optional<Result>& result = model.result();
    return hasSettled && model.status() == Status::Ready && result
               ? summaryOf(result->reply())
               : std::string("!") + QMetaEnum::fromType<Status>().valueToKey(static_cast<int>(model.status()));
}

} // namespace polycalc::tests
