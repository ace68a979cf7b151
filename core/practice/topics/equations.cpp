#include "core/practice/topics/patterns.h"

namespace polycalc::practice::patterns {

Expressions polynomialEquations(Draft& draft) {
    draft.drawSigned("XYZ", 1, 6);
    draft.requireDistinct(draft.level() == 3 ? "XYZ SXY" : "XYZ");
    draft.requireCoprime("KZ");
    draft.allowUpTo(draft.level() == 3 ? 60 : 150);
    return draft.fill({"[x(x - X)(x - Y)] = 0", "Kx^3 = [KX^2]x"},
                      {"[(x^2 - X^2)(x^2 - Y^2)] = 0", "[(x^2 - X^2)(x - Y)] = 0", "[(x^2 - X^2)(Kx - Z)] = 0"},
                      {"[(x - S)(x - X)(x - Y)] = 0", "[(x - X)(x - Y)(Kx - Z)] = 0"});
}

/// At the third level, one of the two candidates makes a denominator 0.
Expressions rationalEquations(Draft& draft) {
    draft.drawSigned("PQUVX", 1, 6);
    draft.requireDistinct("UVX PQ");
    return draft.fill(
        {"[X + U]/(x + U) = [X + V]/(x + V)", "[PX]/x + Q = [P + Q]", "(x + U)/(x + V) = [(X + U)/(X + V)]"},
        {"P/(x + U) + Q/(x + V) = [P(X + V) + Q(X + U)]/[(x + U)(x + V)]",
         "P/(x + U) + Q/(x - U) = [P(X - U) + Q(X + U)]/[(x + U)(x - U)]"},
        {"x/(x + U) + [U - X - V]/(x + V) = [U(U - V)]/[(x + U)(x + V)]"});
}

/// At the third level, squaring brings in a false solution.
Expressions radicalEquations(Draft& draft) {
    draft.draw("AB", 1, 6);
    draft.requireDistinct("KM");
    Draft::require(draft['A'] > draft['B']);
    return draft.fill({"sqrt(Kx + [C^2 - KX]) = C", "sqrt(x + P) + Q = [C + Q]"},
                      {"Lsqrt(Kx + [A^2 - KX]) + P = [LA + P]", "sqrt(Kx + [A^2 - KX]) = sqrt(Mx + [A^2 - MX])",
                       "cbrt(Kx + [SL^3 - KX]) = SL"},
                      {"sqrt([(A - B)(x + P) + AB]) = x + P", "sqrt([(A - B)(x + P) + AB]) - P = x"});
}

Expressions signCharts(Draft& draft) {
    draft.drawSigned("XYZ", 1, 7);
    draft.requireDistinct("XYZ");
    draft.requireCoprime("KZ");
    return draft.fill({"(x - X)(x - Y) ~ 0", "[(x - X)(x - Y)] ~ 0"},
                      {"x^2 - [X + Y]x ~ [-XY]", "[-(x - X)(x - Y)] ~ 0", "[(x - X)(Kx - Z)] ~ 0"},
                      {"(x - X)/(x - Y) ~ 0", "[(x - X)(x - Y)]/(x - Z) ~ 0", "[(x - X) + K(x - Y)]/(x - Y) ~ K"});
}

} // namespace polycalc::practice::patterns
