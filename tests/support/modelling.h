#pragma once

#include "core/model/polynomial_model.h"

#include <QTest>

namespace polycalc::tests {

using Status = PolynomialModel::Status;

/// Long enough for a sanitized build on a loaded machine. Nothing waits this long unless it fails.
constexpr int patience = 30'000;

/// An input whose roots take far longer than any test.
inline QString endless() {
    return QStringLiteral("x^90000 + x + 1");
}

/// In place of QTRY_VERIFY, which raises a conversion warning in Qt 6.8.
template <typename Condition>
bool eventually(Condition condition) {
    return QTest::qWaitFor(condition, patience);
}

/// Waits for the model to settle. Its values with "; " between them, or else its status after an exclamation mark.
std::string settled(const PolynomialModel& model);

} // namespace polycalc::tests
