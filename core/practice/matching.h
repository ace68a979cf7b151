#pragma once

#include "core/operations/request.h"
#include "core/practice/topics.h"

namespace polycalc::practice {

struct Match {
    const Topic* topic;
    int level;
};

/// The topic that a calculation belongs to, and the level whose problems are nearest in length. It is quick, since
/// an input beyond school size has none.
std::optional<Match> matchOf(const Request& request);

} // namespace polycalc::practice
