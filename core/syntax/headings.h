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

/// The question to ask if a text starts with what may be an exercise number.
/// Its first fix leaves that out; of several numbered lines, each is a fix.
std::optional<Error> questionAboutHeading(std::string_view text);

} // namespace polycalc
