#include "core/base/letters.h"
#include "core/base/utf8.h"
#include "core/base/variable.h"
#include "core/syntax/latex_escapes.h"
#include "core/syntax/vocabulary.h"
#include "core/syntax/writing/formats.h"
#include "core/syntax/writing/string_notation.h"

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
});

class LatexNotation : public StringNotation {
public:
    LatexNotation() : StringNotation(latexMarks, {.stacks = true, .raises = true}) {}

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

} // namespace

std::string latex(Node node) {
    return writtenBy<LatexNotation>(node);
}

} // namespace polycalc::writing
