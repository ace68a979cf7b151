#pragma once

#include "core/syntax/kind.h"

#include <optional>
#include <string>

/// The words and signs that stand between the formulas of a working, in English, Spanish and Portuguese.
namespace polycalc::steps::checking {

enum class Role : std::uint8_t {
    Formula,
    Group, ///< statements in brackets
    Prose, ///< an unknown word
    Filler,
    Label, ///< unknown words before a colon
    Relation,
    About,
    Or,
    And,
    Comma,
    Then,
    Let,
    Suppose,
    Check,
    Reject,
    Except,
    Differentiate,
    Integrate,
    Discriminant,
    Quotient,
    Remainder,
    NoSolution,
    NoRealSolution,
    AllNumbers,
    InfinitelyMany,
};

struct Phrase {
    Role role;
    std::size_t length;
    Kind relation = Kind::Equation;
};

/// In lower case, without accents, and with plain spaces and minus signs. Each character keeps its place.
std::u32string folded(std::u32string_view text);
/// The longest one that a folded text starts with.
std::optional<Phrase> phraseAt(std::u32string_view text);

} // namespace polycalc::steps::checking
