#include "core/base/letters.h"
#include "core/base/variable.h"
#include "core/syntax/writing/formats.h"
#include "core/syntax/writing/string_notation.h"

namespace polycalc::writing {

std::string concatenated(std::vector<std::string> pieces) {
    std::size_t size = 1; // for the line end that callers add
    for (const std::string& piece : pieces) {
        size += piece.size();
    }
    std::string text;
    text.reserve(size);
    for (std::string& piece : pieces) {
        text += std::exchange(piece, {});
    }
    return text;
}

void StringNotation::variable(std::string_view name) {
    const NameParts parts = partsOf(name);
    if (!parts.stemIsLetter) {
        put('"', name, '"');
    } else if (parts.subscript.empty() || isDigits(parts.subscript)) {
        put(name);
    } else {
        put(parts.stem, "_{", parts.subscript, '}');
    }
}

void StringNotation::openRoot(std::string_view index) {
    constexpr std::array<std::string_view, 3> signs = {"√", "∛", "∜"};
    put(signs.at(static_cast<std::size_t>(index.front() - '2')));
}

namespace {

class TextNotation : public StringNotation {
public:
    TextNotation() : StringNotation(textMarks, {.takesPlainFactors = true}) {}

    void plainFactor(char letter, std::string_view exponent) override {
        exponent.empty() ? put(letter) : put(letter, '^', exponent);
    }
};

class UnicodeNotation : public StringNotation {
public:
    UnicodeNotation() : StringNotation(unicodeMarks) {}

    void variable(std::string_view name) override {
        const NameParts parts = partsOf(name);
        if (isDigits(parts.subscript)) {
            put(parts.stem);
            putDigits(parts.subscript, {"₀", "₁", "₂", "₃", "₄", "₅", "₆", "₇", "₈", "₉"});
        } else {
            StringNotation::variable(name);
        }
    }

    void wholeExponent(std::string_view digits) override {
        putDigits(digits, {"⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹"});
    }

private:
    void putDigits(std::string_view digits, const std::array<std::string_view, 10>& forms) {
        for (const char digit : digits) {
            put(forms.at(static_cast<std::size_t>(digit - '0')));
        }
    }
};

} // namespace

std::string text(Node node) {
    return writtenBy<TextNotation>(node);
}

std::string unicode(Node node) {
    return writtenBy<UnicodeNotation>(node);
}

} // namespace polycalc::writing
