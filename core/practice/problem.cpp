#include "core/practice/problem.h"

#include "core/operations/calculate.h"
#include "core/operations/table.h"
#include "core/practice/draft.h"
#include "core/syntax/statements.h"

#include <algorithm>

namespace polycalc::practice {
namespace {

Expression questionOf(std::string_view operation, const Expressions& parts) {
    const Expression x(Kind::Variable, "x");
    if (operation == "divide") {
        return {Kind::Divided, parts};
    }
    if (operation == "compose") {
        return {Kind::Series, {equation(applied("f", x), parts[0]), equation(applied("g", x), parts[1])}};
    }
    if (operation == "derive" || operation == "integrate") {
        return {operation == "derive" ? Kind::Derivative : Kind::Integral, {parts[0], x}};
    }
    return joined(Kind::Series, parts);
}

/// Books keep x and y for systems and for functions.
bool keepsLetters(const Topic& topic, const Expressions& operands) {
    return is(operands.front(), Kind::System) ||
           operationNamed(topic.operation)->parameter(parameters::variable.name) == &parameters::variable;
}

Random randomFor(const Topic& topic, int level, std::uint64_t seed) {
    std::vector<std::uint32_t> seeds(topic.name.begin(), topic.name.end());
    seeds.insert(seeds.end(), {static_cast<std::uint32_t>(level), static_cast<std::uint32_t>(seed),
                               static_cast<std::uint32_t>(seed >> 32U)});
    return Random(std::seed_seq(seeds.begin(), seeds.end()));
}

Problem problemWith(const Topic& topic, int level, const std::vector<std::string>& texts) {
    Request request{.operation = std::string(topic.operation),
                    .settings = {.isFactored = true, .method = topic.method}};
    Expressions parts;
    for (const std::string& text : texts) {
        const Expression& each =
            parts.emplace_back(readOrFail(text, {.imaginary = "i", .takesStatements = true}).expression);
        if (parts.size() > 1 && is(each, Kind::Equation)) {
            request.at.push_back({write(each.root()[0]), write(each.root()[1])});
        } else {
            request.operands.push_back(text);
        }
        if (contains(each.root(), Kind::ImaginaryUnit)) {
            request.settings.reading.imaginary = "i";
        }
    }
    requireWellFormed(request);
    return {&topic, level, texts, request, questionOf(topic.operation, parts)};
}

} // namespace

std::optional<Problem> problemOf(const Topic& topic, int level, const std::vector<std::string>& texts) {
    try {
        return level < 1 || level > levelCount ? std::nullopt : std::optional(problemWith(topic, level, texts));
    } catch (const Failure&) {
        return std::nullopt;
    }
}

ProblemSource::ProblemSource(const Topic& topic, int level, std::uint64_t seed)
    : m_topic(&topic), m_level(level), m_random(randomFor(topic, level, seed)) {}

Expressions ProblemSource::newOperands() {
    while (true) {
        try {
            Draft draft(m_random, m_level);
            Expressions operands = m_topic->draw(draft);
            std::string text = write(joined(Kind::Series, operands));
            Draft::require(std::ranges::count(m_recent, text) == 0);
            m_recent.push_front(std::move(text));
            m_recent.resize(std::min(m_recent.size(), repeatDistance));
            return operands;
        } catch (const Rejected&) {
            continue;
        }
    }
}

Problem ProblemSource::next() {
    const Expressions operands = newOperands();
    constexpr std::array<std::string_view, 8> pairs = {"xy", "xy", "xy", "xy", "ab", "mn", "pq", "uv"};
    const std::string_view letters = keepsLetters(*m_topic, operands) ? "xy" : m_random.among(pairs);
    const std::map<Variable, Expression> names = {{Variable("x"), {Kind::Variable, letters.substr(0, 1)}},
                                                  {Variable("y"), {Kind::Variable, letters.substr(1)}}};
    std::vector<std::string> texts;
    std::ranges::transform(operands, std::back_inserter(texts),
                           [&names](const Expression& each) { return write(inOneLine(substituted(each, names))); });
    return problemWith(*m_topic, m_level, texts);
}

} // namespace polycalc::practice
