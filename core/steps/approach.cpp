#include "core/steps/approach.h"

#include <algorithm>
#include <array>

namespace polycalc::steps {
namespace {

struct ApproachRow {
    std::string_view name;
    MessageLiteral title;
};

/// In the order of Approach.
constexpr auto approachRows = std::to_array<ApproachRow>({
    {"factoring", MessageLiteral("method-title", "Factoring")},
    {"square-roots", MessageLiteral("method-title", "Taking roots")},
    {"formula", MessageLiteral("method-title", "Quadratic formula")},
    {"complete-square", MessageLiteral("method-title", "Completing the square")},
    {"substitution", MessageLiteral("method-title", "Substitution")},
    {"elimination", MessageLiteral("method-title", "Elimination")},
    {"squaring", MessageLiteral("method-title", "Squaring")},
    {"multiply-through", MessageLiteral("method-title", "Multiplying through")},
    {"reciprocal", MessageLiteral("method-title", "Using the reciprocal")},
    {"euclid", MessageLiteral("method-title", "Euclid's algorithm")},
    {"cover-up", MessageLiteral("method-title", "Putting in values")},
    {"compare-coefficients", MessageLiteral("method-title", "Comparing coefficients")},
    {"expanding", MessageLiteral("method-title", "Multiplying out")},
    {"power-rule", MessageLiteral("method-title", "Power rule")},
    {"product-rule", MessageLiteral("method-title", "Product rule")},
    {"quotient-rule", MessageLiteral("method-title", "Quotient rule")},
    {"chain-rule", MessageLiteral("method-title", "Chain rule")},
});

} // namespace

std::string_view nameOf(Approach approach) {
    return approachRows.at(static_cast<std::size_t>(approach)).name;
}

Message titleOf(Approach approach) {
    return approachRows.at(static_cast<std::size_t>(approach)).title;
}

std::optional<Approach> approachNamed(std::string_view name) {
    const auto* found = std::ranges::find(approachRows, name, &ApproachRow::name);
    return found == approachRows.end() ? std::nullopt
                                       : std::optional(static_cast<Approach>(found - approachRows.begin()));
}

std::string namesOf(const std::vector<Approach>& approaches) {
    std::string names;
    for (const Approach each : approaches) {
        names.append(names.empty() ? "" : ", ").append(nameOf(each));
    }
    return names;
}

std::vector<Approach> allApproaches() {
    std::vector<Approach> all(approachRows.size());
    std::ranges::generate(all, [next = 0]() mutable { return static_cast<Approach>(next++); });
    return all;
}

Approach ApproachChoice::among(const std::vector<Approach>& approaches) {
    const bool isFirst = m_offered.empty() && approaches.size() > 1;
    if (isFirst) {
        m_offered = approaches;
    }
    const Approach wanted = m_wanted.value_or(approaches.front());
    const bool applies = std::ranges::count(approaches, wanted) > 0 && std::ranges::count(m_offered, wanted) > 0;
    const Approach chosen = applies ? wanted : approaches.front();
    m_taken = isFirst ? chosen : m_taken;
    return chosen;
}

} // namespace polycalc::steps
