#include "core/base/letters.h"
#include "core/base/utf8.h"
#include "core/base/variable.h"
#include "core/syntax/latex_escapes.h"
#include "core/syntax/vocabulary.h"
#include "core/syntax/writing/formats.h"
#include "core/syntax/writing/string_notation.h"

#include <algorithm>

namespace polycalc::writing {
namespace {

constexpr MarkTable latexMarks = textMarks.with({
    {Mark::Times, " \\cdot "},
    {Mark::BetweenLetters, "\\,"},
    {Mark::About, " \\approx "},
    {Mark::AboutInFront, "\\approx "},
    {Mark::TallOpen, "\\left("},
    {Mark::TallClose, "\\right)"},
    {Mark::ExponentOpen, "^{"},
    {Mark::ExponentClose, "}"},
    {Mark::FractionOpen, "\\frac{"},
    {Mark::FractionBar, "}{"},
    {Mark::FractionClose, "}"},
    {Mark::Divide, " \\div "},
    {Mark::PlusMinus, " \\pm "},
    {Mark::PlusMinusInFront, "\\pm "},
    {Mark::Integral, "\\int "},
    {Mark::Differential, "\\,d"},
    {Mark::Or, R"(\quad\text{or}\quad )"},
    {Mark::Pi, "\\pi"},
    {Mark::LessOrEqual, " \\le "},
    {Mark::GreaterOrEqual, " \\ge "},
    {Mark::NotEqual, " \\ne "},
    {Mark::And, R"(\quad\text{and}\quad )"},
    {Mark::Union, " \\cup "},
    {Mark::Infinity, "\\infty"},
    {Mark::AbsoluteOpen, "\\left|"},
    {Mark::AbsoluteClose, "\\right|"},
    {Mark::SystemOpen, "\\begin{cases} "},
    {Mark::SystemRow, R"( \\ )"},
    {Mark::SystemClose, " \\end{cases}"},
});

class LatexNotation : public StringNotation {
public:
    explicit LatexNotation(const MarkTable& marks = latexMarks,
                           Capabilities capabilities = {.stacks = true, .raises = true})
        : StringNotation(marks, capabilities) {}

    void variable(std::string_view name) override {
        const NameParts parts = partsOf(name);
        if (!parts.stemIsLetter) {
            putText(name);
            return;
        }
        putLetters(parts.stem);
        if (!parts.subscript.empty()) {
            m_afterCommand = false;
            put("_{");
            putLetters(parts.subscript);
            put('}');
            m_afterCommand = false;
        }
    }

    void word(std::string_view text) override {
        if (text == "×") {
            put("\\times");
        } else if (!std::ranges::all_of(text, [](char each) { return isAsciiLetter(static_cast<char32_t>(each)); })) {
            putText(text);
        } else if (!text.empty()) {
            vocabulary::isFunction(text) ? put('\\', text) : put("\\mathrm{", text, '}');
        }
    }

    void mark(Mark mark) override {
        m_afterCommand = m_afterCommand && latexMarks[mark].empty();
        StringNotation::mark(mark);
    }

    void openRoot(std::string_view index) override {
        m_afterCommand = false;
        index == "2" ? put("\\sqrt{") : put("\\sqrt[", index, "]{");
    }

    void closeRoot(std::string_view /*index*/) override { mark(Mark::FractionClose); }

private:
    void putLetters(std::string_view letters) {
        while (!letters.empty()) {
            const char32_t letter = utf8::take(letters);
            const std::string_view greek = vocabulary::nameOfGreekLetter(letter);
            if (letter < 0x80) {
                put(m_afterCommand ? " " : "", static_cast<char>(letter));
            } else if (greek.empty() || greek == "omicron") { // LaTeX has no \omicron
                putText(utf8::encoded(letter));
            } else {
                put('\\', greek);
            }
            m_afterCommand = !greek.empty();
        }
    }

    void putText(std::string_view text) {
        put("\\text{", escapedForLatex(text), '}');
        m_afterCommand = false;
    }

    bool m_afterCommand = false; ///< a letter would lengthen the command's name
};

// TeX breaks no line between \left and \right.
constexpr MarkTable unbracedMarks = latexMarks.with({{Mark::AbsoluteOpen, "\\lvert "},
                                                     {Mark::AbsoluteClose, "\\rvert "},
                                                     {Mark::SystemOpen, ""},
                                                     {Mark::SystemRow, R"(,\;\allowbreak )"},
                                                     {Mark::SystemClose, ""}});
constexpr MarkTable breakableMarks = unbracedMarks.with({{Mark::TallOpen, "\\Bigl("}, {Mark::TallClose, "\\Bigr)"}});
constexpr MarkTable flatMarks =
    unbracedMarks.with({{Mark::FractionOpen, ""}, {Mark::FractionBar, "/"}, {Mark::FractionClose, ""}});

/// TeX breaks a formula only at its operators. This adds the places between items, between factors and in long numbers.
class BreakableLatexNotation : public LatexNotation {
public:
    explicit BreakableLatexNotation(bool stacks)
        : LatexNotation(stacks ? breakableMarks : flatMarks, {.stacks = stacks, .raises = true, .highestRadical = 0}) {}

    void number(std::string_view digits) override {
        constexpr std::size_t piece = 10;
        for (const bool isLong = digits.size() > 3 * piece; isLong && digits.size() > piece;) {
            put(digits.substr(0, piece));
            digits.remove_prefix(piece);
            allowBreak();
        }
        put(digits);
    }

    void mark(Mark mark) override {
        constexpr int maxFactorsTogether = 4;
        const bool isBetweenFactors = mark == Mark::Beside || mark == Mark::BetweenLetters;
        if (mark == Mark::Plus || mark == Mark::Minus) {
            m_factors = 0;
            endLongSourceLine();
        }
        m_groups += mark == Mark::ExponentOpen || (mark == Mark::FractionOpen && capabilities().stacks) ? 1 : 0;
        m_groups -= mark == Mark::ExponentClose || (mark == Mark::FractionClose && capabilities().stacks) ? 1 : 0;
        LatexNotation::mark(mark);
        if (mark == Mark::Comma || mark == Mark::Or || mark == Mark::And || mark == Mark::FractionBar ||
            (isBetweenFactors && (m_followsBracket || ++m_factors > maxFactorsTogether))) {
            allowBreak();
        }
        m_followsBracket = mark == Mark::Close || mark == Mark::TallClose;
    }

    void openRoot(std::string_view index) override {
        ++m_groups;
        LatexNotation::openRoot(index);
    }

private:
    void allowBreak() {
        if (m_groups == 0) {
            put("\\allowbreak ");
            endLongSourceLine();
        }
    }

    /// TeX holds a line of its source, and a whole paragraph, in memory of a fixed size.
    void endLongSourceLine() {
        constexpr std::size_t longestLine = 100;
        constexpr std::size_t linesInParagraph = 500;
        if (m_groups == 0 && length() > m_lineStart + longestLine) {
            put(++m_lines % linesInParagraph == 0 ? "$\\par$\\displaystyle{}\n" : "\n");
            m_lineStart = length();
        }
    }

    int m_groups = 0; ///< open braces, inside which no line breaks
    int m_factors = 0;
    bool m_followsBracket = false;
    std::size_t m_lineStart = 0;
    std::size_t m_lines = 0;
};

} // namespace

std::string latex(Node node) {
    return writtenBy<LatexNotation>(node);
}

std::string breakableLatex(Node node, bool stacks) {
    return BreakableLatexNotation(stacks).written(node);
}

} // namespace polycalc::writing
