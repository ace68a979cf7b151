#pragma once

#include "core/syntax/expression.h"

#include <optional>

namespace polycalc {

/// A set of solutions as it is shown.
struct Solution {
    struct Number {
        /// Exact where it has a closed form; else a decimal with certified digits.
        Expression value;
        bool isRounded = false;
        /// In decimals, with ≈ in front where they are rounded. Nothing where that would only repeat an exact value.
        std::optional<Expression> decimal{};
    };

    struct Point {
        /// One for each unknown.
        std::vector<Number> values;
        bool isReal = true;
    };

    /// A missing end is infinite.
    struct Interval {
        std::optional<Number> from;
        std::optional<Number> to;
        bool includesFrom;
        bool includesTo;
    };

    std::vector<std::string> unknowns{};
    /// The real ones first.
    std::vector<Point> points{};
    /// In place of points.
    std::optional<std::vector<Interval>> intervals{};
    std::vector<std::string> free{};
    /// Whether only real solutions were looked for.
    bool isOverReals = false;

    bool isEmpty() const { return intervals ? intervals->empty() : points.empty(); }
    bool isEveryNumber() const;

    /// Whether a value has no closed form.
    bool isRounded() const;
    /// Whether decimals would say anything new.
    bool hasDecimalForm() const;
    /// With decimals for all values that have them.
    Solution inDecimals() const;
};

/// x = 2 or a System for each point; −1 < x ≤ 2 for each interval; and x ≠ 2 for all numbers but a few.
std::vector<Expression> statementsOf(const Solution& solution);

/// All of them with "or" between, for a solution that is not empty. In decimals, rounded ends put ≈ in front.
Expression wholeStatementOf(const Solution& solution, bool inDecimals = false);

/// (−∞, 2] ∪ [3, 4)
Expression intervalNotationOf(const std::vector<Solution::Interval>& intervals);

} // namespace polycalc
