#include "core/syntax/tables/cells.h"

#include "core/base/text.h"
#include "core/base/utf8.h"
#include "core/syntax/tables/markup.h"

namespace polycalc::tables {
namespace {

/// Whether these are digits alone, or thousands with one mark between them, which is not `decimalMark`.
bool isWholePart(std::string_view text, char32_t decimalMark) {
    if (text.empty() || isDigits(text)) {
        return true;
    }
    const std::size_t first = text.find_first_not_of("0123456789");
    if (first == 0 || first > 3 || text.front() == '0') {
        return false;
    }
    text.remove_prefix(first);
    std::string_view ahead = text;
    const char32_t mark = utf8::take(ahead);
    while (!text.empty()) {
        if (utf8::take(text) != mark || text.size() < 3 || !isDigits(text.substr(0, 3))) {
            return false;
        }
        text.remove_prefix(3);
    }
    return mark != decimalMark && isAmong(mark, U".,' ’\u00A0\u2009\u202F");
}

bool allowsDecimalMark(std::string_view mantissa, char mark) {
    const std::size_t at = std::min(mantissa.find(mark), mantissa.size());
    const std::string_view places = mantissa.substr(std::min(at + 1, mantissa.size()));
    // NumPy ends a whole number with a point.
    const bool isComplete = at == mantissa.size() || (at > 0 && mark == '.');
    return (places.empty() ? isComplete : isDigits(places)) &&
           isWholePart(mantissa.substr(0, at), static_cast<char32_t>(mark));
}

/// Removes a sign, and tells whether it is a minus.
bool takeSign(std::string_view& text) {
    for (const std::string_view sign : {"-", "−", "–", "+"}) {
        if (text.starts_with(sign)) {
            text.remove_prefix(sign.size());
            return sign != "+";
        }
    }
    return false;
}

} // namespace

std::string Numeral::digits(char usualMark) const {
    const char ownMark = allowsPoint ? '.' : ',';
    const char decimalMark = allowsPoint && allowsComma ? usualMark : ownMark;
    std::string plain;
    for (const char each : mantissa) {
        if (each == decimalMark) {
            plain += plain.empty() ? "0." : ".";
        } else if (isDigit(static_cast<char32_t>(each))) {
            plain += each;
        }
    }
    if (plain.ends_with('.')) {
        plain.pop_back();
    }
    return plain;
}

std::optional<Numeral> numeralOf(std::string_view cell) {
    Numeral numeral;
    numeral.isNegative = takeSign(cell);
    const auto* const letter = std::ranges::find_if(cell, [](char each) { return each == 'e' || each == 'E'; });
    numeral.mantissa = {cell.begin(), letter};
    if (letter != cell.end()) {
        std::string_view size = numeral.exponent = {std::next(letter), cell.end()};
        takeSign(size);
        if (!isDigits(size)) {
            return std::nullopt;
        }
    }
    numeral.allowsPoint = allowsDecimalMark(numeral.mantissa, '.');
    numeral.allowsComma = allowsDecimalMark(numeral.mantissa, ',');
    // Before an exponent, a lone mark parts no thousands.
    if (numeral.allowsPoint && numeral.allowsComma && !numeral.exponent.empty()) {
        numeral.allowsPoint = !numeral.has(',');
        numeral.allowsComma = !numeral.has('.');
    }
    return !numeral.mantissa.empty() && (numeral.allowsPoint || numeral.allowsComma) ? std::optional(numeral)
                                                                                     : std::nullopt;
}

bool isMissingValue(std::string_view cell) {
    return cell.empty() || cell.find_first_not_of('#') == std::string_view::npos || startsWithSpreadsheetError(cell) ||
           isListed(cell, " - – — ? ") || isListed(lowerCased(cell), " nan na n/a n.a. null none inf -inf infinity ");
}

bool isDateOrTime(std::string_view cell) {
    if (cell.empty() || !isDigits(cell.substr(0, 1)) || !isDigits(cell.substr(cell.size() - 1)) ||
        cell.find_first_not_of("0123456789-/.: T") != std::string_view::npos) {
        return false;
    }
    const auto countOf = [cell](char mark) { return std::ranges::count(cell, mark); };
    const std::string_view last = cell.substr(cell.find_last_not_of("0123456789") + 1);
    if (countOf(':') > 0 || (countOf(' ') == 0 && (countOf('/') > 1 || countOf('-') > 1))) {
        return true;
    }
    if (countOf('.') > 0 || countOf(' ') > 0) {
        return countOf('.') == 2 && countOf(' ') == 0 && (last.size() == 2 || last.size() == 4);
    }
    const bool hasPadding =
        cell.starts_with('0') ? isDigits(cell.substr(1, 1)) : last.starts_with('0') && last.size() > 1;
    const bool isMonth = cell.size() <= 7 && last.size() == 4 && last > "1950" && last < "2040" && last != "2000";
    return countOf('-') == 1 || (countOf('/') == 1 && (hasPadding || isMonth));
}

bool isNumberReading(const std::variant<Reading, Error>& outcome) {
    const auto* reading = std::get_if<Reading>(&outcome);
    // What may be left out around a formula is part of a cell's meaning, as in ">100".
    return reading != nullptr && reading->variables.empty() && !reading->expression.root().is(Kind::Equation) &&
           !reading->isInstruction && std::ranges::count(reading->notes, "omitted", &Message::key) == 0;
}

CellKind kindOf(std::string_view cell, const ReadOptions& options) {
    constexpr std::size_t longestFormula = 200;
    if (cell.empty()) {
        return CellKind::Empty;
    }
    const bool hasLetters = std::ranges::any_of(cell, isAsciiLetter);
    if (numeralOf(cell) || (isMissingValue(cell) && !isListed(cell, " # - – ")) || isDateOrTime(cell) ||
        (!hasLetters && std::ranges::any_of(cell, isDigit)) ||
        (cell.size() <= longestFormula && isNumberReading(read(cell, options)))) {
        return CellKind::Value;
    }
    takeSign(cell);
    return isDigits(cell.substr(0, 1)) ? CellKind::Quantity : CellKind::Text;
}

} // namespace polycalc::tables
