#pragma once

#include "core/operations/request.h"
#include "core/practice/random.h"
#include "core/practice/topics.h"

#include <deque>

namespace polycalc::practice {

struct Problem {
    const Topic* topic;
    int level;
    /// The operands, and then the values to put in, such as "x = 2".
    std::vector<std::string> texts;
    /// Calculating it gives the answer, and the steps by the topic's method.
    Request request;
    /// As a sheet shows it, under the topic's instruction.
    Expression question;
};

/// For a problem that was stored. Nothing if it is damaged.
std::optional<Problem> problemOf(const Topic& topic, int level, const std::vector<std::string>& texts);

/// Endless problems of one topic and level. A seed gives the same ones on every platform.
class ProblemSource {
public:
    /// No problem is among this many before it, not even in other letters.
    static constexpr std::size_t repeatDistance = 30;

    ProblemSource(const Topic& topic, int level, std::uint64_t seed);

    Problem next();

private:
    Expressions newOperands();

    const Topic* m_topic;
    int m_level;
    Random m_random;
    std::deque<std::string> m_recent;
};

} // namespace polycalc::practice
