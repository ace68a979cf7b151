#include "core/steps/transcript.h"

#include "core/base/utf8.h"

#include <algorithm>

namespace polycalc::steps {
namespace {

bool continuesWithEquals(const Step& step) {
    return step.before && (step.claim == Claim::SameValue || step.claim == Claim::SameDerivative);
}

std::string sentenceText(const Sentence& sentence, Format format, const PatternSource& patternOf) {
    std::string text;
    for (const auto& [words, term] : phrasesOf(patternOf(sentence.message), sentence.terms.size())) {
        text += words + (term ? write(sentence.terms[*term], format) : "");
    }
    return text;
}

/// With no spaces at its end; nothing if it is blank.
std::string asLine(const std::string& text) {
    const std::size_t last = text.find_last_not_of(' ');
    return last == std::string::npos ? "" : text.substr(0, last + 1) + '\n';
}

std::string tableText(const std::vector<std::vector<Cell>>& rows, Format format, const std::string& indent = {}) {
    std::vector<std::size_t> widths(rows.front().size());
    for (const std::vector<Cell>& row : rows) {
        for (std::size_t column = 0; column < row.size(); ++column) {
            widths[column] = std::max(widths[column], utf8::columns(cellText(row[column], format)) + 1);
        }
    }
    std::string table;
    for (const std::vector<Cell>& row : rows) {
        std::string line;
        std::string rule;
        for (std::size_t column = 0; column < row.size(); ++column) {
            const std::string text = cellText(row[column], format);
            line += std::string(widths[column] - utf8::columns(text), ' ') + text +
                    (row[column].isRuledRight ? " |" : "  ");
            rule += std::string(widths[column] + 2, row[column].isRuledBelow ? '-' : ' ');
        }
        table += asLine(indent + line) + asLine(indent + rule);
    }
    return table;
}

std::string stepsText(const std::vector<Step>& steps, const std::string& number, const std::string& indent,
                      Format format, const PatternSource& patternOf) {
    std::string text;
    for (std::size_t index = 0; index < steps.size(); ++index) {
        const Step& step = steps[index];
        const std::string own = number + std::to_string(index + 1) + '.';
        const std::string under = indent + std::string(own.size() + 1, ' ');
        if (const auto start = index == 0 ? openingOf(steps) : std::nullopt) {
            text += under + write(*start, format) + '\n';
        }
        text.append(indent).append(own).append(" ").append(sentenceText(step.sentence, format, patternOf)).append("\n");
        if (const auto line = lineOf(steps, index)) {
            text.append(under).append(trimmed(write(*line, format))).append("\n");
        }
        text += step.table.empty() ? "" : tableText(step.table, format, under);
        text += stepsText(step.steps, own, under + "  ", format, patternOf);
    }
    return text;
}

} // namespace

std::vector<Phrase> phrasesOf(std::string_view pattern, std::size_t termCount) {
    std::vector<Phrase> phrases(1);
    for (std::size_t at = 0; at < pattern.size(); ++at) {
        const auto index = static_cast<std::size_t>(at + 1 < pattern.size() ? pattern[at + 1] - '1' : -1);
        if (pattern[at] == '%' && index < termCount) {
            phrases.back().term = index;
            phrases.emplace_back();
            ++at;
        } else {
            phrases.back().words += pattern[at];
        }
    }
    return phrases;
}

std::optional<Expression> openingOf(const std::vector<Step>& steps) {
    const bool opensEquation = std::ranges::any_of(
        steps, [](const Step& each) { return each.claim == Claim::SameSolutions || each.claim == Claim::Consequence; });
    for (const Step& step : steps) {
        // A line before a chain of values shows by itself where that chain starts. So does an equation that
        // is put together from the results of inner operations.
        if (step.before || (step.after && !opensEquation) || step.sentence.message.key() == "inner-results") {
            return step.before;
        }
    }
    return std::nullopt;
}

std::optional<Expression> lineOf(const std::vector<Step>& steps, std::size_t index) {
    std::optional<Expression> above = openingOf(steps);
    for (std::size_t earlier = 0; earlier < index; ++earlier) {
        above = steps[earlier].after ? steps[earlier].after : above;
    }
    const auto standsAbove = [&above](const Expression& line) { return above && write(*above) == write(line); };
    const Step& step = steps[index];
    if (!step.after || standsAbove(*step.after)) {
        return std::nullopt;
    }
    if (!step.before || !continuesWithEquals(step)) {
        return step.after;
    }
    return Expression(Kind::Equation,
                      {standsAbove(*step.before) ? Expression(Kind::Word, "") : *step.before, *step.after});
}

std::vector<Path> changesInLineOf(const Step& step) {
    std::vector<Path> paths = step.changed;
    if (continuesWithEquals(step)) {
        std::ranges::for_each(paths, [](Path& path) { path.insert(path.begin(), 1); });
    }
    return paths;
}

std::string cellText(const Cell& cell, Format format) {
    const std::string math = cell.math ? write(*cell.math, format) : "";
    return (cell.opensSubtraction ? "-(" : "") + math + (cell.closesSubtraction ? ")" : "");
}

std::string textOf(const Working& working, Format format, const PatternSource& patternOf) {
    std::string text = stepsText(working.steps, "", "", format, patternOf);
    for (const Figure& figure : working.figures) {
        text += '\n' + patternOf(figure.title) + '\n' + tableText(figure.rows, format) +
                asLine(sentenceText(figure.caption, format, patternOf));
    }
    return text;
}

} // namespace polycalc::steps
