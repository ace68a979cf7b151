#include "core/syntax/pasting/pasted_reader.h"

#include "core/base/utf8.h"
#include "core/syntax/headings.h"
#include "core/syntax/pasting/instructions.h"
#include "core/syntax/pasting/unwrap.h"
#include "core/syntax/reading/stages.h"

#include <algorithm>
#include <span>

namespace polycalc::pasting {
namespace {

Reading readSource(MappedText source, const ReadOptions& options, int depth);

Reading readNumbered(std::string_view text, const ReadOptions& options) {
    std::optional<Error> question = questionAboutHeading(text);
    if (question &&
        (options.asksAboutNumbering || (options.takesStatements && question->message.key() == "several-exercises"))) {
        throw Failure(*std::move(question));
    }
    try {
        Reading reading = reading::readFormula(text, options);
        if (question && question->span) {
            reading.notes.insert(
                reading.notes.begin(),
                Message("number-in-formula", "“%1” is read as a part of the formula, not as the number of an exercise.")
                    .with(utf8::shortened(utf8::slice(text, *question->span))));
        }
        return reading;
    } catch (const Failure& failure) {
        throw question && failure.error().code != ErrorCode::TooLarge ? Failure(*std::move(question)) : failure;
    }
}

/// A fix keeps the words around the part that it mends.
Reading readPart(std::string_view text, Range part, const ReadOptions& options, int depth) {
    MappedText source(text);
    source.rewrite({{part}});
    try {
        return readSource(std::move(source), options, depth + 1);
    } catch (const Failure& failure) {
        Error error = failure.error();
        for (std::string& fix : error.fixes) {
            fix = std::string(text.substr(0, part.start)).append(fix).append(text.substr(part.end));
        }
        throw Failure(std::move(error));
    }
}

/// Words that ask for nothing leave the formula as it is.
Expression callOf(const Instruction& instruction, const std::vector<Reading>& arguments, Expression Reading::* tree,
                  Span span) {
    Expression formula = arguments.front().*tree;
    for (int count = 0; count < instruction.order && !instruction.call.empty(); ++count) {
        ExpressionBuilder builder;
        builder.leaf(Kind::Word, instruction.call);
        for (const Reading& argument : arguments) {
            const Expression& each = &argument == &arguments.front() ? formula : argument.*tree;
            const std::size_t base = builder.height();
            builder.spread(each);
            builder.gather(Kind::Sum, builder.height() - base);
            builder.locate(each.root().span().value_or(span));
        }
        builder.combine(Kind::Call, builder.height());
        builder.locate(span);
        formula = builder.finish();
    }
    return formula;
}

Reading readInstruction(const Instruction& instruction, std::string_view text, ReadOptions options, int depth) {
    const Range formula = instruction.arguments.front();
    options.takesStatements = instruction.call.empty() ? options.takesStatements : instruction.call == "solve";
    std::vector<Reading> arguments;
    arguments.reserve(instruction.arguments.size());
    for (const Range part : instruction.arguments) {
        arguments.push_back(readPart(text, part, options, depth));
        options.takesStatements = instruction.call == "evaluate"; // for its values
    }
    Reading whole = arguments.front();
    // "Differentiate: d/dx(x²)" says one thing twice.
    if (whole.isInstruction && whole.typed.root()[0].text() == instruction.call && instruction.order == 1 &&
        std::ranges::none_of(whole.notes, [](const Message& note) { return note.key() == "instruction"; })) {
        return whole;
    }
    const Span span{0, utf8::length(text)};
    whole.expression = callOf(instruction, arguments, &Reading::expression, span);
    whole.typed = callOf(instruction, arguments, &Reading::typed, span);
    whole.variables = variablesOf(whole.expression.root());
    for (const Reading& other : std::span(arguments).subspan(1)) {
        whole.notes.insert(whole.notes.end(), other.notes.begin(), other.notes.end());
        whole.names.insert(other.names.begin(), other.names.end());
        whole.hasDecimals = whole.hasDecimals || other.hasDecimals;
        whole.numbers = whole.numbers ? whole.numbers : other.numbers;
    }
    if (instruction.isReal && !whole.numbers) {
        whole.numbers = NumbersClause{"over", "reals"};
    }
    whole.isInstruction = whole.isInstruction || !instruction.call.empty();
    const std::string_view words =
        trimmed(formula.start > 0 ? text.substr(0, formula.start) : text.substr(formula.end));
    whole.notes.insert(whole.notes.begin(),
                       instruction.call.empty()
                           ? noteOfOmission(words)
                           : Message("instruction", "“%1” is read as an instruction.").with(utf8::shortened(words)));
    return whole;
}

/// Its spans, and those of its errors, lie in the original of the source.
Reading readSource(MappedText source, const ReadOptions& options, int depth) {
    constexpr int deepest = 8;
    try {
        const bool isBare = isPlain(source.text());
        const std::vector<Message> notes = isBare ? std::vector<Message>() : unwrap(source, options.names);
        const std::string_view text = source.text();
        const auto instruction = isBare || depth > deepest ? std::nullopt : instructionOf(text, options.names);
        Reading reading =
            instruction ? readInstruction(*instruction, text, options, depth) : readNumbered(text, options);
        reading.notes.insert(reading.notes.begin(), notes.begin(), notes.end());
        if (source.isRewritten()) {
            const auto originOf = [&source](Span span) { return source.originOf(span); };
            reading.typed = reading.typed.relocated(originOf);
            reading.expression = reading.names.empty() ? reading.typed : reading.expression.relocated(originOf);
        }
        return reading;
    } catch (const Failure& failure) {
        Error error = failure.error();
        error.span = error.span ? std::optional(source.originOf(*error.span)) : std::nullopt;
        throw Failure(std::move(error));
    }
}

} // namespace

Reading readPasted(std::string_view text, const ReadOptions& options) {
    return readSource(MappedText(text), options, 0);
}

} // namespace polycalc::pasting
