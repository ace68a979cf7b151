#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string_view>
#include <vector>

struct pcre2_real_code_8;

namespace polycalc::pasting {

/// A stretch of a text in bytes, the end excluded.
struct Range {
    std::size_t start = 0;
    std::size_t end = 0;

    bool isEmpty() const { return start == end; }
    std::string_view of(std::string_view text) const { return text.substr(start, end - start); }
};

/// A regular expression in PCRE2's syntax. It works on bytes, so a class such as […] can hold only ASCII.
///
/// It may use these parts:
///
///     (?&argument)  text up to a comma or a closing bracket, with any groups in it
///     (?&group)     brackets that pair, with their content
///     (?&number)    a decimal, perhaps with a sign and a power of ten
///     (?&name)      a name as a programming language has it
///     (?&minus)     a hyphen, a minus or a dash
///     (?&gap)       one space of any width
class Pattern {
public:
    enum class Place : std::uint8_t {
        Anywhere, ///< but not in a quoted name
        Start,    ///< after any spaces, and marks that open LaTeX
        End,      ///< before any spaces, full stops, and marks that close LaTeX
        Whole,    ///< both
        Here,     ///< exactly where the search starts
    };

    struct Match {
        /// The first is the whole match. One that took no part is empty.
        std::vector<Range> groups;
        /// The group that is written (?<word>…).
        Range word;

        const Range& whole() const { return groups.front(); }
    };

    Pattern(Place place, std::string_view expression);

    /// The first match from that byte on. One at the End must start within the last few hundred bytes.
    std::optional<Match> find(std::string_view text, std::size_t from = 0) const;

private:
    Place m_place;
    std::shared_ptr<pcre2_real_code_8> m_code;
};

} // namespace polycalc::pasting
