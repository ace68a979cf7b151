#include "app/cli/practice.h"

#include "core/base/utf8.h"
#include "core/operations/calculate.h"
#include "core/practice/problem.h"
#include "core/protocol/protocol.h"
#include "core/syntax/latex_page.h"

#include <charconv>

namespace polycalc::cli {
namespace {

std::uint64_t numberOption(const Invocation& invocation, const std::string& name, std::uint64_t least,
                           std::uint64_t most, std::uint64_t usual) {
    const auto given = invocation.practice.find(name);
    if (given == invocation.practice.end()) {
        return usual;
    }
    const std::string& text = given->second;
    std::uint64_t number = 0;
    const auto [end, fault] = std::from_chars(text.data(), text.data() + text.size(), number);
    if (fault != std::errc() || end != text.data() + text.size() || number < least || number > most) {
        fail(ErrorCode::BadRequest, Message("bad-option", "“%1” cannot be “%2”. Its values are %3.")
                                        .with(name)
                                        .with(utf8::shortened(text))
                                        .with(std::to_string(least) + ", …, " + std::to_string(most)));
    }
    return number;
}

std::string listOfTopics() {
    constexpr std::size_t column = 26;
    std::string list;
    for (const practice::Topic& topic : practice::allTopics()) {
        list.append(topic.name).append(column - topic.name.size(), ' ').append(topic.title.text()) += '\n';
    }
    return list;
}

const practice::Topic& chosenTopic(const Request& request) {
    const practice::Topic* topic =
        request.operands.size() == 1 ? practice::topicNamed(request.operands.front()) : nullptr;
    if (topic == nullptr) {
        fail(ErrorCode::BadRequest, Message("unknown-topic", "Name one of the topics that “practice --topics” lists."));
    }
    return *topic;
}

Report solutionOf(const practice::Problem& problem, Format format) {
    Request request = problem.request;
    request.settings.format = format;
    request.wantsSteps = true;
    Report report = reportOf(request, calculate(request), "");
    const std::string question =
        format == Format::Latex ? latex::displayed(problem.question) : write(problem.question, format);
    report.out = question + "\n\n" + report.out + "\n\n";
    return report;
}

} // namespace

void setProblems(const Invocation& invocation, const std::function<void(const Report&)>& print) {
    if (invocation.practice.contains("topics")) {
        print({.out = listOfTopics()});
        return;
    }
    constexpr std::uint64_t mostProblems = 100'000;
    constexpr std::uint64_t shortSeeds = 1'000'000;
    const Request& request = invocation.request;
    const practice::Topic& topic = chosenTopic(request);
    const auto level = static_cast<int>(numberOption(invocation, "level", 1, practice::levelCount, 1));
    const std::uint64_t count = numberOption(invocation, "count", 1, mostProblems, 10);
    const std::uint64_t seed = numberOption(invocation, "seed", 0, UINT64_MAX, std::random_device()() % shortSeeds);
    const bool asRequests = invocation.practice.contains("requests");

    if (!asRequests) {
        print({.err = "note: " + topic.instruction.text() + '\n'});
    }
    if (!invocation.practice.contains("seed")) {
        print({.err = "note: --seed " + std::to_string(seed) + " gives these problems again.\n"});
    }
    practice::ProblemSource source(topic, level, seed);
    for (std::uint64_t number = 0; number < count; ++number) {
        const practice::Problem problem = source.next();
        if (asRequests) {
            print({.out = protocol::encodeTask(problem.request) + '\n'});
        } else if (request.wantsSteps) {
            print(solutionOf(problem, request.settings.format));
        } else {
            print({.out = write(problem.question, request.settings.format) + '\n'});
        }
    }
}

} // namespace polycalc::cli
