#pragma once

#include "core/steps/working.h"
#include "core/syntax/latex_page.h"
#include "core/syntax/writer.h"

#include <functional>

namespace polycalc::steps {

/// Gives a message's pattern in the reader's language.
using PatternSource = std::function<std::string(const Message&)>;

/// The steps, numbered and indented, then the figures. Mathematics is in the given format.
std::string textOf(const Working& working, Format format, const PatternSource& patternOf = &Message::pattern);

/// The same as LaTeX, which needs amsmath. The text that it ends up in goes through `latex::withCharacterDefinitions`.
/// In a narrower column than the page, figures shrink, which needs graphicx.
std::string latexOf(const Working& working, const PatternSource& patternOf = &Message::pattern,
                    double lineWidth = latex::lineWidth);

std::string cellText(const Cell& cell, Format format);

/// A pattern cut at its placeholders: words, then perhaps the index of the term that follows them.
struct Phrase {
    std::string words;
    std::optional<std::size_t> term;
};

std::vector<Phrase> phrasesOf(std::string_view pattern, std::size_t termCount);

/// The line that stands above the first step, if the steps start from one.
std::optional<Expression> openingOf(const std::vector<Step>& steps);

/// The line under a step's sentence. It starts with = where it continues the line above, and never merely repeats it.
std::optional<Expression> lineOf(const std::vector<Step>& steps, std::size_t index);

/// The new parts of that line.
std::vector<Path> changesInLineOf(const Step& step);

} // namespace polycalc::steps
