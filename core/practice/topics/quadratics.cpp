#include "core/practice/topics/patterns.h"

namespace polycalc::practice::patterns {

Expressions quadraticsByFactoring(Draft& draft) {
    draft.requireDistinct("XY PQ");
    draft.requireCoprime("KP MQ");
    draft.requireNonzero("KQ + MP");
    return draft.fill({"[(x - X)(x - Y)] = 0"},
                      {"x^2 - [X + Y]x = [-XY]", "x^2 = [(X + Y)x - XY]", "Kx^2 = [KX]x", "[K(x - X)(x - Y)] = 0"},
                      {"[(Kx + P)(x - X)] = 0", "[(Kx + P)(Mx + Q) - PQ] = [-PQ]", "x(x - [X + Y]) = [-XY]"});
}

Expressions squareRoots(Draft& draft) {
    draft.draw("D", 2, 12);
    return draft.fill({"x^2 = [D^2]", "Kx^2 = [KD^2]", "x^2 + P = [D^2 + P]"},
                      {"(x + P)^2 = [A^2]", "Kx^2 + P = [KM^2 F + P]"},
                      {"(x + P)^2 + Q = [K^2 F + Q]", "K(x + P)^2 = [KF]", "(Kx + P)^2 = F"});
}

Expressions completingTheSquare(Draft& draft) {
    return draft.fill({"x^2 + [2P]x = [A^2 - P^2]"}, {"x^2 + [2P]x + [P^2 - F] = 0", "x^2 + [2P]x = [4F - P^2]"},
                      {"[K((x + P)^2 - F)] = 0", "x^2 + [2SK - S]x = [K - K^2 + M^2 - M + 1]"});
}

Expressions quadraticFormula(Draft& draft) {
    const int leading = draft.level() == 1 ? 1 : draft['K'];
    const int discriminant = draft['P'] * draft['P'] - 4 * leading * draft['Q'];
    Draft::require(std::abs(discriminant) < 100 && (discriminant < 0) == (draft.level() == 3));
    draft.requireIrreducible(draft.level() == 1 ? "x^2 + Px + Q" : "Kx^2 + Px + Q");
    return draft.fill({"x^2 + Px + Q = 0"}, {"Kx^2 + Px + Q = 0", "Kx^2 + Px = -Q", "Kx^2 + Q = -Px"},
                      {"[(x + X)^2 + M^2] = 0", "Kx^2 + Px + Q = 0"});
}

Expressions vertexForm(Draft& draft) {
    draft.drawSigned("P", 1, 6);
    return draft.fill({"[(x + P)^2 + Q]"}, {"[K(x + P)^2 + Q]", "[-(x + P)^2 + Q]"},
                      {"x^2 + [2P + S]x + Q", "[-K(x + P)^2 + Q]", "2x^2 + [4P + 2]x + Q"});
}

} // namespace polycalc::practice::patterns
