#include "core/practice/topics/patterns.h"

namespace polycalc::practice::patterns {

Expressions powerRule(Draft& draft) {
    draft.requireDistinct("MN");
    return draft.fill({"Kx^2 + Px + Q", "SAx^M + Px"}, {"Px^[M + 3] + Qx^3 + Rx^2 + U", "Px^4 + Qx^3 + Rx + U"},
                      {"[1/(K + 2)]x^[K + 2] + [P/2]x^2 + Qx", "Px^M + Q/x^N", "Px^3 + Qx + R/x"});
}

Expressions productRule(Draft& draft) {
    draft.requireCoprime("KP MQ");
    draft.requireDistinct("PQ");
    return draft.fill({"(Kx + P)(Mx + Q)"}, {"(x^2 + P)(Mx + Q)", "(Kx + P)(x^2 + Qx)"},
                      {"(Kx^2 + P)(x^3 + Q)", "(x^2 + Px + R)(Mx^2 + Q)"});
}

Expressions quotientRule(Draft& draft) {
    draft.requireCoprime("KP MQ");
    draft.requireDistinct("PQ");
    return draft.fill({"(x + P)/(x + Q)", "Kx/(x + Q)"}, {"(Kx + P)/(Mx + Q)", "x^2/(Mx + Q)"},
                      {"(Kx + P)/(x^2 + A)", "(x^2 + A)/(x + Q)", "(x^2 + P)/(x^2 + Q)"});
}

Expressions chainRule(Draft& draft) {
    draft.requireCoprime("KP");
    draft.draw("N", 3, 7);
    return draft.fill({"(Kx + P)^N"}, {"(x^2 + P)^N", "(Kx^M + P)^N", "L(A - x^2)^N"},
                      {"(x^2 + Qx + P)^N", "A/(Kx + P)^M", "SL(x^3 + Qx + P)^N"});
}

Expressions integrals(Draft& draft) {
    draft.drawSigned("PQ", 1, 5);
    draft.requireDistinct("PQ");
    return draft.fill({"[2P]x + Q", "[3P]x^2 + [2Q]x + R"},
                      {"[P(M + 2)]x^[M + 1] + [3Q]x^2 + R", "x^[M + 1] + Px^2 + Qx"},
                      {"(x + P)(x + Q)", "x^2([4P]x + [3Q])", "[3P]x^2 + [QM]/x^[M + 1]"});
}

} // namespace polycalc::practice::patterns
