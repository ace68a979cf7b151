#include "core/practice/topics/patterns.h"

namespace polycalc::practice::patterns {

Expressions cancelling(Draft& draft) {
    draft.drawSigned("PQR", 1, 7);
    draft.requireDistinct("PQR");
    draft.requireCoprime("KP KR MR");
    return draft.fill({"[A(x + P)]/[(x + P)(x + Q)]", "[(x + P)(x - P)]/[A(x + P)]", "[Kx(x + P)]/[A(x + P)]"},
                      {"[(x + P)(x + Q)]/[(x + P)(x + R)]", "[(x + P)(x + Q)]/[(x + P)(x - P)]"},
                      {"[(Kx + P)(x + Q)]/[(Kx + P)(x + R)]", "[(x + P)(x + Q)]/([P^2] - x^2)",
                       "[Kx(x + P)(x + Q)]/[(x + P)(Mx + R)]"});
}

Expressions multiplyingFractions(Draft& draft) {
    draft.drawSigned("PQRU", 1, 6);
    draft.requireDistinct("PQRU KM");
    return draft.fill({"([K(x + P)]/(x + Q)) * ([x(x + Q)]/[M(x + P)])", "(Kx/[(x + P)(x - P)]) * ((x + P)/(Mx^2))"},
                      {"([(x + P)(x + Q)]/[(x + R)(x - R)]) * ([K(x + R)]/(x + P))",
                       "([(x + P)(x + Q)]/[(x + R)(x + U)]) * ([(x + R)(x - R)]/[(x + P)(x - R)])"},
                      {"([(x + P)(x + Q)]/[K(x + R)])/([(x + P)(x - P)]/[M(x + R)])",
                       "([(x + P)(x + Q)]/[(x + R)(x + U)])/((x + P)/[x(x + R)])"});
}

Expressions addingFractions(Draft& draft) {
    draft.drawSigned("PQR", 1, 6);
    draft.requireDistinct("PQR AB");
    draft.requireNonzero("(A + SB)P - U - SV");
    return draft.fill({"(Ax + U)/(x + P) + S((Bx + V)/(x + P))", "x^2/(x + P) + [(P + Q)x + PQ]/(x + P)"},
                      {"A/(x + P) + S(B/(x + Q))", "A/x + S(B/(x + P))", "x/(x + P) + S(A/(x + Q))"},
                      {"A/[(x + P)(x + Q)] + S(K/(x + P))", "Kx/[(x + P)(x - P)] + S(A/(x + P))",
                       "A/[(x + P)(x + Q)] + S(B/[(x + P)(x + R)])"});
}

Expressions partialFractions(Draft& draft) {
    draft.drawSigned("PQRUVW", 1, 5);
    draft.requireDistinct("UVW");
    return draft.fill({"[P(x + V) + Q(x + U)]/((x + U)(x + V))", "[P(x + U) + Qx]/(x(x + U))"},
                      {"[P(x + V) + Q(x + U)]/[(x + U)(x + V)]", "[P(x + U) + Q]/(x + U)^2"},
                      {"[P(x^2 + K) + (Qx + R)(x + U)]/((x + U)(x^2 + K))",
                       "[Px(x + U) + Q(x + U) + Rx^2]/(x^2(x + U))",
                       "[P(x + U)(x + V) + Qx(x + V) + Rx(x + U)]/(x(x + U)(x + V))"});
}

} // namespace polycalc::practice::patterns
