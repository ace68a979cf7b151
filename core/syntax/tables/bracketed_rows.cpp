#include "core/base/letters.h"
#include "core/base/text.h"
#include "core/syntax/tables/table.h"

namespace polycalc::tables {
namespace {

/// What stands between a pair of brackets.
struct Group {
    std::string_view name; ///< the x of x = [0, 1]
    std::string_view content;
    bool isRound;
};

bool isWordByte(char32_t byte) {
    return isAsciiLetter(byte) || isDigit(byte) || byte == '_' || byte >= 0x80;
}

/// Where the bracket at `at` closes, or else the end of the text.
std::size_t closingOf(std::string_view text, std::size_t at) {
    for (int depth = 0; at < text.size(); ++at) {
        depth += static_cast<int>(isAmong(static_cast<char32_t>(text[at]), U"([{")) -
                 static_cast<int>(isAmong(static_cast<char32_t>(text[at]), U")]}"));
        if (depth == 0) {
            break;
        }
    }
    return at;
}

/// With an index in braces, as in P_{1}.
std::size_t endOfWord(std::string_view text, std::size_t at) {
    while (at < text.size() && isWordByte(static_cast<char32_t>(text[at]))) {
        at = text.substr(at).starts_with("_{") ? closingOf(text, at + 1) + 1 : at + 1;
    }
    return std::min(at, text.size());
}

/// None unless only words and punctuation stand between them. The last may be open still.
std::vector<Group> groupsOf(std::string_view text) {
    std::vector<Group> groups;
    std::string_view word;
    std::string_view name;
    for (std::size_t at = 0; at < text.size();) {
        const auto next = static_cast<char32_t>(text[at]);
        std::size_t end = at + 1;
        if (isAmong(next, U"([{")) {
            end = closingOf(text, at);
            groups.push_back({name, text.substr(at + 1, end++ - at - 1), next == '('});
            word = name = {};
        } else if (isAsciiLetter(next)) {
            end = endOfWord(text, at);
            word = text.substr(at, end - at);
        } else if (isAmong(next, U"=:") || text.substr(at).starts_with("<-")) {
            name = word;
            end += next == '<' ? 1 : 0;
        } else if (!isAmong(next, U" \t\r\n,;.")) {
            return {};
        }
        if (!word.empty() && isListed(word, " sqrt cbrt cos sin abs ")) {
            return {};
        }
        at = end;
    }
    return groups;
}

/// Brackets keep the rows apart, so each may have its own separator.
Row rowOf(std::string_view text) {
    Row row{0, text, {}};
    row.cells = cellsOf(trimmed(text), separatorOf({&row, 1}));
    return row;
}

/// As [0 1; 1 3]. None unless each part has several cells.
std::vector<Row> rowsOfMatrix(std::string_view content) {
    std::vector<Row> rows = linesOf(content, ";\r\n");
    std::ranges::transform(rows, rows.begin(), [](const Row& line) { return rowOf(line.text); });
    const bool isMatrix = std::ranges::all_of(rows, [](const Row& row) { return row.cells.size() > 1; });
    return isMatrix && rows.size() > 1 ? rows : std::vector<Row>();
}

std::vector<Row> rowsInside(std::string_view text, int depth) {
    constexpr int deepest = 3; // array([[0, 1]])
    const std::vector<Group> groups = depth < deepest ? groupsOf(text) : std::vector<Group>();
    std::vector<Row> rows;
    for (const Group& group : groups) {
        const std::size_t first = rows.size();
        std::vector<Row> inner = rowsInside(group.content, depth + 1);
        if (inner.empty() && groups.size() == 1 && (!group.isRound || group.content.find('&') != std::string::npos)) {
            inner = rowsOfMatrix(group.content);
        }
        inner.empty() ? rows.push_back(rowOf(group.content)) : void(std::ranges::move(inner, std::back_inserter(rows)));
        // A = (0, 1) names a point, and t = [0, 1] a list of values.
        const bool namesPoint =
            group.isRound && inner.empty() && rows.back().cells.size() == 2 && !isListed(group.name, " x y X Y ");
        if (rows.size() == first + 1 && groups.size() > 1 && !group.name.empty() && !namesPoint) {
            rows.back().cells.insert(rows.back().cells.begin(), group.name);
        }
    }
    const bool hasPairs = std::ranges::any_of(rows, [](const Row& row) { return row.cells.size() > 1; });
    return hasPairs ? rows : std::vector<Row>();
}

} // namespace

std::vector<Row> bracketedRowsOf(std::string_view text) {
    std::vector<Row> rows = rowsInside(text, 0);
    for (std::size_t index = 0; index < rows.size(); ++index) {
        rows[index].number = index + 1;
    }
    return rows;
}

} // namespace polycalc::tables
