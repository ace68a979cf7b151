#pragma once

#include "core/syntax/reader.h"

namespace polycalc::reading {

struct SplitText {
    std::string formula; ///< with a space for each character of the clause, so that spans stay true
    NumbersClause clause;
};

/// Nothing unless the text ends in such a clause, perhaps before closing brackets.
std::optional<SplitText> splitNumbersClause(std::string_view text);

} // namespace polycalc::reading
