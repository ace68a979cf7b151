#include "core/syntax/tables/markup.h"

#include "core/base/letters.h"
#include "core/base/text.h"
#include "core/base/utf8.h"
#include "core/syntax/headings.h"

namespace polycalc::tables {
namespace {

constexpr std::size_t nowhere = std::string_view::npos;

void blank(std::string& text, std::size_t start, std::size_t size) {
    std::fill_n(text.begin() + static_cast<std::ptrdiff_t>(start), std::min(size, text.size() - start), ' ');
}

bool partsThousands(std::string_view text, std::size_t start, std::size_t end) {
    const std::string_view after = text.substr(end, 4);
    return start > 0 && isDigits(text.substr(start - 1, 1)) && after.size() >= 3 && isDigits(after.substr(0, 3)) &&
           !isDigits(after.substr(3));
}

/// Where the command at `at` ends, with its arguments, if it only lays the table out; else `at`.
std::size_t endOfLayoutCommand(std::string_view text, std::size_t at) {
    std::size_t end = at + 1;
    while (end < text.size() && isAsciiLetter(static_cast<char32_t>(text[end]))) {
        ++end;
    }
    const std::string_view name = text.substr(at + 1, end - at - 1);
    if (!isListed(name, " begin end cline caption label ")) {
        return isListed(name, " left right big bigl bigr quad qquad hline toprule midrule bottomrule centering "
                              "displaystyle ")
                   ? end
                   : at;
    }
    for (int depth = 0; end < text.size() && (depth > 0 || text[end] == '{' || text[end] == '['); ++end) {
        depth += static_cast<int>(text[end] == '{' || text[end] == '[') -
                 static_cast<int>(text[end] == '}' || text[end] == ']');
    }
    return end;
}

void blankCommand(std::string& text, std::size_t at) {
    const char next = text[at + 1];
    if (next == '\\') {
        text.replace(at, 2, "\r ");
    } else if (next == ',' && partsThousands(text, at, at + 2)) {
        text.replace(at, 2, "\u00A0");
    } else if (isAmong(static_cast<char32_t>(next), U",;:! ()[]")) {
        blank(text, at, 2);
    } else {
        blank(text, at, next == '{' || next == '}' ? 1 : endOfLayoutCommand(text, at) - at);
    }
}

/// Blanks a special space, and hides a faulty byte from the messages. Returns the size of the character.
std::size_t cleanCharacter(std::string& text, std::size_t at) {
    std::string_view rest = std::string_view(text).substr(at);
    const char32_t code = utf8::take(rest);
    const std::size_t size = text.size() - at - rest.size();
    if (code == utf8::replacement) {
        text.replace(at, size, size, '?');
    } else if (isAmong(code, U"\u00A0\u2009\u202F\u200B\uFEFF") && !partsThousands(text, at, at + size)) {
        blank(text, at, size);
    }
    return size;
}

bool isDecoration(std::string_view line) {
    const bool isRule = line.find_first_not_of("-=+|: \t") == nowhere && line.size() > 2 &&
                        (line.find("--") != nowhere || line.find("==") != nowhere || line.find(":-") != nowhere);
    return isRule || line.starts_with("```") || (line.starts_with("sep=") && line.size() <= 5);
}

/// The 1. of "1. (0, 1)". Before a digit it is a coordinate.
std::size_t sizeOfItemNumber(std::string_view line) {
    const auto number = line.find_first_of("([)") == nowhere ? std::nullopt : exerciseNumberOf(line);
    return number && (number->style.ends_with(')') || line.find_first_of("([", number->size) == number->size)
               ? number->size
               : 0;
}

/// A heading such as "Run #" has none.
std::size_t commentStartOf(std::string_view line) {
    const std::size_t at = line.find('#');
    if (at == nowhere || startsWithSpreadsheetError(line.substr(at))) {
        return nowhere;
    }
    const std::string_view before = trimmed(line.substr(0, at));
    return before.empty() || before.find_first_of("0123456789") != nowhere ? at : nowhere;
}

/// A quoted cell may go on in the next line.
bool endsInsideQuotes(std::string_view line) {
    const std::size_t quote = line.rfind('"');
    return quote != nowhere && std::ranges::count(line, '"') % 2 == 1 &&
           (quote == 0 || isAmong(static_cast<char32_t>(line[quote - 1]), U",;\t"));
}

void blankInLines(std::string& text) {
    bool isAboveData = true;
    for (std::size_t start = 0, end = 0; start < text.size(); start = end + 1) {
        end = std::min(text.find_first_of("\r\n", start), text.size());
        const std::string_view line = std::string_view(text).substr(start, end - start);
        const std::string_view content = trimmed(line);
        isAboveData = isAboveData && line.find_first_of("0123456789") == nowhere;
        if (const std::size_t size = sizeOfItemNumber(line); size > 0) {
            blank(text, start, size);
        }
        if (isDecoration(content)) {
            blank(text, start, line.size());
        } else if (const std::size_t comment = commentStartOf(line); comment != nowhere) {
            // NumPy and gnuplot put the names of the columns into a comment.
            const bool mayNameAxes = isAboveData && line.find('x') != nowhere && line.find('y') != nowhere;
            blank(text, start + comment, mayNameAxes ? 1 : line.size() - comment);
        } else if (content.starts_with('|')) {
            blank(text, start + line.find('|'), 1);
        } else if (endsInsideQuotes(line) && text.find('"', end) != nowhere) {
            const std::size_t closing = text.find('"', end);
            blank(text, end, closing - end);
            end = closing;
        }
    }
}

} // namespace

bool startsWithSpreadsheetError(std::string_view text) {
    constexpr std::size_t longest = 16;
    const std::string_view cell = text.substr(0, std::min(text.find_first_of(" \t,;|\"\r\n"), longest));
    if (cell.size() < 3 || !cell.starts_with('#')) {
        return false;
    }
    // A column that is too narrow shows only these, and so does a heading in Markdown.
    if (cell.find_first_not_of('#') == nowhere) {
        return text.find_first_of("0123456789") != nowhere && std::ranges::none_of(text, isAsciiLetter);
    }
    return cell == "#NV" || (std::ranges::none_of(cell, [](char each) { return each >= 'a' && each <= 'z'; }) &&
                             !isDigits(cell.substr(1, 1)) && cell.find_first_of("!?/") != nowhere);
}

std::string withoutMarkup(std::string_view text) {
    std::string plain(text);
    for (std::size_t at = 0; at < plain.size(); ++at) {
        if (plain[at] == '$') {
            plain[at] = ' ';
        } else if (plain[at] == '\\') {
            blankCommand(plain, at);
        }
        if (static_cast<unsigned char>(plain[at]) >= 0x80) {
            at += cleanCharacter(plain, at) - 1;
        }
    }
    blankInLines(plain);
    return plain;
}

} // namespace polycalc::tables
