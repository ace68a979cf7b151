#include "core/syntax/usual_variable.h"

#include <algorithm>
#include <charconv>
#include <map>
#include <tuple>

namespace polycalc {
namespace {

/// As they are written on the letters themselves, for nothing may be multiplied out on a keystroke.
std::map<std::string_view, int> highestExponentsIn(Node root) {
    constexpr int maxNodes = 2000;
    std::map<std::string_view, int> exponents;
    std::vector<Node> pending = {root};
    for (int count = 0; count < maxNodes && !pending.empty(); ++count) {
        const Node node = pending.back();
        pending.pop_back();
        if (node.is(Kind::Power) && node[0].is(Kind::Variable) && node[1].is(Kind::Number)) {
            const std::string_view digits = node[1].text();
            int exponent = 0;
            std::from_chars(digits.data(), digits.data() + digits.size(), exponent);
            exponents[node[0].text()] = std::max(exponents[node[0].text()], exponent);
        }
        std::copy_n(node.begin(), std::min<std::size_t>(node.size(), maxNodes), std::back_inserter(pending));
    }
    return exponents;
}

} // namespace

std::vector<Variable> inUsualOrder(std::vector<Variable> variables, const Expression& formula) {
    constexpr std::string_view unknowns = "xyztsuvwr";
    const std::map<std::string_view, int> exponents = highestExponentsIn(formula.root());
    std::ranges::stable_sort(variables, {}, [&](const Variable& each) {
        const std::string& name = each.name();
        const std::size_t place = name.size() == 1 ? unknowns.find(name) : std::string_view::npos;
        const auto exponent = exponents.find(name);
        return std::tuple(name == "π", name != "x", place == std::string_view::npos,
                          exponent == exponents.end() ? -1 : -exponent->second, place);
    });
    return variables;
}

} // namespace polycalc
