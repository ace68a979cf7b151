#pragma once

#include "core/syntax/names.h"

#include <variant>

namespace polycalc {

struct ReadOptions {
    /// Where 1.000 usually means a thousand, reading it as one gets a note.
    bool localeGroupsWithDots = false;
    /// Reads y = 2x as an equation, not as 2x with a label.
    bool lettersAreNoLabels = false;
    Names names{};
    /// A longer sum may be read in pieces of about this size. Only the speed depends on it.
    std::size_t pieceBytes = 16'384;
    /// The letter that is the imaginary unit. If it is empty, all are variables.
    std::string imaginary{};
    /// Whether the text may end in "mod 7" or "over ℝ".
    bool takesNumbersClause = false;
    /// Whether it may hold inequalities, absolute values and several statements. No letter is then a label.
    bool takesStatements = false;
    /// Whether "2. (x + 1)" is a question, and not a product with a note. A script has nobody to ask.
    bool asksAboutNumbering = false;
};

/// What "mod 7", "over GF(2)" or "over ℝ" at the end of a text asks for.
struct NumbersClause {
    std::string option; ///< "mod" or "over"
    std::string value;

    bool operator==(const NumbersClause&) const = default;
};

struct Reading {
    Expression expression; ///< with the values of its names
    std::vector<Message> notes;
    std::vector<Variable> variables; ///< sorted
    bool hasDecimals = false;
    Expression typed = expression; ///< with the names themselves
    std::set<std::string> names{}; ///< also those behind them
    std::optional<NumbersClause> numbers{};
    /// The expression is a call that was asked for in words or signs, as by "Factor …" or d/dx.
    bool isInstruction = false;
};

/// Reads a text as docs/notation.md describes. Nothing is calculated, so 1/0 and 2^x are still accepted here.
std::variant<Reading, Error> read(std::string_view text, const ReadOptions& options = {});

/// Likewise, but throws the error as a Failure.
Reading readOrFail(std::string_view text, const ReadOptions& options = {});

/// For the other inputs of a calculation, in which P stands for the first operand, unless that has a variable P.
ReadOptions besideP(ReadOptions options, const Reading& p);

/// Reads one variable. A bare word, which `read` takes for a product, is one name here.
Variable readVariable(std::string_view text);

/// The variables of an expression, sorted.
std::vector<Variable> variablesOf(Node node);

} // namespace polycalc
