#include "app/cli/commands.h"

#include "app/cli/arguments.h"
#include "app/cli/help.h"
#include "app/cli/linux/sandbox.h"
#include "app/cli/linux/streams.h"
#include "app/cli/practice.h"
#include "app/cli/progress_line.h"
#include "app/cli/report.h"
#include "app/cli/tables.h"
#include "core/base/letters.h"
#include "core/base/limits.h"
#include "core/operations/calculate.h"
#include "core/operations/table.h"
#include "core/protocol/protocol.h"
#include "core/syntax/files/exercises.h"
#include "core/syntax/files/text_file.h"

#include <algorithm>
#include <cstdlib>
#include <istream>

namespace polycalc::cli {
namespace {

/// Judged by the locale's name, so that it works where the locale's data is not installed.
bool localeGroupsWithDots() {
    constexpr std::string_view languages = " az bs ca da de el es eu gl hr id is it mk nl pt ro sl sr tr vi ";
    for (const char* variable : {"LC_ALL", "LC_NUMERIC", "LANG"}) {
        if (const char* value = std::getenv(variable); value != nullptr && *value != '\0') {
            const std::string name(value);
            return languages.find(' ' + name.substr(0, name.find_first_of("_.")) + ' ') != std::string_view::npos &&
                   !name.starts_with("es_MX") && !name.starts_with("es_US") && name.find("_CH") == std::string::npos;
        }
    }
    return false;
}

/// What `print` returns in place of a status. It has to cross from the sandbox, where an exception cannot.
constexpr int unwritable = -1;

int print(const Report& report, const Output& output) {
    writeToStandardError(report.err);
    return output.write(report.out) ? report.status : unwritable;
}

int requireWritten(int status) {
    if (status == unwritable) {
        fail(ErrorCode::Internal, Message("unwritable", "The result could not be written."));
    }
    return status;
}

std::string contentOf(const std::string& path) {
    StandardInput input;
    return path == "-" ? readText(input) : readTextFile(path);
}

bool takesPoints(const Request& request) {
    return operationNamed(request.operation)->operands == Operands::Points;
}

ExerciseSheet sheetOf(const std::string& path, std::string_view content) {
    ExerciseSheet sheet = exercisesOf(content);
    if (sheet.note) {
        writeToStandardError(path + ": note: " + sheet.note->text() + '\n');
    }
    return sheet;
}

struct Job {
    Request request;
    std::string place;
};

Report reportOfJob(Job job) {
    ProgressLine progress;
    Reply reply = calculate(job.request, [&progress](Stage stage) { progress.enter(stage); });
    if (reply.error && takesPoints(job.request)) {
        narrowToFaultyRow(job.request.operands.front(), *reply.error);
    }
    return reportOf(job.request, reply, job.place);
}

/// `jobAt` runs in the child too, which therefore needs only each job's number.
int runJobs(std::size_t count, const std::function<Job(std::size_t)>& jobAt) {
    const Output output;
    Sandbox sandbox([&](const std::string& number) { return print(reportOfJob(jobAt(std::stoul(number))), output); });
    int status = 0;
    for (std::size_t number = 0; number < count; ++number) {
        auto outcome = sandbox.run(std::to_string(number));
        if (const auto* error = std::get_if<Error>(&outcome)) {
            outcome = print(reportOf({}, {.error = *error}, jobAt(number).place), output);
        }
        status = std::max(status, requireWritten(std::get<int>(outcome)));
    }
    return status;
}

/// The lines of a column of numbers would be taken for the terms of a sum.
std::string operandOf(const ExerciseSheet& sheet) {
    if (!sheet.isColumnOfNumbers()) {
        return sheet.joined();
    }
    std::string list = sheet.joined();
    std::ranges::replace(list, '\n', ';');
    throw Failure(
        {.code = ErrorCode::Ambiguous,
         .message = Message("column-as-operand", "This is a column of numbers. Coefficients stand in square brackets."),
         .fixes = {'[' + list + ']'}});
}

int runSingle(Request request) {
    for (std::string& operand : request.operands) {
        if (operand.starts_with('@')) {
            const std::string path = operand.substr(1);
            operand = takesPoints(request) ? contentOf(path) : operandOf(sheetOf(path, contentOf(path)));
        }
    }
    splitLines(request);
    return runJobs(1, [&request](std::size_t /*number*/) { return Job{std::move(request), ""}; });
}

int runFile(const Invocation& invocation) {
    const std::string content = contentOf(invocation.file);
    const bool hasPoints = takesPoints(invocation.request);
    if (hasPoints && !hasListsOfPoints(content)) {
        Job job{invocation.request, invocation.file + ": "};
        job.request.operands = {content};
        return runJobs(1, [&job](std::size_t /*number*/) { return std::move(job); });
    }
    const ExerciseSheet sheet = sheetOf(invocation.file, content);
    if (operationNamed(invocation.request.operation)->operands == Operands::Lines) {
        Request request = invocation.request;
        std::ranges::transform(sheet.exercises, std::back_inserter(request.operands), &Exercise::text);
        return runSingle(std::move(request));
    }
    if (sheet.isColumnOfNumbers()) {
        const auto note = Message(
            "column-as-lines",
            "Each number is a calculation of its own. The coefficients of one polynomial stand in square brackets.");
        writeToStandardError(invocation.file + ": note: " + note.text() + '\n');
    }
    const int status = runJobs(sheet.exercises.size(), [&](std::size_t number) {
        const Exercise& exercise = sheet.exercises[number];
        Job job{invocation.request, invocation.file + ": line " + std::to_string(exercise.lineNumber) + ": "};
        job.request.operands = hasPoints ? std::vector{exercise.text} : operandsOf(exercise.text);
        return job;
    });
    return std::min(status, failedCalculation); // a bad line is no wrong call
}

int runJson(const Settings& defaults) {
    const Output output;
    const auto send = [&output](std::string line) { return print({.out = std::move(line += '\n')}, output); };
    Sandbox sandbox([&](const std::string& line) { return send(protocol::answer(line, defaults, send)); });
    StandardInput input;
    std::istream lines(&input);
    lines.exceptions(std::ios::badbit);
    for (std::string line; std::getline(lines, line);) {
        if (!trimmed(line).empty()) {
            const auto outcome = sandbox.run(line);
            const auto* error = std::get_if<Error>(&outcome);
            requireWritten(error ? send(protocol::refusal(line, *error)) : std::get<int>(outcome));
        }
    }
    return 0;
}

int runPractice(const Invocation& invocation) {
    const Output output;
    int status = 0;
    setProblems(invocation,
                [&](const Report& report) { status = std::max(status, requireWritten(print(report, output))); });
    return status;
}

int complain(const Error& error) {
    const Report report = reportOf({}, {.error = error}, "");
    writeToStandardError(report.err + (report.status == wrongCall ? "See polycalc-cli --help.\n" : ""));
    return report.status;
}

int runInvocation(Invocation invocation) {
    invocation.request.settings.reading.localeGroupsWithDots = localeGroupsWithDots();
    switch (invocation.mode) {
    case Mode::Help:
        return requireWritten(print({.out = helpText()}, Output()));
    case Mode::Version:
        return requireWritten(print({.out = "polycalc-cli " POLYCALC_VERSION "\n"}, Output()));
    case Mode::Json:
        return runJson(invocation.request.settings);
    case Mode::File:
        return runFile(invocation);
    case Mode::Practice:
        return runPractice(invocation);
    case Mode::Single:
        break;
    }
    return runSingle(std::move(invocation.request));
}

} // namespace

int run(std::span<const std::string> arguments) {
    if (arguments.empty()) {
        writeToStandardError(helpText());
        return wrongCall;
    }
    // The window sets this for its worker. A command that someone has left running with nohup must live on.
    if (std::getenv("POLYCALC_WORKER") != nullptr) {
        dieWithParent();
    }
    try {
        return runInvocation(parseArguments(arguments));
    } catch (const Failure& failure) {
        return complain(failure.error());
    } catch (const std::bad_alloc&) {
        return complain(errorPast(Limit::Memory));
    }
}

} // namespace polycalc::cli
