#include "core/syntax/latex_escapes.h"

#include "core/base/utf8.h"
#include "core/syntax/vocabulary.h"

#include <array>
#include <map>

namespace polycalc {
namespace {

using Spelling = std::pair<char32_t, std::string_view>;

// clang-format off
constexpr auto textCommands = std::to_array<Spelling>({
    {'\\', "\\textbackslash{}"}, {'^', "\\textasciicircum{}"}, {'~', "\\textasciitilde{}"}, {'<', "\\textless{}"},
    {'>', "\\textgreater{}"}, {'|', "\\textbar{}"}, {'{', "\\{"}, {'}', "\\}"}, {'&', "\\&"}, {'%', "\\%"},
    {'$', "\\$"}, {'#', "\\#"}, {'_', "\\_"},
});

constexpr auto mathCommands = std::to_array<Spelling>({
    {U'−', "-"}, {U'±', "\\pm"}, {U'∓', "\\mp"}, {U'×', "\\times"}, {U'÷', "\\div"}, {U'·', "\\cdot"},
    {U'≤', "\\le"}, {U'≥', "\\ge"}, {U'≠', "\\ne"}, {U'≈', "\\approx"}, {U'≡', "\\equiv"}, {U'∞', "\\infty"},
    {U'√', "\\surd"}, {U'∛', "{}^3\\surd"}, {U'∜', "{}^4\\surd"}, {U'∫', "\\int"}, {U'∑', "\\sum"}, {U'∏', "\\prod"},
    {U'∂', "\\partial"}, {U'∈', "\\in"}, {U'∉', "\\notin"}, {U'∪', "\\cup"}, {U'∩', "\\cap"}, {U'⊂', "\\subset"},
    {U'∅', "\\emptyset"}, {U'∘', "\\circ"}, {U'→', "\\to"}, {U'⇒', "\\Rightarrow"}, {U'⇔', "\\Leftrightarrow"},
    {U'′', "'"}, {U'⋯', "\\cdots"}, {U'⁺', "^+"}, {U'⁻', "^-"}, {U'ⁿ', "^n"},
    {U'ℕ', "\\mathbf{N}"}, {U'ℤ', "\\mathbf{Z}"}, {U'ℚ', "\\mathbf{Q}"}, {U'ℝ', "\\mathbf{R}"}, {U'ℂ', "\\mathbf{C}"},
    {U'ς', "\\varsigma"}, {U'ϑ', "\\vartheta"}, {U'ϕ', "\\varphi"}, {U'ϵ', "\\varepsilon"},
});
// clang-format on

/// In mathematics. LaTeX has no commands for the capitals that look Latin.
std::map<char32_t, std::string> greekCommands() {
    std::map<char32_t, std::string> commands;
    for (char32_t letter = U'Α'; letter <= U'ω'; ++letter) {
        if (const std::string_view name = vocabulary::nameOfGreekLetter(letter); !name.empty()) {
            commands[letter] = letter == U'ο' ? "o" : '\\' + std::string(name);
        }
    }
    for (const char* latin = "ABEZHIKMNOPTX"; const char32_t letter : std::u32string_view(U"ΑΒΕΖΗΙΚΜΝΟΡΤΧ")) {
        commands[letter] = std::string("\\mathrm{") + *latin++ + '}';
    }
    const auto accent = [&commands](const std::string& command, std::u32string_view letters, const char32_t* bases) {
        for (const char32_t letter : letters) {
            commands[letter] = command + '{' + commands.at(*bases++) + '}';
        }
    };
    accent("\\acute", U"ΆΈΉΊΌΎΏάέήίόύώ", U"ΑΕΗΙΟΥΩαεηιουω");
    accent("\\ddot", U"ΪΫϊϋ", U"ΙΥιυ");
    accent("\\acute", U"ΐΰ", U"ϊϋ");
    return commands;
}

const std::map<char32_t, std::string>& escapes() {
    static const auto all = [] {
        std::map<char32_t, std::string> commands = greekCommands();
        commands.insert(mathCommands.begin(), mathCommands.end());
        for (std::size_t digit = 0; digit < 10; ++digit) {
            commands[std::u32string_view(U"⁰¹²³⁴⁵⁶⁷⁸⁹")[digit]] = '^' + std::to_string(digit);
            commands[std::u32string_view(U"₀₁₂₃₄₅₆₇₈₉")[digit]] = '_' + std::to_string(digit);
        }
        // A dollar would end the formula in Markdown.
        for (auto& [character, command] : commands) {
            command.insert(0, "\\(").append("\\)");
        }
        commands.insert(textCommands.begin(), textCommands.end());
        return commands;
    }();
    return all;
}

} // namespace

std::string escapedForLatex(std::string_view text) {
    std::string escaped;
    while (!text.empty()) {
        const char32_t character = utf8::take(text);
        const auto escape = escapes().find(character);
        escaped += escape == escapes().end() ? utf8::encoded(character) : escape->second;
    }
    return escaped;
}

std::optional<LatexEscape> latexEscapeAtStartOf(std::string_view text) {
    if (text.starts_with('\\')) {
        for (const auto& [character, command] : escapes()) {
            if (text.starts_with(command)) {
                return LatexEscape{character, command};
            }
        }
    }
    return std::nullopt;
}

} // namespace polycalc
