#pragma once

#include "core/steps/working.h"
#include "ui/math/paragraph.h"

namespace polycalc::math {

/// On screen, a longer formula ends in ….
constexpr std::size_t tokensInProse = 1900;

/// A sentence in the user's language, with its mathematics typeset between the words.
Paragraph paragraphOf(const steps::Sentence& sentence, double width, const Fonts& fonts,
                      std::size_t maxTokens = tokensInProse);

/// An expression with its changed parts marked for the tint.
Paragraph paragraphOf(const Expression& expression, const std::vector<Path>& changed, double width, const Fonts& fonts,
                      std::size_t maxTokens = tokensInProse);

/// As a screen reader should say it.
QString spokenFormOf(const steps::Sentence& sentence);

} // namespace polycalc::math
