#include "core/syntax/reading/numbers_clause.h"

#include "core/base/text.h"
#include "core/base/utf8.h"

#include <algorithm>
#include <array>

namespace polycalc::reading {
namespace {

/// Without spaces, brackets and markup: "\mathbb{F}_{7}" is "F7".
std::string essenceOf(std::string_view text) {
    constexpr auto ignored =
        std::to_array<std::string_view>({"\\mathbb", "\\mathrm", "\\text", "\\right", "\\left", "\\,", "\\;", "the ",
                                         " numbers", " ", "\n", "\r", "(", ")", "{", "}", "_", "\\", "$"});
    constexpr auto plainForms = std::to_array<std::pair<std::string_view, std::string_view>>({{"ℝ", "R"},
                                                                                              {"ℂ", "C"},
                                                                                              {"ℚ", "Q"},
                                                                                              {"ℤ", "Z"},
                                                                                              {"𝔽", "F"},
                                                                                              {"−", "-"},
                                                                                              {"₀", "0"},
                                                                                              {"₁", "1"},
                                                                                              {"₂", "2"},
                                                                                              {"₃", "3"},
                                                                                              {"₄", "4"},
                                                                                              {"₅", "5"},
                                                                                              {"₆", "6"},
                                                                                              {"₇", "7"},
                                                                                              {"₈", "8"},
                                                                                              {"₉", "9"}});
    std::string essence;
    while (!text.empty()) {
        const auto starts = [&text](std::string_view each) { return text.starts_with(each); };
        const auto* form = std::ranges::find_if(plainForms, [&](const auto& each) { return starts(each.first); });
        if (const auto* skipped = std::ranges::find_if(ignored, starts); skipped != ignored.end()) {
            text.remove_prefix(skipped->size());
        } else {
            essence += form == plainForms.end() ? text.substr(0, 1) : form->second;
            text.remove_prefix(form == plainForms.end() ? 1 : form->first.size());
        }
    }
    return essence.ends_with('.') ? essence.substr(0, essence.size() - 1) : essence;
}

/// 7, or 2^127-1. After a plain number, a sign may as well belong to the formula.
bool isModulus(std::string_view text) {
    const std::size_t caret = text.find('^');
    if (caret == std::string_view::npos) {
        return isDigits(text);
    }
    const std::size_t sign = std::min(text.find_first_of("+-", caret), text.size());
    return isDigits(text.substr(0, caret)) && isDigits(text.substr(caret + 1, sign - caret - 1)) &&
           (sign == text.size() || isDigits(text.substr(sign + 1)));
}

std::optional<NumbersClause> clauseOf(std::string_view keyword, std::string_view rest) {
    std::string name = essenceOf(rest);
    if (keyword.starts_with("mod")) {
        // Spaces and brackets are dropped from the essence, and "3 5" or "3(5)" must not pass for 35.
        bool joinsDigits = false;
        for (std::size_t at = 0; at < rest.size(); ++at) {
            const std::size_t next = rest.find_first_not_of(" (){}", at + 1);
            joinsDigits = joinsDigits || (next > at + 1 && next < rest.size() && isDigits(rest.substr(at, 1)) &&
                                          isDigits(rest.substr(next, 1)));
        }
        return isModulus(name) && !joinsDigits ? std::optional(NumbersClause{"mod", name}) : std::nullopt;
    }
    for (const std::string_view prefix : {"GF", "F", "Z/", "Z"}) {
        const std::string order = name.substr(0, name.size() - (name.ends_with('Z') ? 1 : 0));
        if (order.starts_with(prefix) && isModulus(order.substr(prefix.size()))) {
            return NumbersClause{"mod", order.substr(prefix.size())};
        }
    }
    for (const auto& [names, value] : {std::pair(" R reals real ", "reals"), std::pair(" C complex ", "complex"),
                                       std::pair(" Q rationals rational ", "rationals")}) {
        if (keyword == "over" && isListed(name, names)) {
            return NumbersClause{"over", value};
        }
    }
    const std::size_t open = rest.find('(');
    const bool isExtension = keyword == "over" && essenceOf(rest.substr(0, open)) == "Q" &&
                             trimmed(rest).ends_with(')') &&
                             std::ranges::count(rest, '(') == std::ranges::count(rest, ')');
    return isExtension
               ? std::optional(NumbersClause{"over", std::string(rest.substr(open + 1, rest.rfind(')') - open - 1))})
               : std::nullopt;
}

/// Where the clause starts that has its keyword here: with the command or the bracket that the keyword stands in.
std::size_t startOfClause(std::string_view text, std::size_t keyword) {
    std::string_view before = text.substr(0, keyword);
    for (const std::string_view opening : {"\\p", "\\b", "\\", " ", "\\text{", "\\mathrm{", "(", "\\left", " ", ","}) {
        before.remove_suffix(before.ends_with(opening) ? opening.size() : 0);
    }
    return before.size();
}

} // namespace

std::optional<SplitText> splitNumbersClause(std::string_view text) {
    constexpr std::size_t longestClause = 20'000;
    const std::size_t tail = text.size() - std::min(text.size(), longestClause);
    for (const std::string_view keyword : {"modulo", "mod", "over", "in"}) {
        const std::size_t found = text.substr(tail).rfind(keyword);
        if (found == std::string_view::npos) {
            continue;
        }
        const std::size_t start = startOfClause(text, tail + found);
        const auto clause = clauseOf(keyword, text.substr(tail + found + keyword.size()));
        // \over is LaTeX's fraction, and a letter in front makes another word.
        const bool isWord = start > 0 &&
                            (start < tail + found || !isAsciiLetter(static_cast<char32_t>(text[start - 1]))) &&
                            (keyword.starts_with("mod") || text[tail + found - 1] == ' ');
        if (!clause || !isWord || trimmed(text.substr(0, start)).empty()) {
            continue;
        }
        SplitText split{std::string(text.substr(0, start)), *clause};
        int depth = 0;
        for (std::string_view rest = text.substr(start); !rest.empty();) {
            const char32_t code = utf8::take(rest);
            depth += static_cast<int>(isAmong(code, U"({")) - static_cast<int>(isAmong(code, U")}"));
            split.formula += depth < 0 || code == '$' ? static_cast<char>(code) : ' ';
            depth = std::max(depth, 0);
        }
        return split;
    }
    return std::nullopt;
}

} // namespace polycalc::reading
