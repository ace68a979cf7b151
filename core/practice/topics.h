#pragma once

#include "core/steps/approach.h"
#include "core/syntax/trees.h"

namespace polycalc::practice {

class Draft;

/// Levels count from 1.
constexpr int levelCount = 3;

struct Topic {
    /// On the command line and in the store, so it never changes.
    std::string_view name;
    Message chapter;
    Message title;
    Message instruction;
    std::string_view operation;
    /// Gives the operands of a problem, or throws Rejected.
    Expressions (*draw)(Draft&);
    std::optional<steps::Approach> method{};
};

/// In the order of a course, so a chapter's topics stand together.
const std::vector<Topic>& allTopics();

/// Null if there is none.
const Topic* topicNamed(std::string_view name);

} // namespace polycalc::practice
