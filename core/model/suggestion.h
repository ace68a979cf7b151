#pragma once

#include <QString>

#include <functional>
#include <optional>

namespace polycalc {

class Workspace;

/// Something else that may have been meant by what stands in P.
struct Suggestion {
    QString text;
    /// May throw a Failure, and then changes nothing.
    std::function<void()> accept;
};

std::optional<Suggestion> suggestionForP(Workspace& workspace);

} // namespace polycalc
