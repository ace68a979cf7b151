#include "core/operations/input_reader.h"

#include "core/base/utf8.h"
#include "core/operations/calculate.h"
#include "core/operations/calls.h"
#include "core/presentation/values.h"
#include "core/syntax/points.h"
#include "core/syntax/statements.h"

#include <algorithm>

namespace polycalc {
namespace {

/// Whether these points are of no use to the operation, as those with one x twice are to an interpolation.
bool isRefused(Request request, const std::string& points) {
    constexpr std::size_t quickToTry = 4000;
    if (points.size() > quickToTry || std::holds_alternative<Error>(readPoints(points, request.settings.reading))) {
        return false;
    }
    request.operands = {points};
    request.wantsSteps = false;
    return calculate(request).error.has_value();
}

} // namespace

InputReader::InputReader(const Request& request, const Operation& operation, Settings& settings,
                         std::vector<Note>& notes)
    : m_settings(settings), m_options(settings.reading), m_notes(notes) {
    m_options.names = Names(request.names, m_options.imaginary);
    readOperands(request, operation);
    for (const auto& [name, text] : optionsOf(request)) {
        const std::string stem = splitOptionName(name).first;
        const Parameter* known = parameterNamed(stem);
        const Note unused{Message("unused-option", "This operation has no use for “%1”.").with(stem)};
        if (const Parameter* parameter = operation.parameter(stem)) {
            readOption(*parameter, name, text);
        } else if ((known == nullptr || !known->isSetting) && std::ranges::count(notes, unused) == 0) {
            notes.push_back(unused);
        }
    }
    if (operation.operands == Operands::Statements && m_inputs.operands.size() == 1) {
        settleStatements();
    } else if (m_inputs.operands.size() == 1) {
        settleInstruction(operation);
    }
}

void InputReader::takeInputs(Inputs inner) {
    std::ranges::for_each(inner.operands, [](Source& each) { each.operand = 0; });
    inner.arguments.merge(m_inputs.arguments);
    m_inputs = std::move(inner);
}

void InputReader::settleInstruction(const Operation& operation) {
    const Source source = m_inputs.operands.front();
    if (m_isInstruction || (operation.shape == Shape::Roots && asksForSolutions(source.node))) {
        if (auto inner = source.withErrorLocation([&] { return inputsInPlaceOf(source.node, operation, m_notes); })) {
            takeInputs(*std::move(inner));
        }
    }
}

/// A call of solve or roots stands for its arguments. A letter in front is a label, unless a variable is chosen.
void InputReader::settleStatements() {
    const Node node = m_inputs.operands.front().node;
    if (asksForSolutions(node)) {
        takeInputs(m_inputs.operands.front().withErrorLocation([node] { return inputsOfCall(node); }));
    } else if (startsWithLetter(node) && m_inputs.unknowns().empty()) {
        m_inputs.operands.front().node = node[1];
        m_notes.push_back({Message("label", "“%1 =” is read as a label, so these are the zeros of the right side. To "
                                            "solve the equation for a letter, choose that as the variable.")
                               .with(displayText(Expression(node[0])))});
    } else {
        m_inputs.startsWithLetter = startsWithLetter(node);
    }
}

void InputReader::readOperands(const Request& request, const Operation& operation) {
    if (operation.operands == Operands::Lines) {
        readLines(request.operands);
        return;
    }
    if (operation.operands == Operands::Points) {
        readTable(request);
        return;
    }
    for (std::size_t index = 0; index < request.operands.size(); ++index) {
        ReadOptions options = m_options;
        options.takesNumbersClause = true;
        options.takesStatements = operation.operands == Operands::Statements;
        const auto outcome = read(request.operands[index], options);
        m_inputs.operands.push_back(sourceOf(outcome, index, {}));
        if (index == 0 && !options.takesStatements) {
            m_options = besideP(m_options, std::get<Reading>(outcome));
        }
    }
}

void InputReader::readTable(const Request& request) {
    const auto columns = request.options.find(std::string(parameters::columns.name));
    auto outcome =
        readPoints(request.operands.front(), m_options, columns == request.options.end() ? "" : columns->second);
    if (auto* error = std::get_if<Error>(&outcome)) {
        std::erase_if(error->fixes, [&request](const std::string& fix) { return isRefused(request, fix); });
    }
    for (const Node point : sourceOf(std::move(outcome), 0, {}).node) {
        m_inputs.operands.push_back({point, 0});
    }
}

void InputReader::readLines(const std::vector<std::string>& lines) {
    m_inputs.lines = steps::readLines(lines, m_options);
    for (std::size_t index = 0; index < lines.size(); ++index) {
        for (const Message& message : m_inputs.lines[index].notes) {
            m_notes.push_back({message, index});
        }
    }
}

void InputReader::readOption(const Parameter& parameter, const std::string& name, const std::string& text) {
    if (parameter.type == Parameter::Type::Bindings) {
        const Variable variable = readVariable(splitOptionName(name).second);
        m_inputs.bindings(parameter).emplace_back(variable, sourceOf(read(text, m_options), {}, name));
    } else if (parameter.type == Parameter::Type::Formula) {
        m_inputs.arguments.insert_or_assign(parameter.name, sourceOf(read(text, m_options), {}, name));
    } else {
        m_inputs.arguments.insert_or_assign(parameter.name, argumentOf(parameter, text));
    }
}

Source InputReader::sourceOf(std::variant<Reading, Error> outcome, std::optional<std::size_t> operand,
                             const std::string& option) {
    if (auto* error = std::get_if<Error>(&outcome)) {
        error->operand = operand;
        error->option = option;
        throw Failure(std::move(*error));
    }
    const Reading& reading = std::get<Reading>(outcome);
    for (const Message& message : reading.notes) {
        m_notes.push_back({message, operand});
    }
    if (reading.names.contains("P") && operand != 0) {
        m_notes.push_back({Message("p-is-first", "P stands for the first operand."), operand});
    }
    if (reading.numbers) {
        applyClause(*reading.numbers, m_settings);
    }
    m_isInstruction = m_isInstruction || (operand == 0 && reading.isInstruction);
    m_sawDecimals = m_sawDecimals || reading.hasDecimals;
    return {m_trees.emplace_back(reading.expression).root(), operand, option};
}

bool startsWithLetter(Node node) {
    if (!node.is(Kind::Equation) || !node[0].is(Kind::Variable) || isStatement(node[1])) {
        return false;
    }
    const std::vector<Variable> others = variablesOf(node[1]);
    return !others.empty() && !std::ranges::binary_search(others, Variable(node[0].text()));
}

Argument argumentOf(const std::vector<Variable>& variables) {
    std::vector<Variable> distinct;
    std::ranges::copy_if(variables, std::back_inserter(distinct),
                         [&distinct](const Variable& each) { return std::ranges::count(distinct, each) == 0; });
    return distinct.size() == 1 ? Argument(distinct.front()) : distinct;
}

Argument argumentOf(const Parameter& parameter, std::string_view text) {
    std::string allowed;
    if (parameter.takesSeveral) {
        std::vector<Variable> variables;
        for (std::size_t start = 0, at = 0, quotes = 0; at <= text.size(); ++at) {
            quotes += at < text.size() && text[at] == '"' ? 1U : 0U;
            if (at == text.size() || (quotes % 2 == 0 && text[at] == ',')) {
                variables.push_back(readVariable(text.substr(start, at - start)));
                start = at + 1;
            }
        }
        return argumentOf(variables);
    }
    if (parameter.type == Parameter::Type::Variable) {
        return readVariable(text);
    }
    if (parameter.type == Parameter::Type::Flag) {
        return text == "true";
    }
    if (parameter.type == Parameter::Type::Integer) {
        if (const auto number = parameter.integerIn(text)) {
            return *number;
        }
        allowed = std::to_string(parameter.least) + ", …, " + std::to_string(parameter.most);
    }
    for (const Parameter::Choice& choice : parameter.choices) {
        if (choice.value == text) {
            return choice.value;
        }
        allowed.append(allowed.empty() ? "" : ", ").append(choice.value);
    }
    fail(ErrorCode::BadRequest, Message("bad-option", "“%1” cannot be “%2”. Its values are %3.")
                                    .with(parameter.name)
                                    .with(utf8::shortened(text))
                                    .with(allowed));
}

} // namespace polycalc
