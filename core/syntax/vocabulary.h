#pragma once

#include <optional>
#include <string_view>

/// The words of the notation. The reader looks for them, and the writers keep from spelling one by accident.
namespace polycalc::vocabulary {

std::optional<char32_t> greekLetterNamed(std::string_view name);
/// "alpha" for α and "Gamma" for Γ; empty for any other character.
std::string_view nameOfGreekLetter(char32_t letter);

struct Call {
    std::string_view word;
    std::string_view operation;
    /// Whether a comma between its brackets separates arguments, and so is no decimal comma.
    bool takesSeveral;
    bool takesPoints = false;
    /// It asks for no more than its argument alone does.
    bool onlySimplifies = false;
    bool takesStatements = false;
    /// An earlier release let users define a name with this word, and their name still comes first.
    bool yieldsToName = false;
};

std::optional<Call> callNamed(std::string_view word);

/// The index of the root that a word such as "sqrt" takes.
std::optional<int> rootNamed(std::string_view word);

/// Whether it is a function, such as "sin", that has no place in a polynomial.
bool isFunction(std::string_view word);

/// The function or root that a run of letters is meant to apply, as in "sinx" or "xcos"; empty if there is none.
std::string_view functionWithin(std::string_view run);

/// Whether a run of letters would be read as anything but a product of them.
bool spellsWord(std::string_view run);

} // namespace polycalc::vocabulary
