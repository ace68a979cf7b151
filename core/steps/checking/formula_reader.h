#pragma once

#include "core/steps/checking/scanner.h"
#include "core/syntax/reader.h"
#include "core/syntax/trees.h"

namespace polycalc::steps::checking {

/// What the lines so far tell about how to read the next.
struct ReadingContext {
    ReadOptions options;
    /// The variables of the exercise. None before it has been read.
    std::vector<Variable> unknowns{};
    /// Those, and all that were given a meaning since.
    std::set<Variable> letters{};
    /// Those that were set equal to a formula in others, and so have derivatives.
    std::set<Variable> dependents{};
    std::set<std::string> functions{};
    bool hasExercise = false;
    bool startsWithStatement = false;
    /// Some line so far is a statement.
    bool solves = false;
    bool isCalculus = false;
    bool isSystem = false;
    bool isInequality = false;
};

/// Reads what stands between the signs and words of a line. Names keep their place in the trees.
/// A Failure has its span in the line.
class FormulaReader {
public:
    /// With `plusMinusIsSign`, +- means ±.
    FormulaReader(const Scanner& scanner, const ReadingContext& context, bool plusMinusIsSign)
        : m_scanner(scanner), m_context(context), m_plusMinusIsSign(plusMinusIsSign) {}

    /// y′ and dy become variables of those names. Where the exercise has x, x₁ is x.
    Expression formulaIn(Span span);
    /// What {2, 3}, (3, 4) or [1, 2) ∪ (5, ∞) says of the unknowns, if it is such a set.
    std::optional<Expression> statementOfSet(Span span, const std::vector<Variable>& unknowns);
    /// The numbers in {2, 3} or the letters in (x, y); nothing for anything else.
    std::optional<std::vector<Span>> entriesOf(Span span) const;

    const std::vector<Message>& notes() const { return m_notes; }

private:
    Expression read(const std::string& text, Span span);
    std::optional<Expression> statementOfInterval(Span span, const std::vector<Span>& ends, const Expression& x);
    std::optional<Expression> statementOfBracket(Span span, const std::vector<Variable>& unknowns);

    const Scanner& m_scanner;
    const ReadingContext& m_context;
    bool m_plusMinusIsSign;
    std::vector<Message> m_notes;
};

} // namespace polycalc::steps::checking
