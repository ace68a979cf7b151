#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

/// The rules of the first stage, as data: what each character, LaTeX command and piece of HTML stands for.
namespace polycalc::reading {

enum class Placement : std::uint8_t { Baseline, Raised, Lowered, Fraction };

struct Normalization {
    std::u32string plain;
    Placement placement = Placement::Baseline;
};

/// A character with no plainer form stands for itself. A fraction's form is "1/2".
Normalization normalizationOf(char32_t code);

/// What a LaTeX command that takes no argument stands for. The name comes without its backslash.
std::optional<std::u32string> normalizationOfCommand(std::string_view name);

enum class CommandRole : std::uint8_t {
    None,
    Sizing,   ///< \left: belongs to the bracket that follows
    Name,     ///< \text{rate}
    Upright,  ///< \mathrm{…}: a name, a function, or only a font
    Spacing,  ///< \hspace{1em}: a space, whatever its argument
    Distance, ///< \kern3pt: likewise, with no braces
    Rows,     ///< \begin{cases}, and its \end
};

CommandRole roleOfCommand(std::string_view name);

struct Spelling {
    std::string_view text;
    std::u32string_view plain;
};

/// The tag, entity or pair of ASCII characters that the text starts with.
std::optional<Spelling> spellingAtStartOf(std::string_view text);

/// The Latin letter that a Cyrillic one looks like.
std::optional<char> latinLookalikeOf(char32_t code);

} // namespace polycalc::reading
