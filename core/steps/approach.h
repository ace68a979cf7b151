#pragma once

#include "core/base/message.h"

#include <cstdint>
#include <optional>

namespace polycalc::steps {

/// One of several ways to work a problem. The user knows it as the `method`.
enum class Approach : std::uint8_t {
    Factoring,
    SquareRoots,
    Formula,
    CompleteSquare,
    Substitution,
    Elimination,
    Squaring,
    MultiplyThrough,
    Reciprocal,
    Euclid,
    CoverUp,
    CompareCoefficients,
    Expanding,
    PowerRule,
    ProductRule,
    QuotientRule,
    ChainRule,
};

std::string_view nameOf(Approach approach);
Message titleOf(Approach approach);
std::optional<Approach> approachNamed(std::string_view name);
/// With commas between.
std::string namesOf(const std::vector<Approach>& approaches);
std::vector<Approach> allApproaches();

/// Decides where a working could go several ways, and remembers the first such place, which the user is offered.
class ApproachChoice {
public:
    explicit ApproachChoice(std::optional<Approach> wanted = {}) : m_wanted(wanted) {}

    /// The first of them is the usual one.
    Approach among(const std::vector<Approach>& approaches);
    const std::vector<Approach>& offered() const { return m_offered; }
    std::optional<Approach> taken() const { return m_taken; }

private:
    std::optional<Approach> m_wanted;
    std::vector<Approach> m_offered;
    std::optional<Approach> m_taken;
};

} // namespace polycalc::steps
