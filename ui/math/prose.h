#pragma once

#include "core/steps/working.h"
#include "ui/math/paragraph.h"

namespace polycalc::math {

/// A sentence in the user's language, with its mathematics typeset between the words.
Paragraph paragraphOf(const steps::Sentence& sentence, double width, const Fonts& fonts);

/// An expression with its changed parts underlined.
Paragraph paragraphOf(const Expression& expression, const std::vector<Path>& changed, double width, const Fonts& fonts);

/// As a screen reader should say it.
QString spokenFormOf(const steps::Sentence& sentence);

} // namespace polycalc::math
