#include "core/operations/stage.h"

#include "core/base/named.h"

#include <array>

namespace polycalc {
namespace {

constexpr std::array<std::string_view, 5> stageNames = {"reading", "expanding", "calculating", "explaining", "writing"};

} // namespace

std::string_view nameOf(Stage stage) {
    return stageNames.at(static_cast<std::size_t>(stage));
}

std::optional<Stage> stageNamed(std::string_view name) {
    return enumeratorNamed<Stage>(stageNames, name);
}

Message progressOf(Stage stage, std::int64_t seconds) {
    const std::array sentences = {Message("stage-reading", "Reading the input… %1 s"),
                                  Message("stage-expanding", "Multiplying out… %1 s"),
                                  Message("stage-calculating", "Calculating and checking… %1 s"),
                                  Message("stage-explaining", "Working out the steps… %1 s"),
                                  Message("stage-writing", "Writing the result… %1 s")};
    return sentences.at(static_cast<std::size_t>(stage)).with(std::to_string(seconds));
}

} // namespace polycalc
