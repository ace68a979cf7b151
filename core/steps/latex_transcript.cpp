#include "core/steps/transcript.h"
#include "core/syntax/latex_escapes.h"
#include "core/syntax/latex_page.h"

#include <algorithm>
#include <span>

namespace polycalc::steps {
namespace {

double widthOfColumn(const Figure& figure, std::size_t column) {
    constexpr double gap = 2;
    constexpr double sign = 3;
    double width = 0;
    for (const std::vector<Cell>& row : figure.rows) {
        const Cell& cell = row[column];
        width =
            std::max(width, (cell.math ? latex::widthOf(cell.math->root()) : 0) + (cell.opensSubtraction ? sign : 0));
    }
    return width + gap;
}

class LatexTranscript {
public:
    explicit LatexTranscript(const PatternSource& patternOf) : m_patternOf(patternOf) {}

    std::string of(const Working& working) {
        addSteps(working.steps, 1);
        std::ranges::for_each(working.figures, [this](const Figure& figure) { addFigure(figure); });
        return m_text;
    }

private:
    void addSentence(const Sentence& sentence) {
        for (const auto& [words, term] : phrasesOf(m_patternOf(sentence.message), sentence.terms.size())) {
            m_text += escapedForLatex(words) + (term ? latex::inlined(sentence.terms[*term]) : "");
        }
        m_text += '\n';
    }

    void addSteps(const std::vector<Step>& steps, int depth) {
        constexpr int deepestList = 4; // LaTeX's own limit; deeper steps go on in that list
        const bool opensList = !steps.empty() && depth <= deepestList;
        m_text += opensList ? "\\begin{enumerate}\n" : "";
        m_text += opensList && depth == 1 ? "\\raggedright\n" : "";
        for (std::size_t index = 0; index < steps.size(); ++index) {
            const Step& step = steps[index];
            m_text += "\\item ";
            addSentence(step.sentence);
            for (const auto& line : {index == 0 ? openingOf(steps) : std::nullopt, lineOf(steps, index)}) {
                m_text += line ? latex::displayed(*line) + '\n' : "";
            }
            addSteps(step.steps, depth + 1);
        }
        m_text += opensList ? "\\end{enumerate}\n" : "";
    }

    /// An array breaks across neither lines nor pages, so a large figure is cut into several.
    void addFigure(const Figure& figure) {
        constexpr std::size_t maxRows = 30;
        m_text += "\n\\begin{flushleft}\n" + escapedForLatex(m_patternOf(figure.title)) + '\n';
        const std::size_t columns = figure.rows.front().size();
        for (std::size_t first = 0, end = 0; first < columns; first = end) {
            double width = widthOfColumn(figure, end++);
            for (; end < columns && (width += widthOfColumn(figure, end)) <= latex::lineWidth; ++end) {
            }
            for (std::span rows = figure.rows; !rows.empty(); rows = rows.subspan(std::min(rows.size(), maxRows))) {
                addArray(rows.first(std::min(rows.size(), maxRows)), first, end);
            }
        }
        addSentence(figure.caption);
        m_text += "\\end{flushleft}\n";
    }

    void addArray(std::span<const std::vector<Cell>> rows, std::size_t first, std::size_t end) {
        m_text += "\\[ \\begin{array}{" + std::string(end - first, 'r') + "}\n";
        for (const std::vector<Cell>& row : rows) {
            std::string rules;
            for (std::size_t column = first; column < end; ++column) {
                const std::string text = "{}" + cellText(row[column], Format::Latex);
                const std::string number = std::to_string(column - first + 1);
                m_text += (column > first ? " & " : "") +
                          (row[column].isRuledRight ? "\\multicolumn{1}{r|}{" + text + '}' : text);
                if (row[column].isRuledBelow) {
                    rules.append("\\cline{").append(number).append("-").append(number).append("}");
                }
            }
            m_text += " \\\\" + rules + '\n';
        }
        m_text += "\\end{array} \\]\n";
    }

    const PatternSource& m_patternOf;
    std::string m_text;
};

} // namespace

std::string latexOf(const Working& working, const PatternSource& patternOf) {
    return LatexTranscript(patternOf).of(working);
}

} // namespace polycalc::steps
