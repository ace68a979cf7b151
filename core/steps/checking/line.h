#pragma once

#include "core/evaluation/domain.h"
#include "core/steps/working.h"
#include "core/syntax/reader.h"

namespace polycalc::steps {

/// One line of someone's working: an expression, or one or more equations with "or" between them.
struct Line {
    std::vector<Expression> alternatives;
    /// It starts with =, and so goes on from the right side of the line before.
    bool continues = false;
    std::vector<Message> notes{};

    bool isEquation() const { return alternatives.front().root().is(Kind::Equation); }
    Expression whole() const;
};

/// Also takes "x = 2 or x = 3", "x = 2, 3", "x = ±√2" and "no solution". Throws a Failure with a span in the text.
Line readLine(std::string_view text, ReadOptions options);

/// Says whether the line is fully simplified, fully factored, or solved.
Sentence endingOf(const Line& line, bool endsAChain, Domain& domain);

} // namespace polycalc::steps
