#include "core/steps/transcript.h"
#include "core/syntax/latex_escapes.h"
#include "core/syntax/latex_page.h"

#include <algorithm>
#include <span>

namespace polycalc::steps {
namespace {

double widthOfColumn(const std::vector<std::vector<Cell>>& table, std::size_t column) {
    constexpr double gap = 2;
    constexpr double sign = 3;
    double width = 0;
    for (const std::vector<Cell>& row : table) {
        const Cell& cell = row[column];
        width =
            std::max(width, (cell.math ? latex::widthOf(cell.math->root()) : 0) + (cell.opensSubtraction ? sign : 0));
    }
    return width + gap;
}

std::string sentenceLatex(const Sentence& sentence, const PatternSource& patternOf, double lineWidth) {
    std::string text;
    for (const auto& [words, term] : phrasesOf(patternOf(sentence.message), sentence.terms.size())) {
        text += escapedForLatex(words) + (term ? latex::inlined(sentence.terms[*term], lineWidth) : "");
    }
    return text + '\n';
}

std::string arrayLatex(std::span<const std::vector<Cell>> rows, std::size_t first, std::size_t end) {
    std::string array = "\\begin{array}{" + std::string(end - first, 'r') + "}\n";
    for (const std::vector<Cell>& row : rows) {
        std::string rules;
        for (std::size_t column = first; column < end; ++column) {
            const std::string text = "{}" + cellText(row[column], Format::Latex);
            const std::string number = std::to_string(column - first + 1);
            array += (column > first ? " & " : "") +
                     (row[column].isRuledRight ? "\\multicolumn{1}{r|}{" + text + '}' : text);
            if (row[column].isRuledBelow) {
                rules.append("\\cline{").append(number).append("-").append(number).append("}");
            }
        }
        array += " \\\\" + rules + '\n';
    }
    return array + "\\end{array}";
}

std::string shrunkToFit(const std::string& formula) {
    return R"(\sbox0{\everymath{}$)" + formula +
           R"($}\ifdim\wd0>\linewidth\resizebox{\linewidth}{!}{\usebox0}\else\usebox0\fi)";
}

/// An array breaks across neither lines nor pages, so a large figure is cut into several.
std::string tableLatex(const std::vector<std::vector<Cell>>& table, double lineWidth) {
    constexpr std::size_t maxRows = 30;
    std::string arrays;
    const std::size_t columns = table.front().size();
    for (std::size_t first = 0, end = 0; first < columns; first = end) {
        double width = widthOfColumn(table, end++);
        for (; end < columns && (width += widthOfColumn(table, end)) <= latex::lineWidth; ++end) {
        }
        for (std::span rows = table; !rows.empty(); rows = rows.subspan(std::min(rows.size(), maxRows))) {
            const std::string array = arrayLatex(rows.first(std::min(rows.size(), maxRows)), first, end);
            arrays += "\\[ " + (lineWidth < latex::lineWidth ? shrunkToFit(array) : array) + " \\]\n";
        }
    }
    return arrays;
}

std::string stepsLatex(const std::vector<Step>& steps, int depth, const PatternSource& patternOf, double lineWidth) {
    constexpr int deepestList = 4; // LaTeX's own limit; deeper steps go on in that list
    if (steps.empty()) {
        return "";
    }
    std::string items = depth == 1 ? "\\raggedright\n" : "";
    for (std::size_t index = 0; index < steps.size(); ++index) {
        items += "\\item " + sentenceLatex(steps[index].sentence, patternOf, lineWidth);
        for (const auto& line : {index == 0 ? openingOf(steps) : std::nullopt, lineOf(steps, index)}) {
            items += line ? latex::displayed(*line, lineWidth) + '\n' : "";
        }
        items += steps[index].table.empty() ? "" : tableLatex(steps[index].table, lineWidth);
        items += stepsLatex(steps[index].steps, depth + 1, patternOf, lineWidth);
    }
    return depth <= deepestList ? "\\begin{enumerate}\n" + items + "\\end{enumerate}\n" : items;
}

} // namespace

std::string latexOf(const Working& working, const PatternSource& patternOf, double lineWidth) {
    std::string text = stepsLatex(working.steps, 1, patternOf, lineWidth);
    for (const Figure& figure : working.figures) {
        text += "\n\\begin{flushleft}\n" + escapedForLatex(patternOf(figure.title)) + '\n' +
                tableLatex(figure.rows, lineWidth) + sentenceLatex(figure.caption, patternOf, lineWidth) +
                "\\end{flushleft}\n";
    }
    return text;
}

} // namespace polycalc::steps
