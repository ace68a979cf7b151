#include "core/base/utf8.h"
#include "core/base/variable.h"
#include "core/syntax/vocabulary.h"
#include "core/syntax/writing/formats.h"
#include "core/syntax/writing/string_notation.h"

namespace polycalc::writing {
namespace {

constexpr MarkTable spokenMarks = MarkTable().with({
    {Mark::Plus, " plus "},
    {Mark::Minus, " minus "},
    {Mark::Negate, "minus "},
    {Mark::Times, " times "},
    {Mark::Beside, " "},
    {Mark::BetweenLetters, " "},
    {Mark::Equals, " equals "},
    {Mark::About, ", about "},
    {Mark::AboutInFront, "about "},
    {Mark::Comma, ", "},
    {Mark::Open, "open bracket "},
    {Mark::Close, " close bracket"},
    {Mark::ListOpen, "list of "},
    {Mark::ListClose, " end of list"},
    {Mark::ExponentOpen, " to the power "},
    {Mark::FractionBar, " over "},
    {Mark::ImaginaryUnit, "i"},
    {Mark::Divide, " divided by "},
    {Mark::PlusMinus, " plus or minus "},
    {Mark::PlusMinusInFront, "plus or minus "},
    {Mark::Integral, "the integral of "},
    {Mark::Differential, " d "},
    {Mark::Or, ", or "},
    {Mark::Pi, "pi"},
    {Mark::Less, " is less than "},
    {Mark::LessOrEqual, " is at most "},
    {Mark::Greater, " is greater than "},
    {Mark::GreaterOrEqual, " is at least "},
    {Mark::NotEqual, " is not "},
    {Mark::And, ", and "},
    {Mark::Union, " together with "},
    {Mark::Infinity, "infinity"},
    {Mark::AbsoluteOpen, "absolute value of "},
    {Mark::AbsoluteClose, " end of absolute value"},
    {Mark::SystemRow, ", and "},
});

class SpokenNotation : public StringNotation {
public:
    SpokenNotation() : StringNotation(spokenMarks, {.highestRadical = 3}) {}

    void word(std::string_view text) override { put(text, ' '); }
    void openRoot(std::string_view index) override { put(index == "2" ? "square root of " : "cube root of "); }

    void variable(std::string_view name) override {
        const NameParts parts = partsOf(name);
        std::string_view stem = parts.stem;
        const char32_t letter = parts.stemIsLetter ? utf8::take(stem) : 0;
        const std::string_view greek = vocabulary::nameOfGreekLetter(letter);
        put(letter >= 'A' && letter <= 'Z' ? "capital " : "", greek.empty() ? parts.stem : greek);
        if (!parts.subscript.empty()) {
            put(" sub ", parts.subscript);
        }
    }

    void wholeExponent(std::string_view digits) override {
        if (digits == "2" || digits == "3") {
            put(digits == "2" ? " squared" : " cubed");
        } else {
            StringNotation::wholeExponent(digits);
        }
    }
};

} // namespace

std::string spoken(Node node) {
    std::string words = SpokenNotation().written(node);
    words.erase(words.find_last_not_of(' ') + 1);
    return words;
}

} // namespace polycalc::writing
