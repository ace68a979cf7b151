#include "core/model/unknown_choices.h"

#include "core/base/text.h"
#include "core/operations/calls.h"
#include "core/operations/input_reader.h"
#include "core/syntax/statements.h"
#include "core/syntax/trees.h"
#include "core/syntax/usual_variable.h"

#include <algorithm>
#include <utility>

namespace polycalc {

std::vector<std::string> unknownChoicesAmong(std::vector<Variable> letters, std::size_t equations, const Input& p) {
    std::erase(letters, Variable("π"));
    const std::size_t count = std::max<std::size_t>(equations, 1);
    constexpr std::size_t maxLetters = 8;
    if (letters.size() <= count || (count > 1 && letters.size() > maxLetters) ||
        (p.reading && asksForSolutions(p.reading->expression.root()))) {
        return {""};
    }

    // People solve for x, y and z first, and last for a letter that the formula gives already.
    const std::optional<Reading>& reading = p.reading;
    const std::string_view given =
        reading && startsWithLetter(reading->expression.root()) ? reading->expression.root()[0].text() : "";
    if (count == 1 && reading) {
        letters = inUsualOrder(letters, reading->expression);
    }
    const auto isUsual = [](const Variable& each) { return isListed(each.name(), " x y z "); };
    std::ranges::stable_sort(letters, {}, [&](const Variable& each) {
        return std::pair(count == 1 && each.name() == given, !isUsual(each));
    });
    std::vector<std::string> choices;
    std::vector<std::uint8_t> isTaken(letters.size());
    std::fill_n(isTaken.begin(), count, 1);
    do {
        std::string& list = choices.emplace_back();
        for (std::size_t index = 0; index < letters.size(); ++index) {
            list += isTaken[index] == 0 ? "" : (list.empty() ? "" : ", ") + typedNameOf(letters[index]);
        }
    } while (std::ranges::prev_permutation(isTaken).found);
    if (count == 1 ? p.namesFunction && letters.size() == 2
                   : !std::cmp_equal(std::ranges::count_if(letters, isUsual), count)) {
        choices.emplace(choices.begin());
    }
    return choices;
}

} // namespace polycalc
