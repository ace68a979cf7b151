#pragma once

#include "core/operations/request.h"
#include "core/practice/topics.h"

namespace polycalc::practice {

struct Match {
    const Topic* topic;
    int level;
};

/// The topic that a calculation belongs to, or null. It is quick, since an input beyond school size has none.
const Topic* topicLike(const Request& request);

/// With the level whose problems are nearest in length.
std::optional<Match> matchOf(const Request& request);

} // namespace polycalc::practice
