#include "core/model/number_choice.h"

#include "core/base/utf8.h"
#include "core/model/translation.h"
#include "core/operations/numbers.h"
#include "core/syntax/trees.h"

namespace polycalc {

QString phraseOf(const NumbersClause& numbers) {
    constexpr std::uint32_t maxCharacters = 24;
    const std::string value = utf8::shortened(numbers.value, maxCharacters);
    const std::array<std::string, 4> symbols = {"ℚ", "ℝ", "ℂ", "ℚ(" + value + ")"};
    return translated(
        numbers.option == "mod"
            ? Message("phrase-modulo", "modulo %1").with(value)
            : Message("phrase-over", "over %1").with(symbols.at(static_cast<std::size_t>(overNamed(numbers.value)))));
}

QString headingOf(const NumbersClause& numbers) {
    const QString phrase = phraseOf(numbers);
    return phrase.left(1).toUpper() + phrase.mid(1);
}

std::string typedFormOf(const Expression& value, std::string_view imaginary) {
    return write(withImaginaryUnit(value, imaginary.empty() ? formula("√(-1)") : imaginaryUnit(imaginary)));
}

} // namespace polycalc
