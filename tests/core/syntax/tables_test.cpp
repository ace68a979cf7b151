#include "core/syntax/points.h"
#include "core/syntax/writer.h"
#include "tests/support/property.h"
#include "tests/support/suite.h"

#include <algorithm>

namespace polycalc::tests {
namespace {

using CellGrid = std::vector<std::vector<std::string>>;

struct TableDialect {
    std::string rowStart;
    std::string separator;
    std::string rowEnd;
    char decimalMark;
};

TableDialect anyDialect() {
    return oneOf<TableDialect>({{"", ",", "\n", '.'},
                                {"", ", ", "\r\n", '.'},
                                {"", ";", ";\n", ','},
                                {"", "\t", "\n", ','},
                                {"", "\t", "\t\n", '.'},
                                {"\"", "\",\"", "\"\n", ','},
                                {"| ", " | ", " |\n", '.'},
                                {"", " & ", " \\\\ \\hline\n", '.'},
                                {"[", ", ", "],\n", '.'}});
}

/// The first x has one decimal place, which settles the mark.
CellGrid anyGrid() {
    CellGrid grid = {{"x", "y"}, {"0.5", "1"}};
    for (int row = pick(3, 6); row > 0; --row) {
        const auto number = [] { return std::to_string(pick(-999, 999)) + oneOf<std::string>({"", ".5", ".125"}); };
        grid.push_back({number(), number()});
    }
    return grid;
}

CellGrid transposed(const CellGrid& grid) {
    CellGrid other(grid.front().size());
    for (const auto& row : grid) {
        for (std::size_t column = 0; column < row.size(); ++column) {
            other[column].push_back(row[column]);
        }
    }
    return other;
}

std::string tableText(const CellGrid& grid, const TableDialect& dialect) {
    std::string text;
    for (const auto& row : grid) {
        text += dialect.rowStart;
        for (const std::string& cell : row) {
            std::ranges::replace_copy(cell, std::back_inserter(text), '.', dialect.decimalMark);
            text += &cell == &row.back() ? dialect.rowEnd : dialect.separator;
        }
    }
    return text;
}

std::string pointsIn(const std::string& text) {
    const auto outcome = readPoints(text);
    const auto* reading = std::get_if<Reading>(&outcome);
    return reading != nullptr ? write(reading->expression) : std::get<Error>(outcome).message.text();
}

std::string listOfPairs(const CellGrid& grid) {
    std::string list;
    for (auto row = std::next(grid.begin()); row != grid.end(); ++row) {
        list += (list.empty() ? "[(" : ", (") + row->front() + ", " + row->back() + ')';
    }
    return list + ']';
}

} // namespace

class TablesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void everyDialectGivesTheSamePoints() {
        QVERIFY(holds(
            [] {
                CellGrid grid = anyGrid();
                const std::string wanted = listOfPairs(grid);
                if (pick(0, 1) == 1) {
                    std::ranges::for_each(grid, std::ranges::reverse);
                }
                const std::string text = tableText(pick(0, 1) == 1 ? transposed(grid) : grid, anyDialect());
                requireEqual(pointsIn(text), wanted, text);
            },
            1000));
    }

    static void aFaultyCellIsNamedAndItsFixKeepsTheOthers() {
        QVERIFY(holds(
            [] {
                CellGrid grid = anyGrid();
                const int row = pick(2, static_cast<int>(grid.size()) - 1);
                const int column = pick(0, 1);
                grid[static_cast<std::size_t>(row)][static_cast<std::size_t>(column)] =
                    oneOf<std::string>({"", "#DIV/0!", "#N/A", "NaN", "1/2/2024", "2024-01-02", "12:30", "about 3"});
                const std::string text = tableText(grid, anyDialect());
                const auto outcome = readPoints(text);
                require(std::holds_alternative<Error>(outcome), text);
                const auto& error = std::get<Error>(outcome);
                requireEqual(error.message.arguments().at(0), std::to_string(row + 1), text);
                requireEqual(error.message.arguments().at(1), std::to_string(column + 1), text);
                grid.erase(grid.begin() + row);
                for (const std::string& fix : error.fixes) {
                    requireEqual(pointsIn(fix), listOfPairs(grid), fix);
                }
            },
            1000));
    }

    static void tellsTablesFromFormulas() {
        QCOMPARE(rowCountOfPoints("t,v,w\n0,1,2\n1,,3\n2,5,6"), 3U);
        for (const char* text :
             {"x + 1\n2 3", "1 + 2\n3 + 4", "(1 + 2)(3 + 4)", "[1, 0, -4]", "x^2 + 3 x\n2 x - 4", "1\n2"}) {
            QVERIFY2(rowCountOfPoints(text) == 0, text);
        }
    }
};

const Suite<TablesTest> tablesTest("tables");

} // namespace polycalc::tests

#include "tables_test.moc"
