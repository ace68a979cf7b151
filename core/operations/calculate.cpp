#include "core/operations/calculate.h"

#include "core/base/limits.h"
#include "core/base/utf8.h"
#include "core/operations/decimals.h"
#include "core/operations/exclusions.h"
#include "core/operations/explanation.h"
#include "core/operations/imaginary_unit.h"
#include "core/operations/input_reader.h"
#include "core/operations/solutions.h"

#include <sstream>

namespace polycalc {
namespace {

void addDecimals(Reply& reply, const Settings& settings) {
    for (Value& value : reply.values) {
        const auto decimal = withDecimalCoefficients(value.expression, settings.digits);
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
    Request asked{.settings = request.settings, .wantsSteps = request.wantsSteps};
    for (const auto& [name, text] : request.options) {
        setOption(asked, name, text); // a setting may be among them
    }
    std::vector<Note> notes;
    const InputReader reader(request, operation, asked.settings, notes);
    Calculation calculation(reader.inputs(), asked.settings, notes, domainFor(asked.settings), listener);
    Answer answer = calculation.run(operation);
    requireOneMeaningOfI(request, calculation, answer.reply);
    noteExclusions(calculation, answer.value ? answer.value->denominator() : 1);
    if (asked.wantsSteps) {
        calculation.enter(Stage::Explaining);
        answer.reply.working = operation.method ? workingFor(calculation, operation, answer.reply) : steps::Working();
    }
    calculation.enter(Stage::Writing);
    // Roots bring their own decimals.
    const Decimals decimals = asked.settings.decimals;
    if (answer.reply.solution &&
        (decimals == Decimals::Beside || (decimals != Decimals::Instead && reader.sawDecimals()))) {
        addDecimalsOfSolution(answer.reply);
    } else if ((decimals != Decimals::BesideIfTyped || reader.sawDecimals()) && !answer.reply.roots &&
               !answer.reply.solution) {
        addDecimals(answer.reply, asked.settings);
    }
    if (const std::string& letter = asked.settings.reading.imaginary; !letter.empty() && letter != "i") {
        writeImaginaryUnitAs(letter, answer.reply);
    }
    if (calculation.isModular()) {
        answer.reply.modulus = asked.settings.modulus;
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
    } else if (const std::size_t count = operation->operandCount();
               operation->takesMore || operation->operands == Operands::Statements ? request.operands.size() < count
                                                                                   : request.operands.size() != count) {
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
