#pragma once

#include "core/base/message.h"
#include "core/syntax/pasting/pattern.h"

#include <span>

namespace polycalc::pasting {

/// What to do about text that other programs, web pages and books put in or around a formula.
struct Rule {
    enum class Action : std::uint8_t {
        Omit,    ///< with a note of what was left out
        Respell, ///< with a note of how it was read
        Tidy,    ///< with no note, for what does not show in print either
        Ask,     ///< the replacement is a fix
    };

    /// A text that it applies to.
    std::string_view example;
    Action action;
    Pattern::Place place;
    /// It does not apply where its group (?<word>…) is a defined name.
    std::string_view pattern;
    /// In these, $1 is the first group, and !1 the same with its commas' items from last to first.
    std::string_view replacement{};
    std::string_view secondFix{};
    MessageLiteral question{};
    /// What the text must also hold.
    std::string_view context{};
};

/// Of those that apply, the first is used, and then they are tried again.
std::span<const Rule> allRules();

} // namespace polycalc::pasting
