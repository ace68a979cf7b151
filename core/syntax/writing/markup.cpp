#include "core/base/letters.h"
#include "core/base/variable.h"
#include "core/syntax/writing/formats.h"
#include "core/syntax/writing/string_notation.h"

namespace polycalc::writing {
namespace {

std::string escaped(std::string_view text) {
    constexpr std::string_view special = "&<>\"";
    constexpr std::array<std::string_view, special.size()> entities = {"&amp;", "&lt;", "&gt;", "&quot;"};
    std::string result;
    for (const char& character : text) {
        const std::size_t at = special.find(character);
        result += at == std::string_view::npos ? std::string_view(&character, 1) : entities.at(at);
    }
    return result;
}

constexpr MarkTable htmlMarks = unicodeMarks.with({{Mark::ExponentOpen, "<sup>"},
                                                   {Mark::ExponentClose, "</sup>"},
                                                   {Mark::Less, " &lt; "},
                                                   {Mark::Greater, " &gt; "}});

class HtmlNotation : public StringNotation {
public:
    HtmlNotation() : StringNotation(htmlMarks, {.raises = true}) {}

    void variable(std::string_view name) override {
        const NameParts parts = partsOf(name);
        // The quotes keep a name apart from its neighbours, for the eye and for the reader.
        parts.stemIsLetter ? put("<i>", parts.stem, "</i>") : put('"', escaped(name), '"');
        if (!parts.subscript.empty()) {
            put("<sub>", parts.subscript, "</sub>");
        }
    }

    void word(std::string_view text) override { put(escaped(text)); }
};

constexpr MarkTable mathMlMarks = MarkTable().with({
    {Mark::Plus, "<mo>+</mo>"},
    {Mark::Minus, "<mo>−</mo>"},
    {Mark::Negate, "<mo>−</mo>"},
    {Mark::Times, "<mo>⋅</mo>"},
    {Mark::Equals, "<mo>=</mo>"},
    {Mark::About, "<mo>≈</mo>"},
    {Mark::AboutInFront, "<mrow/><mo>≈</mo>"},
    {Mark::Comma, "<mo>,</mo>"},
    {Mark::Open, "<mrow><mo>(</mo><mrow>"},
    {Mark::Close, "</mrow><mo>)</mo></mrow>"},
    {Mark::TallOpen, "<mrow><mo>(</mo><mrow>"},
    {Mark::TallClose, "</mrow><mo>)</mo></mrow>"},
    {Mark::ListOpen, "<mrow><mo>[</mo><mrow>"},
    {Mark::ListClose, "</mrow><mo>]</mo></mrow>"},
    {Mark::PowerOpen, "<msup><mrow>"},
    {Mark::ExponentOpen, "</mrow><mrow>"},
    {Mark::ExponentClose, "</mrow></msup>"},
    {Mark::FractionOpen, "<mfrac><mrow>"},
    {Mark::FractionBar, "</mrow><mrow>"},
    {Mark::FractionClose, "</mrow></mfrac>"},
    {Mark::ImaginaryUnit, "<mi mathvariant=\"normal\">i</mi>"},
    {Mark::Divide, "<mo>÷</mo>"},
    {Mark::PlusMinus, "<mo>±</mo>"},
    {Mark::PlusMinusInFront, "<mo>±</mo>"},
    {Mark::Integral, "<mo>∫</mo>"},
    {Mark::Differential, "<mi>d</mi>"},
    {Mark::Or, "<mtext> or </mtext>"},
    {Mark::Pi, "<mi>π</mi>"},
    {Mark::Less, "<mo>&lt;</mo>"},
    {Mark::LessOrEqual, "<mo>≤</mo>"},
    {Mark::Greater, "<mo>&gt;</mo>"},
    {Mark::GreaterOrEqual, "<mo>≥</mo>"},
    {Mark::NotEqual, "<mo>≠</mo>"},
    {Mark::And, "<mtext> and </mtext>"},
    {Mark::Union, "<mo>∪</mo>"},
    {Mark::Infinity, "<mi>∞</mi>"},
    {Mark::AbsoluteOpen, "<mrow><mo>|</mo><mrow>"},
    {Mark::AbsoluteClose, "</mrow><mo>|</mo></mrow>"},
    {Mark::SystemOpen, "<mrow><mo>{</mo><mtable columnalign=\"left\"><mtr><mtd><mrow>"},
    {Mark::SystemRow, "</mrow></mtd></mtr><mtr><mtd><mrow>"},
    {Mark::SystemClose, "</mrow></mtd></mtr></mtable></mrow>"},
});

class MathMlNotation : public StringNotation {
public:
    MathMlNotation() : StringNotation(mathMlMarks, {.stacks = true, .raises = true}) {}

    void number(std::string_view digits) override { put("<mn>", digits, "</mn>"); }
    void word(std::string_view text) override { put("<mtext>", escaped(text), "</mtext>"); }

    void variable(std::string_view name) override {
        const NameParts parts = partsOf(name);
        if (!parts.stemIsLetter) {
            // LibreOffice would read an identifier such as "sum" or "a%b" as its own markup.
            word(name);
        } else if (parts.subscript.empty()) {
            put("<mi>", name, "</mi>");
        } else {
            put("<msub><mi>", parts.stem, "</mi>");
            isDigits(parts.subscript) ? number(parts.subscript) : word(parts.subscript);
            put("</msub>");
        }
    }

    void openRoot(std::string_view index) override { put(index == "2" ? "<msqrt><mrow>" : "<mroot><mrow>"); }

    void closeRoot(std::string_view index) override {
        index == "2" ? put("</mrow></msqrt>") : put("</mrow><mn>", index, "</mn></mroot>");
    }
};

std::string mathElement(std::string content) {
    return "<math xmlns=\"http://www.w3.org/1998/Math/MathML\">" + std::move(content) + "</math>";
}

} // namespace

std::string html(Node node) {
    return writtenBy<HtmlNotation>(node);
}

std::string mathMl(Node node) {
    return mathElement("<mrow>" + writtenBy<MathMlNotation>(node) + "</mrow>");
}

std::string mathMlTable(const std::vector<Expression>& rows) {
    std::string table = "<mtable columnalign=\"left\">";
    for (const Expression& row : rows) {
        table += "<mtr><mtd><mrow>" + writtenBy<MathMlNotation>(row.root()) + "</mrow></mtd></mtr>";
    }
    return mathElement(std::move(table) + "</mtable>");
}

} // namespace polycalc::writing
