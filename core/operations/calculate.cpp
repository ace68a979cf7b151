#include "core/operations/calculate.h"

#include "core/base/letters.h"
#include "core/base/limits.h"
#include "core/base/utf8.h"
#include "core/operations/exclusions.h"
#include "core/operations/explanation.h"
#include "core/presentation/values.h"
#include "core/syntax/points.h"

#include <sstream>

namespace polycalc {
namespace {

/// Reads every text of a request, and keeps the trees alive.
class InputReader {
public:
    InputReader(const Request& request, const Operation& operation, std::vector<Note>& notes)
        : m_options(request.settings.reading), m_notes(notes) {
        m_options.names = Names(request.names);
        readOperands(request, operation);
        if (request.variable && applies("var", operation.takesVariable())) {
            m_inputs.variable = readVariable(*request.variable);
        }
        if (!request.at.empty() && applies("at", operation.options == Options::Values)) {
            for (const auto& [name, value] : request.at) {
                m_inputs.at.emplace_back(readVariable(name), sourceOf(read(value, m_options), {}, "at." + name));
            }
        }
        if (request.from && applies("from", operation.options == Options::VariableAndBounds)) {
            m_inputs.from = sourceOf(read(*request.from, m_options), {}, "from");
        }
        if (request.to && applies("to", operation.options == Options::VariableAndBounds)) {
            m_inputs.to = sourceOf(read(*request.to, m_options), {}, "to");
        }
    }

    const Inputs& inputs() const { return m_inputs; }
    bool sawDecimals() const { return m_sawDecimals; }

private:
    void readOperands(const Request& request, const Operation& operation) {
        if (operation.operands == Operands::Lines) {
            readLines(request.operands);
            return;
        }
        if (operation.operands == Operands::Points) {
            const Source list = sourceOf(readPoints(request.operands.front(), m_options), 0, {});
            for (const Node point : list.node) {
                m_inputs.operands.push_back({point, 0});
            }
            return;
        }
        for (std::size_t index = 0; index < request.operands.size(); ++index) {
            const auto outcome = read(request.operands[index], m_options);
            m_inputs.operands.push_back(sourceOf(outcome, index, {}));
            if (index == 0) {
                m_options = besideP(m_options, std::get<Reading>(outcome));
            }
        }
    }

    void readLines(const std::vector<std::string>& lines) {
        for (std::size_t index = 0; index < lines.size(); ++index) {
            try {
                for (const Message& message :
                     m_inputs.lines.emplace_back(steps::readLine(lines[index], m_options)).notes) {
                    m_notes.push_back({message, index});
                }
            } catch (const Failure& failure) {
                Error error = failure.error();
                error.operand = index;
                throw Failure(std::move(error));
            }
        }
    }

    bool applies(std::string_view option, bool taken) {
        if (!taken) {
            m_notes.push_back({Message("unused-option", "This operation has no use for “%1”.").with(option)});
        }
        return taken;
    }

    Source sourceOf(std::variant<Reading, Error> outcome, std::optional<std::size_t> operand,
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
        m_sawDecimals = m_sawDecimals || reading.hasDecimals;
        return {m_trees.emplace_back(reading.expression).root(), operand, option};
    }

    ReadOptions m_options;
    std::vector<Note>& m_notes;
    std::vector<Expression> m_trees;
    Inputs m_inputs;
    bool m_sawDecimals = false;
};

void addDecimals(Reply& reply, const Settings& settings) {
    for (Value& value : reply.values) {
        const auto decimal = inDecimals(value.expression, settings.digits);
        if (settings.decimals != Decimals::Instead) {
            value.decimal = decimal;
        } else if (decimal) {
            value.expression = *decimal;
        }
    }
}

Reply replyTo(const Request& request, const StageListener& listener) {
    requireWellFormed(request);
    const Operation& operation = *operationNamed(request.operation);
    std::vector<Note> notes;
    const InputReader reader(request, operation, notes);
    Calculation calculation(reader.inputs(), request.settings, notes, listener);
    Answer answer = calculation.run(operation);
    noteExclusions(calculation, answer.value ? answer.value->denominator() : 1);
    if (request.wantsSteps) {
        calculation.enter(Stage::Explaining);
        answer.reply.working = operation.method ? workingFor(calculation, operation, answer.reply) : steps::Working();
    }
    calculation.enter(Stage::Writing);
    // Roots bring their own decimals.
    if ((request.settings.decimals != Decimals::BesideIfTyped || reader.sawDecimals()) && !answer.reply.roots) {
        addDecimals(answer.reply, request.settings);
    }
    answer.reply.notes = std::move(notes);
    return std::move(answer.reply);
}

} // namespace

void splitLines(Request& request) {
    const Operation* operation = operationNamed(request.operation);
    if (operation == nullptr || operation->operands != Operands::Lines || request.operands.size() != 1) {
        return;
    }
    std::istringstream text(request.operands.front());
    request.operands.clear();
    for (std::string line; std::getline(text, line);) {
        if (!trimmed(line).empty()) {
            request.operands.push_back(line);
        }
    }
}

void requireWellFormed(const Request& request) {
    const Operation* operation = operationNamed(request.operation);
    if (operation == nullptr) {
        fail(
            ErrorCode::BadRequest,
            Message("unknown-operation", "There is no operation named “%1”.").with(utf8::shortened(request.operation)));
    }
    if (operation->operands == Operands::Lines) {
        if (request.operands.empty()) {
            fail(ErrorCode::BadRequest, Message("no-lines", "Give the lines of the working to check."));
        }
    } else if (request.operands.size() != operation->operandCount()) {
        const Message complaint = operation->operandCount() == 1
                                      ? Message("one-operand", "%1 takes one operand, but got %2.")
                                      : Message("two-operands", "%1 takes two operands, P and Q, but got %2.");
        fail(ErrorCode::BadRequest, complaint.with(request.operation).with(std::to_string(request.operands.size())));
    }
}

Reply calculate(const Request& request, const StageListener& listener) {
    try {
        return replyTo(request, listener);
    } catch (const Failure& failure) {
        return {.error = failure.error()};
    } catch (const std::bad_alloc&) {
        return {.error = errorPast(Limit::Memory)};
    } catch (const std::exception& exception) {
        return {.error =
                    Error{.message =
                              Message("internal", "PolyCalc ran into a fault of its own: %1.").with(exception.what())}};
    }
}

} // namespace polycalc
