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
    if (!asPoints) {
        classify(bytes, outcome, options, input);
    }
    if (auto* reading = std::get_if<Reading>(&outcome)) {
        input.bound = sizeBoundOf(*reading);
        input.hasImaginaryUnit = contains(reading->expression.root(), Kind::ImaginaryUnit);
        input.reading = std::move(*reading);
        return input;
    }
    input.fault = std::get<Error>(std::move(outcome));
    if (!asPoints) {
        const auto points = readPoints(bytes, options);
        const auto* list = std::get_if<Reading>(&points);
        input.looksLikePoints = list != nullptr && list->expression.root().size() > 1 && list->variables.empty();
    }
    if (input.looksLikePoints) {
        input.fault = Error{ErrorCode::Syntax, Message("points-given", "These are points, not a polynomial.")};
    }
    return input;
}

std::string typedNameOf(const Variable& variable) {
    return write(Expression(Kind::Variable, variable.name()));
}

} // namespace polycalc
