#include "core/practice/tutor.h"

#include "core/operations/solutions.h"
#include "core/operations/table.h"
#include "core/steps/methods/shapes.h"
#include "core/steps/values.h"
#include "core/syntax/statements.h"

namespace polycalc::practice {
namespace {

using Steps = std::vector<steps::Step>;

std::string goalOf(std::string_view operation) {
    static const std::map<std::string_view, std::string> goals = {
        {"normalize", "simplified"},   {"compose", "simplified"},     {"evaluate", "simplified"},
        {"factor", "factored"},        {"solve", "solved"},           {"divide", "divided"},
        {"complete-square", "square"}, {"apart", "partial-fractions"}};
    return goals.contains(operation) ? goals.at(operation) : "tidy";
}

void addKeysOfParts(Node whole, std::vector<std::string>& keys);

bool isProduct(Node node) {
    return node.is(Kind::Product) || node.is(Kind::Times);
}

/// The same for lines that differ only in the order of their terms, factors, sides or cases, or in product signs.
std::string keyOf(Node line) {
    std::vector<std::string> parts;
    addKeysOfParts(line, parts);
    const bool isList = isConnective(line.kind()) || line.is(Kind::Series);
    if (isList || isProduct(line) || line.is(Kind::Sum) || line.is(Kind::Equation)) {
        std::ranges::sort(parts);
    }
    const Kind kind = isProduct(line) ? Kind::Product : line.kind();
    std::string key = std::string(infoOf(isList ? Kind::List : kind).name).append(line.text()) + '(';
    std::ranges::for_each(parts, [&key](const std::string& each) { key += each + ','; });
    return key + ')';
}

void addKeysOfParts(Node whole, std::vector<std::string>& keys) {
    for (const Node each : whole) {
        isProduct(whole) && isProduct(each) ? addKeysOfParts(each, keys) : keys.push_back(keyOf(each));
    }
}

bool areAlike(const Expression& one, const Expression& other) {
    return keyOf(withCalculusSigns(one).root()) == keyOf(withCalculusSigns(other).root());
}

/// The lines that stand, and last what they have left of the problem.
Expressions linesOf(const steps::CheckReport& report) {
    Expressions lines;
    for (const steps::Verdict& each : report.lines) {
        if (each.stands()) {
            lines.push_back(each.reading);
        }
    }
    lines.push_back(report.standing ? report.standing->current : Expression());
    return lines;
}

/// Those after the last whose line is among these.
Steps stepsAfter(const Steps& steps, std::span<const Expression> lines) {
    const auto isWritten = [lines](const steps::Step& step) {
        return std::ranges::any_of(
            lines, [&step](const Expression& each) { return step.after && areAlike(*step.after, each); });
    };
    return {std::ranges::find_if(steps.rbegin(), steps.rend(), isWritten).base(), steps.end()};
}

/// There the order of the terms decides the next line, so a line that is only alike will not do.
bool startsFromGroups(const Steps& steps) {
    return !steps.empty() && steps.front().sentence.message.key() == "make-groups";
}

Expression answerOf(const Problem& problem, const Reply& reply) {
    const Expression first = reply.values.empty() ? Expression() : reply.values.front().expression;
    if (problem.topic->operation == "divide") {
        const Expression remainder = reply.values.at(1).expression;
        return isNumber(remainder.root(), "0") ? first
                                               : sumOf({first, quotientOf(remainder, part(problem.question, 1))});
    }
    if (problem.topic->operation == "integrate") {
        return sumOf({first, {Kind::Variable, "C"}});
    }
    const auto solution = reply.roots ? solutionOfRoots(reply, Variable(reply.variable.value_or("x"))) : reply.solution;
    return solution && !solution->isEmpty() ? inOneLine(wholeStatementOf(*solution)) : first;
}

/// Says what is left to do where the steps from a pupil's line do not end in the answer.
Message closingFor(const Problem& problem, const Steps& rest) {
    if (problem.topic->operation != "solve") {
        return Message("closing-answer", "Write down the answer.");
    }
    if (!isRationalFormula(problem.question.root()) || steps::isFractional(problem.question)) {
        return Message("closing-check", "Find all the candidates, and keep those that work in the problem itself.");
    }
    return rest.empty() ? Message("closing-solutions", "Write down all the solutions.")
                        : Message("closing-cases", "Finish any other case likewise, and write down all the solutions.");
}

/// Nothing where only the problem's own steps lead on.
std::optional<std::string> operationFrom(const Expression& line, std::string_view operation) {
    if (operation == "divide" || operation == "apart" || contains(line.root(), Kind::Derivative) ||
        contains(line.root(), Kind::Integral)) {
        return std::nullopt;
    }
    if (operation == "complete-square") {
        return steps::countOfLetters(line) == 1 ? "tidy" : "complete-square";
    }
    if (goalOf(operation) == "tidy" && is(withoutMinus(line), Kind::Product)) {
        return "tidy";
    }
    return std::string(operation == "factor" || operation == "solve" ? operation : "normalize");
}

} // namespace

Request checkRequestFor(const Problem& problem, const std::vector<std::string>& lines) {
    const std::string operation(problem.topic->operation);
    Request request{
        .operation = "check", .settings = {.reading = {.imaginary = "i"}}, .options = {{"goal", goalOf(operation)}}};
    std::string arguments;
    for (const std::string& each : problem.texts) {
        arguments += (arguments.empty() ? "" : ", ") + each;
    }
    if (operation == "compose") {
        request.names = {{"f(x)", problem.texts.at(0)}, {"g(x)", problem.texts.at(1)}};
    }
    const Shape shape = operationNamed(operation)->shape;
    request.operands = {shape == Shape::Solutions || shape == Shape::Form ? arguments
                                                                          : operation + '(' + arguments + ')'};
    request.operands.insert(request.operands.end(), lines.begin(), lines.end());
    return request;
}

std::vector<Request> solutionRequestsFor(const Problem& problem, const steps::CheckReport& report) {
    std::vector<Request> requests = {problem.request};
    requests.front().wantsSteps = true;
    const Expression current = linesOf(report).back();
    const auto operation = operationFrom(current, problem.topic->operation);
    const bool hasMoved = report.lines.size() > 1 && (operation == "factor" || !areAlike(current, problem.question));
    if (operation && hasMoved) {
        Request next{.operation = *operation,
                     .operands = {write(inOneLine(current))},
                     .settings = {.reading = {.imaginary = "i"}, .isFactored = true},
                     .wantsSteps = true};
        // A system's first move has used the method. Other problems go on by it.
        if (const std::vector<Variable> letters = variablesOf(problem.question.root());
            *operation == "solve" && letters.size() == 1) {
            next.variable = letters.front().name();
            next.settings.method = problem.topic->method;
        }
        requests.push_back(std::move(next));
    }
    return requests;
}

Steps restOfSolution(const Problem& problem, const steps::CheckReport& report, const std::vector<Reply>& replies) {
    const Expressions lines = linesOf(report);
    const Steps own = replies.front().working.value_or(steps::Working()).steps;
    const std::size_t lastLines = std::min<std::size_t>(lines.size(), 2);
    // One line of a system does not show that the pupil has gone the same way.
    const bool followsOwn = stepsAfter(own, std::span(lines).last(lastLines)).size() < own.size() &&
                            (!is(problem.question, Kind::System) || stepsAfter({own.front()}, lines).empty());
    const Steps fromLine = replies.back().working.value_or(steps::Working{own}).steps;
    Steps rest = stepsAfter(followsOwn && !startsFromGroups(fromLine) ? own : fromLine, lines);

    const Expression answer = answerOf(problem, replies.front());
    const auto last =
        std::ranges::find_if(rest.rbegin(), rest.rend(), [](const auto& each) { return each.after.has_value(); });
    if (last == rest.rend()) {
        rest.clear();
    }
    if (rest.empty() || !areAlike(last->after.value_or(answer), answer)) {
        rest.push_back({.sentence = closingFor(problem, rest), .after = answer});
    }
    return rest;
}

} // namespace polycalc::practice
