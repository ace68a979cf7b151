#pragma once

#include "core/steps/working.h"

namespace polycalc::steps {

struct Verdict {
    Expression reading;
    bool isRight = true;
    std::vector<Sentence> remarks{};
};

struct CheckReport {
    std::vector<Verdict> lines{};
    /// Whether the last line is simplified, factored or solved.
    Sentence ending{};

    std::optional<std::size_t> firstWrong() const {
        for (std::size_t index = 0; index < lines.size(); ++index) {
            if (!lines[index].isRight) {
                return index;
            }
        }
        return std::nullopt;
    }
};

} // namespace polycalc::steps
