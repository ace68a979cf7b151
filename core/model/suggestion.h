#pragma once

#include <QString>

#include <functional>
#include <optional>

namespace polycalc {

class PolynomialModel;
class Workspace;
struct Operation;

/// Something else that may have been meant by what stands in P.
struct Suggestion {
    QString text;
    /// May throw a Failure, and then changes nothing.
    std::function<void()> accept;
};

/// Interpolate or Fit, whichever suits what stands in P.
const Operation& operationForPoints(const PolynomialModel& model);

std::optional<Suggestion> suggestionForP(Workspace& workspace);

} // namespace polycalc
