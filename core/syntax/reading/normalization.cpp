#include "core/syntax/reading/normalization.h"

#include "core/base/letters.h"
#include "core/base/text.h"
#include "core/syntax/reading/characters.h"
#include "core/syntax/vocabulary.h"

#include <algorithm>
#include <array>
#include <utf8proc.h>

namespace polycalc::reading {
namespace {

/// Characters, or names of commands between spaces, that all mean the same.
template <typename Members, typename Meaning>
struct Group {
    Members members;
    Meaning meaning;
};

// Plain forms that Unicode's own compatibility mappings lack, or get wrong for mathematics.
constexpr auto characterGroups = std::to_array<Group<std::u32string_view, char32_t>>({
    {U"−–—‐‑‒―⁃➖˗﹘", '-'},
    {U"➕", '+'},
    {U"×·⋅∗∙•⨯✕✖⁎\u0387・･⋆", '*'},
    {U"÷∕⁄➗⧸", '/'},
    {U"ˆ˄⌃‸\u0302", '^'},
    {U"≔≡", '='},
    {U"≦⩽", U'≤'},
    {U"≧⩾", U'≥'},
    {U"∣", '|'},
    {U"“”„‟", '"'},
    {U"‘’′", '\''},
    {U"。", '.'},
    {U"〖", '('},
    {U"〗", ')'},
    {U"ᴇ", 'E'},
    {U"¯‾", '-'},
    {U"𝛛𝜕", U'∂'},
    {U"【", '['},
    {U"】", ']'},
    {U"∆", U'Δ'},
    {U"ɑ", 'a'},
    {U"\r\v\f\u0085\u2028\u2029", '\n'},
    {U"\u00A0\u2007\u2009\u202F", mark::thinSpace},
    // Invisible characters part digits like any space: nobody can see that they are there.
    {U"\t\u200B\u200C\u200D\u200E\u200F\u2060\u2061\u2062\uFEFF\uFE0E\uFE0F▒├┤", ' '},
});

// These would decompose to something that reads differently: a full stop, a space, or a raised letter.
constexpr std::u32string_view keptAsTheyAre = U"…‥´¨¸˜˚˙ºª™℠";

constexpr auto commandGroups = std::to_array<Group<std::string_view, char32_t>>({
    {" , thinspace ", mark::thinSpace},
    {" ; : ! > / quad qquad enspace enskip medspace thickspace negthinspace negmedspace negthickspace space "
     "nobreakspace hfill ( ) [ ] displaystyle textstyle scriptstyle scriptscriptstyle rm it bf mathit mathbf mathsf "
     "mathtt mathnormal boldsymbol bm ensuremath allowbreak nonumber ",
     ' '},
    {" \\ newline ", '\n'},
    {" cdot times ast centerdot bullet * ", '*'},
    {" div slash ", '/'},
    {" { lbrace ", '{'},
    {" } rbrace ", '}'},
    {" lbrack ", '['},
    {" rbrack ", ']'},
    {" lparen ", '('},
    {" rparen ", ')'},
    {" frac dfrac tfrac cfrac nicefrac sfrac ", mark::fraction},
    {" sqrt surd ", U'√'},
    {" coloneqq equiv triangleq ", '='},
    {" | vert lvert rvert mid ", '|'},
    {" lt ", '<'},
    {" gt ", '>'},
    {" le leq leqq leqslant ", U'≤'},
    {" ge geq geqq geqslant ", U'≥'},
    {" ne neq ", U'≠'},
    {" land wedge ", U'∧'},
    {" lor vee ", U'∨'},
    {" approx ", U'≈'},
    {" pm ", U'±'},
    {" mp ", U'∓'},
    {" infty ", U'∞'},
    {" int ", U'∫'},
    {" partial ", U'∂'},
    {" prime ", '\''},
    {" sum ", U'∑'},
    {" prod ", U'∏'},
    {" lfloor ", U'⌊'},
    {" lceil ", U'⌈'},
    {" dots ldots cdots ", U'…'},
    {" ell ", 'l'},
    {" varsigma ", U'ς'},
});

constexpr auto roleGroups = std::to_array<Group<std::string_view, CommandRole>>({
    {" left right mleft mright big Big bigg Bigg bigl bigr Bigl Bigr biggl biggr Biggl Biggr ", CommandRole::Sizing},
    {" text textrm textit textbf textsf texttt textnormal mbox ", CommandRole::Name},
    {" mathrm operatorname ", CommandRole::Upright},
    {" hspace mspace phantom hphantom vphantom ", CommandRole::Spacing},
    {" begin end ", CommandRole::Rows},
    {" kern mkern hskip mskip ", CommandRole::Distance},
});

constexpr std::array<char32_t, 4> scriptMarks = {mark::superscriptOpen, mark::superscriptClose, mark::subscriptOpen,
                                                 mark::subscriptClose};

constexpr auto spellings = std::to_array<Spelling>({
    {"<sup>", {scriptMarks.data(), 1}},
    {"</sup>", {&scriptMarks[1], 1}},
    {"<sub>", {&scriptMarks[2], 1}},
    {"</sub>", {&scriptMarks[3], 1}},
    {"<i>", U""},
    {"</i>", U""},
    {"<em>", U""},
    {"</em>", U""},
    {"<var>", U""},
    {"</var>", U""},
    {"<br>", U"\n"},
    {"&minus;", U"-"},
    {"&#8722;", U"-"},
    {"&#x2212;", U"-"},
    {"&ndash;", U"-"},
    {"&times;", U"*"},
    {"&middot;", U"*"},
    {"&sdot;", U"*"},
    {"&nbsp;", U" "},
    {"&thinsp;", U" "},
    {"**", U"^"},
    {".**", U"^"},
    {".*", U"*"},
    {".^", U"^"},
    {"./", U"/"},
    {":=", U"="},
    {"==", U"="},
    {"!=", U"≠"},
    {"=/=", U"≠"},
    {"<>", U"≠"},
    {"<=", U"≤"},
    {"=<", U"≤"},
    {">=", U"≥"},
    {"&&", U"∧"},
    {"&lt;=", U"≤"},
    {"&gt;=", U"≥"},
    {"&lt;", U"<"},
    {"&gt;", U">"},
    {"&le;", U"≤"},
    {"&ge;", U"≥"},
    {"&ne;", U"≠"},
    {"{,}", U","},
});

std::optional<char32_t> groupNormalizationOf(char32_t code) {
    for (const auto& group : characterGroups) {
        if (isAmong(code, group.members)) {
            return group.meaning;
        }
    }
    return std::nullopt;
}

std::optional<Placement> placementOf(utf8proc_int32_t code) {
    const utf8proc_property_t* property = utf8proc_get_property(code);
    switch (property->decomp_type) {
    case UTF8PROC_DECOMP_TYPE_SUPER:
        return Placement::Raised;
    case UTF8PROC_DECOMP_TYPE_SUB:
        return Placement::Lowered;
    case UTF8PROC_DECOMP_TYPE_FRACTION:
        return Placement::Fraction;
    case UTF8PROC_DECOMP_TYPE_FONT:
    case UTF8PROC_DECOMP_TYPE_WIDE:
    case UTF8PROC_DECOMP_TYPE_SMALL:
        return Placement::Baseline;
    default:
        break;
    }
    // Other variants count only for letters and spaces: ① and ⑵ number exercises, and are no factors.
    const bool variant = property->category == UTF8PROC_CATEGORY_LL || property->category == UTF8PROC_CATEGORY_LU ||
                         property->category == UTF8PROC_CATEGORY_ZS;
    return variant ? std::optional(Placement::Baseline) : std::nullopt;
}

} // namespace

Normalization normalizationOf(char32_t code) {
    if (const auto plain = groupNormalizationOf(code)) {
        return {{*plain}};
    }
    if (const std::size_t more = std::u32string_view(U"″‴").find(code); more != std::u32string_view::npos) {
        return {std::u32string(more + 2, '\'')};
    }
    if (const std::size_t more = std::u32string_view(U"∬∭").find(code); more != std::u32string_view::npos) {
        return {std::u32string(more + 2, U'∫')};
    }
    const auto point = static_cast<utf8proc_int32_t>(code);
    const auto placement = placementOf(point);
    if (!placement || isLetter(code) || isAmong(code, keptAsTheyAre)) {
        return {{code}};
    }
    std::array<utf8proc_int32_t, 8> parts{};
    const auto options = static_cast<utf8proc_option_t>(UTF8PROC_COMPAT | UTF8PROC_DECOMPOSE);
    auto count = utf8proc_decompose_char(point, parts.data(), parts.size(), options, nullptr);
    if (count <= 0 || count > std::ssize(parts)) {
        return {{code}};
    }
    count = utf8proc_normalize_utf32(parts.data(), count, UTF8PROC_COMPOSE);
    Normalization normalization{{}, *placement};
    std::for_each_n(parts.begin(), count, [&normalization](utf8proc_int32_t part) {
        normalization.plain += groupNormalizationOf(static_cast<char32_t>(part)).value_or(static_cast<char32_t>(part));
    });
    if (normalization.plain.back() == '/') { // ⅟ awaits its denominator
        normalization.placement = Placement::Baseline;
    }
    return normalization;
}

std::optional<std::u32string> normalizationOfCommand(std::string_view name) {
    if (name == " " || name == "\n") {
        return U" ";
    }
    if (name == "iint" || name == "iiint") {
        return std::u32string(name.size() - 2, U'∫');
    }
    for (const auto& group : commandGroups) {
        if (isListed(name, group.members)) {
            return std::u32string{group.meaning};
        }
    }
    if (const auto letter = vocabulary::greekLetterNamed(name.starts_with("var") ? name.substr(3) : name)) {
        return std::u32string{*letter};
    }
    const std::string_view word = name == "bmod" || name == "pmod" ? name.substr(1) : name;
    if (vocabulary::isFunction(word) || word == "gcd") {
        return U" " + std::u32string(word.begin(), word.end()) + U" ";
    }
    return std::nullopt;
}

CommandRole roleOfCommand(std::string_view name) {
    for (const auto& group : roleGroups) {
        if (isListed(name, group.members)) {
            return group.meaning;
        }
    }
    return CommandRole::None;
}

std::optional<Spelling> spellingAtStartOf(std::string_view text) {
    const auto sameLetter = [](char known, char typed) {
        return known == typed || (isAsciiLetter(static_cast<char32_t>(typed)) && known == (typed | 0x20));
    };
    for (const Spelling& spelling : spellings) {
        if (std::ranges::equal(spelling.text, text.substr(0, spelling.text.size()), sameLetter)) {
            return spelling;
        }
    }
    return std::nullopt;
}

std::optional<char> latinLookalikeOf(char32_t code) {
    constexpr std::u32string_view cyrillic = U"асеорхуАВСЕНКМОРТХУ";
    constexpr std::string_view latin = "aceopxyABCEHKMOPTXY";
    const std::size_t at = cyrillic.find(code);
    return at == std::u32string_view::npos ? std::nullopt : std::optional(latin[at]);
}

} // namespace polycalc::reading
