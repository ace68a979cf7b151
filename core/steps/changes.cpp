#include "core/steps/derivation.h"
#include "core/syntax/statements.h"

#include <algorithm>

namespace polycalc::steps {
namespace {

using Paths = std::vector<Path>;

Paths differences(Node before, Node after);

bool isWhole(const Paths& paths) {
    return paths.size() == 1 && paths.front().empty();
}

void addUnder(std::size_t position, Paths inner, Paths& paths) {
    for (Path& path : inner) {
        path.insert(path.begin(), position);
        paths.push_back(std::move(path));
    }
}

/// For operands whose order does not matter.
Paths amongOperands(Node before, Node after) {
    std::vector<Node> old = before.is(after.kind()) ? std::vector(before.begin(), before.end()) : std::vector{before};
    std::vector<std::size_t> fresh;
    for (std::size_t position = 0; position < after.size(); ++position) {
        const auto match = std::ranges::find_if(old, [&](Node each) { return isSame(each, after[position]); });
        match == old.end() ? fresh.push_back(position) : static_cast<void>(old.erase(match));
    }
    if (fresh.size() == after.size()) {
        return {Path()};
    }
    Paths paths;
    for (const std::size_t position : fresh) {
        // A term is marked whole, unless the change lies inside one of its brackets.
        const bool goesInside = fresh.size() == 1 && old.size() == 1 && contains(after[position], Kind::Sum);
        addUnder(position, goesInside ? differences(old.front(), after[position]) : Paths{Path()}, paths);
    }
    return paths;
}

Paths differences(Node before, Node after) {
    if (isSame(before, after)) {
        return {};
    }
    if (after.is(Kind::Sum) || isConnective(after.kind()) || (after.is(Kind::Product) && contains(after, Kind::Sum))) {
        return amongOperands(before, after);
    }
    const bool hasSides = isRelation(after.kind()) || contains(after, Kind::Sum);
    if (!hasSides || before.kind() != after.kind() || before.size() != after.size()) {
        return {Path()};
    }
    Paths paths;
    bool isAllNew = true;
    for (std::size_t position = 0; position < after.size(); ++position) {
        Paths inner = differences(before[position], after[position]);
        isAllNew = isAllNew && isWhole(inner);
        addUnder(position, std::move(inner), paths);
    }
    return isAllNew ? Paths{Path()} : paths;
}

} // namespace

std::vector<Path> changesBetween(Node before, Node after) {
    Paths paths = differences(before, after);
    return isWhole(paths) ? Paths() : paths;
}

} // namespace polycalc::steps
