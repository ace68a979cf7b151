#include "core/model/input.h"

#include "core/syntax/headings.h"
#include "core/syntax/points.h"

namespace polycalc {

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
    auto outcome = asPoints ? readPoints(bytes, options) : read(bytes, options);
    // A script gets only a note for "2. (x + 1)", but here there is someone to ask.
    if (auto question = asPoints ? std::nullopt : questionAboutHeading(bytes)) {
        outcome = *std::move(question);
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
