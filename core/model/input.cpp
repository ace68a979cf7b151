#include "core/model/input.h"

#include "core/operations/input_reader.h"
#include "core/syntax/points.h"
#include "core/syntax/statements.h"
#include <utility>

namespace polycalc {

namespace {

std::size_t equationCountOf(Node node) {
    std::size_t count = node.is(Kind::Equation) ? 1 : 0;
    for (std::size_t position = 0; isStatement(node) && position < node.size(); ++position) {
        count += isConnective(node.kind()) && !isStatement(node[position]) ? 1 : equationCountOf(node[position]);
    }
    return node.is(Kind::Alternatives) ? count / node.size() : count;
}

/// By reading the text as Solve would, unless the `outcome` of these options tells already.
void classify(const std::string& text, const std::variant<Reading, Error>& outcome, ReadOptions options, Input& input) {
    const Reading* reading = std::get_if<Reading>(&outcome);
    if (reading != nullptr && !options.takesStatements && text.find('=') == std::string::npos &&
        !isStatement(reading->expression.root())) {
        input.isStatement = false;
        return;
    }
    const bool isReadSo = std::exchange(options.takesStatements, true);
    const auto asStatement = isReadSo ? outcome : read(text, options);
    if (const auto* statement = std::get_if<Reading>(&asStatement)) {
        const Node root = statement->expression.root();
        const bool isList = isConnective(root.kind()) && std::ranges::none_of(root, isStatement);
        input.isStatement = isStatement(root) && !isList;
        input.namesFunction = startsWithLetter(root) && root[0].text() == "y";
        input.equationCount = equationCountOf(root);
    } else if (const auto* fault = std::get_if<Error>(&outcome);
               fault != nullptr && fault->code == ErrorCode::NotPolynomial &&
               fault->message != std::get<Error>(asStatement).message) {
        input.isStatement = true;
    }
}

/// A long table is shown by its ends, and counted.
void abbreviatePoints(Reading& reading) {
    constexpr std::size_t mostShown = 30;
    const Node points = reading.expression.root();
    if (points.size() > mostShown) {
        reading.typed = Expression(Kind::List, {Expression(points[0]), Expression(points[1]),
                                                Expression(Kind::Word, "…"), Expression(points[points.size() - 1])});
        reading.notes.push_back(Message("point-count", "There are %1 points.").with(std::to_string(points.size())));
    }
}

} // namespace

InputId InputId::of(const Parameter& bindings, const Variable& variable) {
    return {std::string(bindings.name) + '.' + typedNameOf(variable)};
}

std::optional<InputId> InputId::locationOf(const Error& error) {
    if (error.span && error.operand) {
        return *error.operand == 0 ? p() : q();
    }
    const InputId id{error.option};
    return error.span && parameterNamed(id.parameter()) != nullptr ? std::optional(id) : std::nullopt;
}

Input readInput(const QString& text, bool asPoints, const ReadOptions& options) {
    Input input{text};
    if (input.isBlank()) {
        return input;
    }
    const std::string bytes = text.toStdString();
    ReadOptions asking = options;
    asking.asksAboutNumbering = true;
    auto outcome = asPoints ? readPoints(bytes, options) : read(bytes, asking);
    // A long text is not searched for a second meaning.
    constexpr std::size_t shortText = 20'000;
    if (!asPoints || (std::holds_alternative<Error>(outcome) && bytes.size() < shortText)) {
        classify(bytes, outcome, options, input);
    }
    // Such as [(0, 1), (1, 3)] is a polynomial too.
    if (asPoints || std::holds_alternative<Error>(outcome) || bytes.size() < shortText) {
        input.pointCount = rowCountOfPoints(bytes);
    }
    if (auto* reading = std::get_if<Reading>(&outcome)) {
        if (asPoints) {
            abbreviatePoints(*reading);
        }
        input.bound = sizeBoundOf(*reading);
        input.hasImaginaryUnit = contains(reading->expression.root(), Kind::ImaginaryUnit);
        input.reading = std::move(*reading);
        return input;
    }
    input.fault = std::get<Error>(std::move(outcome));
    if (!asPoints && input.pointCount > 0) {
        input.fault = Error{ErrorCode::Syntax, Message("points-given", "These are points, not a polynomial.")};
    }
    return input;
}

std::string typedNameOf(const Variable& variable) {
    return write(Expression(Kind::Variable, variable.name()));
}

} // namespace polycalc
