#include "core/base/letters.h"
#include "core/base/variable.h"
#include "core/syntax/writing/formats.h"
#include "core/syntax/writing/string_notation.h"

namespace polycalc::writing {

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
    return StringNotation(textMarks).written(node);
}

std::string unicode(Node node) {
    return UnicodeNotation().written(node);
}

} // namespace polycalc::writing
