#include "core/syntax/pasting/pattern.h"

#include <algorithm>
#include <array>
#include <stdexcept>
#include <string>

#define PCRE2_CODE_UNIT_WIDTH 8
#include <pcre2.h>

namespace polycalc::pasting {
namespace {

// A part may use those after it.
constexpr auto patternParts = std::to_array<std::pair<std::string_view, std::string_view>>({
    {"argument", R"((?:[^][(){},]++|(?&group))++)"},
    {"group", R"([[({](?:[^][(){}]++|(?&group))*+[])}])"},
    {"number", R"((?:\+|(?&minus))?(?:\d++(?:\.\d*+|[,/]\d++)?|\.\d++)(?:[eE][-+]?\d++)?)"},
    {"name", R"([A-Za-z]\w*+)"},
    {"minus", "-|−|–"},
    {"gap", "\\s|\u00A0|\u2002|\u2003|\u2009|\u200B|\u202F|\uFEFF"},
});

std::string completed(Pattern::Place place, std::string_view expression) {
    using enum Pattern::Place;
    std::string whole = "(?:" + std::string(expression) + ")";
    if (place == Start || place == Whole) {
        whole.insert(0, R"(\A(?:(?&gap)|\$|\\[([]|\{?\\displaystyle|\\begin\{\w+\*?\})*+\K)");
    }
    if (place == End || place == Whole) {
        whole += R"((?=(?:(?&gap)|[$}.;]|\\[])]|\\end\{\w+\*?\})*+\z))";
    }
    if (place == Anywhere) {
        whole += R"(|(?:"[^"]*+"|“(?:(?!“|”).)*+”|\\text\w*\{[^{}]*+\})(*SKIP)(*FAIL))";
    }
    for (const auto& [name, definition] : patternParts) {
        if (whole.find("(?&" + std::string(name)) != std::string::npos) {
            whole.append("(?(DEFINE)(?<").append(name).append(">").append(definition).append("))");
        }
    }
    return whole;
}

PCRE2_SPTR bytesOf(std::string_view text) {
    return reinterpret_cast<PCRE2_SPTR>(text.empty() ? "" : text.data());
}

/// Keeps the memory small for a text of nothing but opening brackets.
pcre2_match_context* limitedContext() {
    constexpr std::uint32_t deepest = 10'000;
    static const auto context = [] {
        std::shared_ptr<pcre2_match_context> made(pcre2_match_context_create(nullptr), pcre2_match_context_free);
        pcre2_set_depth_limit(made.get(), deepest);
        return made;
    }();
    return context.get();
}

} // namespace

Pattern::Pattern(Place place, std::string_view expression) : m_place(place) {
    const std::string whole = completed(place, expression);
    const std::uint32_t options = place == Place::Anywhere || place == Place::End ? 0 : PCRE2_ANCHORED;
    int fault = 0;
    PCRE2_SIZE position = 0;
    m_code.reset(pcre2_compile(bytesOf(whole), whole.size(), options, &fault, &position, nullptr), pcre2_code_free);
    if (!m_code) {
        throw std::logic_error("a pattern is faulty after " + whole.substr(0, position));
    }
}

std::optional<Pattern::Match> Pattern::find(std::string_view text, std::size_t from) const {
    constexpr std::size_t longestEnd = 400;
    if (m_place == Place::End) {
        from = std::max(from, text.size() - std::min(text.size(), longestEnd));
    }
    // Making this anew would take longer than most searches.
    constexpr std::uint32_t mostGroups = 32;
    thread_local const std::unique_ptr<pcre2_match_data, decltype(&pcre2_match_data_free)> data(
        pcre2_match_data_create(mostGroups, nullptr), pcre2_match_data_free);
    if (pcre2_match(m_code.get(), bytesOf(text), text.size(), from, 0, data.get(), limitedContext()) <= 0) {
        return std::nullopt;
    }
    Match match;
    std::uint32_t groupCount = 0;
    pcre2_pattern_info(m_code.get(), PCRE2_INFO_CAPTURECOUNT, &groupCount);
    match.groups.resize(std::min(groupCount + 1, mostGroups));
    const PCRE2_SIZE* ends = pcre2_get_ovector_pointer(data.get());
    for (Range& group : match.groups) {
        group = ends[0] == PCRE2_UNSET ? Range() : Range{ends[0], ends[1]};
        ends += 2;
    }
    if (const int word = pcre2_substring_number_from_name(m_code.get(), bytesOf("word")); word > 0) {
        match.word = match.groups[static_cast<std::size_t>(word)];
    }
    return match;
}

} // namespace polycalc::pasting
