#include "core/syntax/reader.h"

#include "core/base/limits.h"
#include "core/base/utf8.h"
#include "core/syntax/headings.h"
#include "core/syntax/reading/context.h"
#include "core/syntax/reading/grammar.h"
#include "core/syntax/reading/lexer.h"
#include "core/syntax/reading/numbers_clause.h"
#include "core/syntax/reading/pieces.h"
#include "core/syntax/reading/separators.h"
#include "core/syntax/statements.h"

#include <algorithm>
#include <unordered_set>

namespace polycalc {
namespace {

void collectNames(Node node, std::unordered_set<std::string_view>& names) {
    if (node.is(Kind::Variable) && names.insert(node.text()).second && names.size() > limits::variables) {
        failPast(Limit::Variables, node.span());
    }
    for (const Node operand : node) {
        collectNames(operand, names);
    }
}

/// An i always looks imaginary; a j or an I if it is the only variable, or has a number in front.
std::optional<std::string> letterLookingImaginary(const reading::Tokens& tokens,
                                                  const std::vector<Variable>& variables) {
    for (const std::string_view letter : {"i", "j", "I"}) {
        const auto isMultiple = [&](const reading::Token& number, const reading::Token& next) {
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
    using namespace reading;
    Diagnostics diagnostics(text);
    Tokens tokens = tokensOf(plainTextOf(formula), options, diagnostics);
    if (options.takesStatements) {
        separateLines(tokens);
    }
    joinLines(tokens, diagnostics);
    dropOuterBrackets(tokens);
    checkChains(tokens, diagnostics);
    checkLeadingCall(tokens, diagnostics);
    resolveIndices(tokens, diagnostics);
    const bool hasNames = markNames(tokens);
    dropLabels(tokens, options, diagnostics);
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
    return {expression, diagnostics.notes(), std::move(variables), hasDecimals, typed, std::move(names)};
}

Reading readAnyLength(std::string_view text, const ReadOptions& options) {
    if (text.size() > limits::inputBytes) {
        failPast(Limit::Input);
    }
    const auto split = options.takesNumbersClause ? reading::splitNumbersClause(text) : std::nullopt;
    const std::string_view formula = split ? split->formula : text;
    auto pieces = reading::readInPieces(
        formula, options.pieceBytes, [&options](std::string_view piece) { return runStages(piece, piece, options); });
    Reading reading = pieces ? *std::move(pieces) : runStages(formula, text, options);
    reading.numbers = split ? std::optional(split->clause) : std::nullopt;
    return reading;
}

/// Keeps each fix once, and only if it gets past the error that it is meant to mend.
void dropUselessFixes(Error& error, const ReadOptions& options) {
    std::vector<std::string> useful;
    for (std::string& fix : error.fixes) {
        try {
            readAnyLength(fix, options);
        } catch (const Failure& failure) {
            const Error& remaining = failure.error();
            if (remaining.message.key() == error.message.key() || (remaining.unfinished && !error.unfinished) ||
                (remaining.code == ErrorCode::Syntax && error.unfinished)) {
                continue;
            }
        }
        if (std::ranges::find(useful, fix) == useful.end()) {
            useful.push_back(std::move(fix));
        }
    }
    error.fixes = std::move(useful);
}

} // namespace

std::variant<Reading, Error> read(std::string_view text, const ReadOptions& options) {
    try {
        Reading reading = readAnyLength(text, options);
        if (const auto question = questionAboutHeading(text); question && question->span) {
            if (startsWithWords(text) || (options.takesStatements && question->message.key() == "several-exercises")) {
                return *question;
            }
            reading.notes.insert(
                reading.notes.begin(),
                Message("number-in-formula", "“%1” is read as a part of the formula, not as the number of an exercise.")
                    .with(utf8::shortened(utf8::slice(text, *question->span))));
        }
        return reading;
    } catch (const Failure& failure) {
        Error error = failure.error();
        if (auto question = error.code == ErrorCode::TooLarge ? std::nullopt : questionAboutHeading(text)) {
            return *std::move(question);
        }
        dropUselessFixes(error, options);
        return error;
    }
}

Reading readOrFail(std::string_view text, const ReadOptions& options) {
    auto outcome = read(text, options);
    if (auto* error = std::get_if<Error>(&outcome)) {
        throw Failure(std::move(*error));
    }
    return std::get<Reading>(std::move(outcome));
}

ReadOptions besideP(ReadOptions options, const Reading& p) {
    const Node root = p.expression.root();
    if (isOneValue(root) && options.names.find("P") == nullptr &&
        !std::ranges::binary_search(p.variables, Variable("P"))) {
        const Expression value =
            root.is(Kind::Equation) ? sumOf({Expression(root[0]), negated(Expression(root[1]))}) : p.expression;
        options.names = options.names.with("P", {value, p.variables, false, p.names});
    }
    return options;
}

Variable readVariable(std::string_view text) {
    const std::string_view name = trimmed(text);
    const auto outcome = read(name);
    if (const auto* reading = std::get_if<Reading>(&outcome);
        reading != nullptr && reading->expression.root().is(Kind::Variable)) {
        return Variable(reading->expression.root().text());
    }
    const auto isWordCharacter = [](char each) {
        return isAsciiLetter(static_cast<char32_t>(each)) || isDigit(static_cast<char32_t>(each)) || each == '_';
    };
    if (name.empty() || !isAsciiLetter(static_cast<char32_t>(name.front())) ||
        !std::ranges::all_of(name, isWordCharacter)) {
        fail(ErrorCode::BadRequest, Message("not-a-variable", "“%1” is not a variable.").with(utf8::shortened(text)));
    }
    return Variable(isDigits(name.substr(1)) ? std::string(name).insert(1, "_") : name);
}

std::vector<Variable> variablesOf(Node node) {
    std::unordered_set<std::string_view> names;
    collectNames(node, names);
    std::vector<Variable> variables(names.begin(), names.end());
    std::ranges::sort(variables);
    return variables;
}

} // namespace polycalc
