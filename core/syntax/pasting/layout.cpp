#include "core/syntax/pasting/layout.h"

#include "core/base/letters.h"
#include "core/base/text.h"
#include "core/base/utf8.h"
#include "core/syntax/reading/characters.h"
#include "core/syntax/reading/normalization.h"

#include <span>

namespace polycalc::pasting {
namespace {

struct GridCell {
    char32_t code = ' ';
    Range range{};
};

using GridRow = std::vector<GridCell>;
using Grid = std::span<const GridRow>;

constexpr std::u32string_view tallOpenings = U"⎛⎜⎝⎡⎢⎣";
constexpr std::u32string_view tallClosings = U"⎞⎟⎠⎤⎥⎦";

/// Each character in its column. Spaces and dashes have their plain forms.
std::vector<GridRow> gridOf(std::string_view text) {
    constexpr std::size_t tabWidth = 8;
    std::vector<GridRow> rows(1);
    for (std::string_view rest = text; !rest.empty();) {
        const std::size_t start = text.size() - rest.size();
        const char32_t code = utf8::take(rest);
        const char32_t plain = reading::normalizationOf(code).plain.front();
        const bool isBlank = reading::isSpace(plain) || isAmong(code, U"\r↪");
        const char32_t shown = plain == '-' ? plain : code;
        if (code == '\n') {
            rows.emplace_back();
        } else {
            const std::size_t width = code == '\t' ? tabWidth - rows.back().size() % tabWidth : 1;
            rows.back().insert(rows.back().end(), width, {isBlank ? ' ' : shown, {start, text.size() - rest.size()}});
        }
    }
    return rows;
}

std::u32string marksOf(const GridRow& row) {
    std::u32string marks;
    for (const GridCell& cell : row) {
        marks.append(cell.code == ' ' ? 0 : 1, cell.code);
    }
    return marks;
}

bool holdsOnlyExponents(const GridRow& row) {
    const std::u32string marks = marksOf(row);
    const auto isSpacedMinus = [](const GridCell& sign, const GridCell& next) {
        return sign.code == '-' && !isDigit(next.code);
    };
    return !marks.empty() && isDigit(marks.back()) && std::ranges::adjacent_find(row, isSpacedMinus) == row.end() &&
           marks.find_first_not_of(U"0123456789-") == std::string::npos;
}

/// How long the bar is, if the row holds nothing else; else 0.
std::size_t lengthOfLoneBar(const GridRow& row) {
    const std::u32string marks = marksOf(row);
    const auto first = std::ranges::find_if(row, [](const GridCell& cell) { return cell.code != ' '; });
    const bool isBar = marks.size() > 1 && marks.find_first_not_of(U"-─━_") == std::string::npos &&
                       std::ranges::count(first, first + std::ssize(marks), U' ', &GridCell::code) == 0;
    return isBar ? marks.size() : 0;
}

/// Maxima writes a bar of one dash too, but at the start of a line that is a minus.
bool startsBar(const GridRow& row, std::size_t column) {
    const bool isLong = column + 1 < row.size() && row[column + 1].code == '-';
    return column < row.size() && (row[column].code == U'─' || (row[column].code == '-' && (isLong || column > 0)));
}

/// A blank line, a label such as "H =", or a fence of Markdown.
bool partsFormulas(const GridRow& row) {
    const std::u32string marks = marksOf(row);
    return marks.empty() || marks.ends_with('=') || marks.ends_with(':') || marks.starts_with(U"```");
}

/// Reads columns from left to right along the baseline, which is the row of the first mark.
class Flattener {
public:
    /// Nothing if a mark has no place, or if there is nothing to flatten.
    static std::optional<Pieces> flattened(Grid rows) {
        const Range columns{0, std::ranges::max_element(rows, {}, &GridRow::size)->size()};
        if (Flattener aligned; aligned.region(rows, columns)) {
            return aligned.m_isStacked ? std::optional(std::move(aligned.m_pieces)) : std::nullopt;
        }
        // A bar that was typed by hand may be too short.
        const auto bar = std::ranges::max_element(rows, {}, lengthOfLoneBar);
        Flattener loose;
        const bool isRead =
            lengthOfLoneBar(*bar) > 0 && loose.fraction({rows.begin(), bar}, {bar + 1, rows.end()}, columns);
        return isRead ? std::optional(std::move(loose.m_pieces)) : std::nullopt;
    }

private:
    static char32_t at(const GridRow& row, std::size_t column) { return column < row.size() ? row[column].code : ' '; }

    static bool hasMark(Grid rows, Range columns) {
        return std::ranges::any_of(rows, [columns](const GridRow& row) {
            return columns.start < row.size() &&
                   std::ranges::any_of(
                       std::span(row).first(std::min(columns.end, row.size())).subspan(columns.start),
                       [](const GridCell& cell) { return cell.code != ' '; });
        });
    }

    static std::optional<std::size_t> baselineOf(Grid rows, Range columns) {
        for (std::size_t column = columns.start; column < columns.end; ++column) {
            std::optional<std::size_t> found;
            for (std::size_t row = 0; row < rows.size(); ++row) {
                const char32_t code = at(rows[row], column);
                // A numerator may start where its bar does, and with a minus.
                const bool isBar = startsBar(rows[row], column) && row > 0 && row + 1 < rows.size();
                found = code != ' ' && !isAmong(code, tallOpenings) && (!found || isBar) ? row : found;
            }
            if (found) {
                return found;
            }
        }
        return std::nullopt;
    }

    void put(std::string_view text, Range range) { m_pieces.push_back({range, std::string(text)}); }

    void put(std::string_view text) {
        const std::size_t end = m_pieces.empty() ? 0 : m_pieces.back().range.end;
        put(text, {end, end});
    }

    bool bracketed(Grid rows, Range columns) {
        const std::size_t opening = m_pieces.size();
        if (!region(rows, columns)) {
            return false;
        }
        m_pieces.insert(m_pieces.begin() + static_cast<std::ptrdiff_t>(opening), {m_pieces[opening].range, "("});
        put(")");
        m_isStacked = true;
        return true;
    }

    bool fraction(Grid above, Grid below, Range columns) {
        put("(");
        const bool hasNumerator = bracketed(above, columns);
        put("/");
        const bool hasDenominator = bracketed(below, columns);
        put(")");
        return hasNumerator && hasDenominator;
    }

    /// The columns from `start` on in which the baseline has that character.
    static Range runOf(char32_t code, const GridRow& baseline, Range columns) {
        std::size_t end = columns.start;
        while (end < columns.end && at(baseline, end) == code) {
            ++end;
        }
        return {columns.start, end};
    }

    bool region(Grid rows, Range columns) {
        const auto found = baselineOf(rows, columns);
        if (!found) {
            return false;
        }
        const GridRow& baseline = rows[*found];
        const Grid above = rows.first(*found);
        const Grid below = rows.subspan(*found + 1);
        for (std::size_t column = columns.start; column < columns.end;) {
            const char32_t code = at(baseline, column);
            const Range run =
                isAmong(code, U"-─ ") ? runOf(code, baseline, {column, columns.end}) : Range{column, column + 1};
            if (!take(baseline, above, below, run)) {
                return false;
            }
            column = run.end;
        }
        return true;
    }

    bool take(const GridRow& baseline, Grid above, Grid below, Range run) {
        const char32_t code = at(baseline, run.start);
        const bool hasAbove = hasMark(above, run);
        const bool hasBelow = hasMark(below, run);
        if (isAmong(code, tallOpenings) || isAmong(code, tallClosings)) {
            put(isAmong(code, tallOpenings) ? "(" : ")", baseline[run.start].range);
            return true;
        }
        if (startsBar(baseline, run.start) && hasAbove && hasBelow) {
            return fraction(above, below, run);
        }
        if (code != ' ') {
            m_pieces.push_back({{baseline[run.start].range.start, baseline[run.end - 1].range.end}});
            return !hasAbove && !hasBelow;
        }
        const char32_t base = run.start > 0 ? at(baseline, run.start - 1) : ' ';
        const bool takesExponent = isLetter(base) || isDigit(base) || base == ')' || isAmong(base, tallClosings);
        // An exponent starts right after its base.
        if (hasBelow || (hasAbove && !(takesExponent && hasMark(above, {run.start, run.start + 1})))) {
            return false;
        }
        put(hasAbove ? "^" : "");
        const bool isRead = !hasAbove || bracketed(above, run);
        put(" ");
        return isRead;
    }

    Pieces m_pieces;
    bool m_isStacked = false;
};

/// How many rows make the first formula. Without a bar, a long one goes on in pairs of rows.
std::size_t heightOfFirst(Grid rows) {
    const auto height = static_cast<std::size_t>(std::ranges::find_if(rows, partsFormulas) - rows.begin());
    constexpr std::size_t tallest = 40;
    if (height > 2 && height <= tallest && Flattener::flattened(rows.first(height))) {
        return height;
    }
    return height > 1 && holdsOnlyExponents(rows[0]) && !holdsOnlyExponents(rows[1]) ? 2 : 1;
}

/// For exponents at the very start of the text, over a line that they fit further to the right.
void askAboutSlippedExponents(Grid rows, const MappedText& source) {
    constexpr std::size_t mostFixes = 3;
    Error question{ErrorCode::Ambiguous, Message("slipped-exponents", "Is the first line the exponents of the second?"),
                   source.spanOf({0, rows[0].back().range.end})};
    const std::string_view rest = source.text().substr(rows[1].back().range.end);
    std::vector<GridRow> shifted(rows.begin(), rows.end());
    while (shifted[0].size() <= rows[0].size() + rows[1].size() && question.fixes.size() < mostFixes) {
        shifted[0].insert(shifted[0].begin(), GridCell());
        const auto first = std::ranges::find_if(shifted[0], [](const GridCell& cell) { return cell.code != ' '; });
        const auto base = static_cast<std::size_t>(first - shifted[0].begin()) - 1;
        const auto pieces =
            base < rows[1].size() && !isDigit(rows[1][base].code) ? Flattener::flattened(shifted) : std::nullopt;
        if (pieces) {
            question.fixes.push_back(std::string(trimmed(textOf(*pieces, source.text()))).append(rest));
        }
    }
    if (question.fixes.empty()) {
        return;
    }
    if (isAmong(marksOf(rows[1]).front(), U"+-")) {
        question.fixes.emplace_back(source.text());
        std::ranges::replace(question.fixes.back(), '\n', ' ');
    }
    throw Failure(std::move(question));
}

} // namespace

bool flattenLayout(MappedText& source) {
    const std::vector<GridRow> grid = gridOf(source.text());
    Pieces pieces;
    bool isFlattened = false;
    for (Grid rest = grid; !rest.empty();) {
        const Grid rows = rest.first(heightOfFirst(rest));
        const auto flat = rows.size() > 1 ? Flattener::flattened(rows) : std::nullopt;
        if (!flat && rows.size() == 2 && rest.size() == grid.size()) {
            askAboutSlippedExponents(rows, source);
        }
        if (flat) {
            pieces.insert(pieces.end(), flat->begin(), flat->end());
        } else if (!rest[0].empty()) {
            pieces.push_back({{rest[0].front().range.start, rest[0].back().range.end}});
        }
        const std::size_t end = pieces.empty() ? 0 : pieces.back().range.end;
        pieces.push_back({{end, end}, "\n"});
        isFlattened = isFlattened || flat;
        rest = rest.subspan(flat ? rows.size() : 1);
    }
    if (isFlattened) {
        source.rewrite(pieces);
    }
    return isFlattened;
}

} // namespace polycalc::pasting
