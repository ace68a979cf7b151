#include "core/syntax/reading/stages.h"

#include "core/syntax/reading/calculus.h"
#include "core/syntax/reading/context.h"
#include "core/syntax/reading/grammar.h"
#include "core/syntax/reading/lexer.h"
#include "core/syntax/reading/numbers_clause.h"
#include "core/syntax/reading/pieces.h"
#include "core/syntax/reading/plain_formula.h"
#include "core/syntax/reading/separators.h"

#include <algorithm>

namespace polycalc::reading {
namespace {

/// An i always looks imaginary; a j or an I if it is the only variable, or has a number in front.
std::optional<std::string> letterLookingImaginary(const Tokens& tokens, const std::vector<Variable>& variables) {
    for (const std::string_view letter : {"i", "j", "I"}) {
        const auto isMultiple = [&](const Token& number, const Token& next) {
            return number.isNumeral() && tokens.textOf(next) == letter;
        };
        if (std::ranges::binary_search(variables, Variable(letter)) &&
            (letter == "i" || variables.size() == 1 ||
             std::ranges::adjacent_find(tokens.list, isMultiple) != tokens.list.end())) {
            return std::string(letter);
        }
    }
    return std::nullopt;
}

/// Fixes are made from the text. The formula differs from it only in having spaces for a clause.
Reading runStages(std::string_view formula, std::string_view text, const ReadOptions& options) {
    Diagnostics diagnostics(text);
    Tokens tokens = tokensOf(plainTextOf(formula), options, diagnostics);
    if (options.takesStatements) {
        separateLines(tokens);
    }
    joinLines(tokens, diagnostics);
    dropOuterBrackets(tokens);
    checkChains(tokens, diagnostics);
    resolveIndices(tokens, diagnostics);
    resolveBracketedIndices(tokens, diagnostics);
    const bool hasNames = markNames(tokens);
    dropLabels(tokens, options, diagnostics);
    const bool startsWithSign = rewriteCalculus(tokens, diagnostics);
    const Expression typed = parse(tokens, options, diagnostics);
    diagnostics.failOnAmbiguity();
    std::set<std::string> names;
    const Expression expression = hasNames ? options.names.resolved(typed, names) : typed;

    std::vector<Variable> variables = variablesOf(expression.root());
    if (const auto letter = letterLookingImaginary(tokens, variables);
        letter && !contains(expression.root(), Kind::ImaginaryUnit)) {
        diagnostics.note(
            Message("plain-i", "%1 is an ordinary variable here. The option “imaginary” makes it the imaginary unit.")
                .with(*letter));
    }
    const bool hasDecimals = std::ranges::any_of(tokens.list, [&tokens](const Token& token) {
        return token.is(TokenKind::Scientific) || (token.is(TokenKind::Number) && !isDigits(tokens.textOf(token)));
    });
    return {expression,
            diagnostics.notes(),
            std::move(variables),
            hasDecimals,
            typed,
            std::move(names),
            {},
            startsWithSign && typed.root().is(Kind::Call)};
}

} // namespace

Reading readFormula(std::string_view text, const ReadOptions& options) {
    const auto split = options.takesNumbersClause ? splitNumbersClause(text) : std::nullopt;
    const std::string_view formula = split ? split->formula : text;
    const auto readWhole = [&options](std::string_view part) { return runStages(part, part, options); };
    auto quick = formula.size() > options.pieceBytes ? readPlainFormula(formula, options, readWhole) : std::nullopt;
    if (!quick) {
        quick = readInPieces(formula, options.pieceBytes, readWhole);
    }
    Reading reading = quick ? *std::move(quick) : runStages(formula, text, options);
    reading.numbers = split ? std::optional(split->clause) : std::nullopt;
    return reading;
}

} // namespace polycalc::reading
