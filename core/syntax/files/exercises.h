#pragma once

#include "core/base/message.h"

#include <optional>

namespace polycalc {

struct Exercise {
    std::size_t lineNumber; ///< from 1
    std::string text;
};

/// The lines of a decoded file, without blank lines, comments and exercise numbers.
struct ExerciseSheet {
    std::vector<Exercise> exercises;
    std::optional<Message> note; ///< says that numbers were left out

    /// All of it as one operand.
    std::string joined() const;
    bool isColumnOfNumbers() const;
};

ExerciseSheet exercisesOf(std::string_view text);

/// Splits a line at each semicolon outside brackets and quotes, or else at each such tab. A final one ends the line.
std::vector<std::string> operandsOf(std::string_view line);

} // namespace polycalc
