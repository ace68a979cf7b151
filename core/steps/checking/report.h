#pragma once

#include "core/base/error.h"
#include "core/steps/working.h"

namespace polycalc::steps {

/// From the mildest to the gravest.
enum class Mark : std::uint8_t {
    Right,
    Carried, ///< it follows from a wrong line
    Unchecked,
    Wrong,
};

/// Whether the remark names a classic mistake.
inline bool isSlip(const Sentence& remark) {
    return remark.message.key().starts_with("slip-");
}

struct Verdict {
    /// An empty Word where there is no mathematics to show.
    Expression reading;
    /// False only for a wrong line.
    bool isRight = true;
    std::vector<Sentence> remarks{};
    Mark mark = Mark::Right;
    /// The line as it was typed, where `reading` would lose what its words say.
    std::string text{};
    /// Where it could not be read, unless it is only unfinished.
    std::optional<Span> fault{};

    /// It is not wrong, and does not rest on a wrong line.
    bool stands() const { return mark == Mark::Right || mark == Mark::Unchecked; }
};

/// The form that an answer is to have.
enum class Goal : std::uint8_t {
    Simplified,
    Factored,
    Tidy, ///< either of those, and with any exponents
    Solved,
    Divided,
    PartialFractions,
    CompletedSquare,
};

/// How far a working has come towards its goal.
struct Standing {
    bool isFinished;
    /// What is left to work on after the last right line.
    Expression current;
};

struct CheckReport {
    std::vector<Verdict> lines{};
    /// Whether the answer is wrong, or else whether it is simplified, factored or solved.
    Sentence ending{};
    /// Only where a goal was given.
    std::optional<Standing> standing{};

    std::optional<std::size_t> firstWrong() const {
        for (std::size_t index = 0; index < lines.size(); ++index) {
            if (!lines[index].isRight) {
                return index;
            }
        }
        return std::nullopt;
    }
};

} // namespace polycalc::steps
