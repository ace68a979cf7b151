#include "core/syntax/latex_page.h"

#include "core/base/text.h"
#include "core/base/utf8.h"
#include "core/syntax/writing/formats.h"

#include <algorithm>
#include <array>
#include <set>
#include <sstream>

namespace polycalc::latex {
namespace {

/// The share of a line that is left in the innermost list.
constexpr double innermostShare = 8.0 / 11;
/// Also in a narrow column, where the quadratic formula must keep its bar, and a system its brace.
constexpr double widestStack = 48;

bool stacksFit(Node node) {
    return node.is(Kind::Quotient) || node.is(Kind::Root) ? widthOf(node) <= widestStack
                                                          : std::ranges::all_of(node, stacksFit);
}

bool fitsIn(double line, Node node) {
    return widthOf(node) <= (node.is(Kind::System) ? widestStack : innermostShare * line);
}

std::string breakable(const Expression& formula) {
    return writing::breakableLatex(formula.root(), stacksFit(formula.root()));
}

/// In the encoding OT2 of the font wncyr10.
std::optional<std::size_t> cyrillicSlotOf(char32_t character) {
    constexpr std::u32string_view slots = U"ЊЉЏЭІЄЂЋњљџэієђћЮЖЙЁ  ЅЯюжйё  ѕя"
                                          U"                                "
                                          U" АБЦДЕФГХИЈКЛМНОПЧРСТУВЩШЫЗ   ЬЪ"
                                          U" абцдефгхијклмнопчрстувщшыз   ьъ";
    const std::size_t slot = slots.find(character);
    return slot == std::u32string_view::npos ? std::nullopt : std::optional(slot);
}

struct T1Command {
    char32_t character;
    std::string_view name;
};

// pdfLaTeX knows these, but only in the encoding T1.
// clang-format off
constexpr auto t1Commands = std::to_array<T1Command>({
    {U'«', "guillemotleft"}, {U'»', "guillemotright"}, {U'Ð', "DH"}, {U'Þ', "TH"}, {U'ð', "dh"}, {U'þ', "th"},
    {U'Ą', "k A"}, {U'ą', "k a"}, {U'Đ', "DJ"}, {U'đ', "dj"}, {U'Ę', "k E"}, {U'ę', "k e"}, {U'Į', "k I"},
    {U'į', "k i"}, {U'Ŋ', "NG"}, {U'ŋ', "ng"}, {U'Ų', "k U"}, {U'ų', "k u"}, {U'Ǫ', "k O"}, {U'ǫ', "k o"},
    {U'˛', "k{}"}, {U'‚', "quotesinglbase"}, {U'„', "quotedblbase"}, {U'‹', "guilsinglleft"}, {U'›', "guilsinglright"},
});
// clang-format on

std::string definitionOf(char32_t character) {
    const std::string name = "u8:\\detokenize{" + utf8::encoded(character) + "}\\endcsname";
    const std::string define = R"(\expandafter\def\csname )" + name;
    if (const auto* t1 = std::ranges::find(t1Commands, character, &T1Command::character); t1 != t1Commands.end()) {
        return define + R"({{\fontencoding{T1}\selectfont\)" + std::string(t1->name) + "}}%\n";
    }
    if ((character >= U'À' && character <= U'ÿ') || isAmong(character, U"¡¿–—‘’“”…")) {
        return {};
    }
    std::ostringstream glyph;
    if (const auto slot = cyrillicSlotOf(character)) {
        glyph << R"({\font\cyrillic=wncyr10 at 1em\cyrillic\char)" << *slot << '}';
    } else {
        glyph << "[U+" << std::hex << std::uppercase << static_cast<std::uint32_t>(character) << ']';
    }
    return "\\ifcsname " + name + "\\else" + define + '{' + glyph.str() + "}\\fi\n";
}

} // namespace

double widthOf(Node node) {
    if (isLeaf(node.kind())) {
        return node.is(Kind::Number) ? static_cast<double>(node.text().size())
                                     : 1.4 * std::max(utf8::length(node.text()), 1U);
    }
    if (node.is(Kind::Quotient)) {
        return std::max(widthOf(node[0]), widthOf(node[1])) + 0.6;
    }
    double width = 0;
    if (node.is(Kind::System)) {
        std::ranges::for_each(node, [&width](Node row) { width = std::max(width, widthOf(row) + 3); });
        return width;
    }
    for (const Node operand : node) {
        width += widthOf(operand) + (operand.is(Kind::Sum) || operand.is(Kind::Negative) ? 2 : 0); // its brackets
    }
    const auto gaps = static_cast<double>(node.size()) - 1;
    switch (node.kind()) {
    case Kind::Power:
    case Kind::Negative:
        return width;
    case Kind::Product:
        return width + 0.5 * gaps;
    case Kind::Alternatives:
    case Kind::Conjunction:
        return width + 6 * gaps;
    default:
        return width + 2.7 * gaps + 3;
    }
}

std::string inlined(const Expression& formula, double line) {
    const std::string text = fitsIn(line, formula.root()) ? writing::latex(formula.root()) : breakable(formula);
    return '$' + std::string(trimmed(text)) + '$';
}

std::string displayed(const Expression& formula, double line) {
    if (fitsIn(line, formula.root())) {
        return "\\[ " + writing::latex(formula.root()) + " \\]";
    }
    return R"(\begin{center}\lineskip=1ex $\displaystyle )" + breakable(formula) + "$\\end{center}";
}

std::string withCharacterDefinitions(const std::string& text) {
    std::set<char32_t> characters;
    for (std::string_view rest = text; !rest.empty();) {
        if (const char32_t character = utf8::take(rest); character > 0x7F) {
            characters.insert(character);
        }
    }
    std::string definitions;
    for (const char32_t character : characters) {
        definitions += definitionOf(character);
    }
    return definitions + text;
}

} // namespace polycalc::latex
