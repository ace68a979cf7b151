#pragma once

#include "core/base/error.h"

/// What stands in front of an exercise, and comes along when it is copied.
namespace polycalc {

struct ExerciseNumber {
    std::string style; ///< such as "(a)" or "1."
    int count;
    std::size_t size; ///< in bytes, with the spaces after it
};

/// The "1.", "2)", "(a)" or "(ii)" that a line starts with, if a space follows.
std::optional<ExerciseNumber> exerciseNumberOf(std::string_view line);

std::string_view afterSpaces(std::string_view text);

/// Whether a text opens with words such as "Solve:" or "Find the roots of", perhaps after an exercise number.
bool startsWithWords(std::string_view text);

/// The question to ask if a text starts with what may be an exercise number, or with such words.
/// Its first fix leaves them out; of several numbered lines, each is a fix.
std::optional<Error> questionAboutHeading(std::string_view text);

} // namespace polycalc
