#include "core/practice/topics/patterns.h"

namespace polycalc::practice::patterns {

Expressions likeTerms(Draft& draft) {
    draft.requireDistinct("AQ AB PR QV");
    draft.requireNonzero("(AP - BR)(AQ - BU)");
    return draft.fill({"Ax + P + Qx + R", "Ax + Py + Qx + Ry", "Ax^2 + Px + Qx^2 + Rx"},
                      {"(Ax^2 + Px + Q) + S(Bx^2 + Rx + V)", "(Ax^3 + Px + Q) - (Bx^3 + Ux^2 + V)"},
                      {"A(Px + Q) - B(Rx + U)", "K(x^2 + Px + Q) - A(x^2 + Rx) + V",
                       "(Ax^2 + Pxy + Qy^2) - (Bx^2 + Rxy) + (Uxy + Vy^2)"});
}

Expressions evaluating(Draft& draft) {
    draft.draw("N", 2, 3);
    draft.requireDistinct("KN");
    return draft.fill(
        {"Ax + P; x = B", "x^2 + Px + Q; x = K"},
        {"Kx^2 + Px + Q; x = -M", "x^3 + Px + Q; x = -N", "-x^2 + Px + Q; x = -M"},
        {"x^2 + Pxy + Ty^2; x = -K; y = N", "Kx^2 y - Mxy^2; x = -N; y = [2S]", "(Ax + P)/(x^2 + B); x = -K"});
}

Expressions exponents(Draft& draft) {
    draft.requireDistinct("MK NL");
    draft.draw("D", 2, 3);
    return draft.fill({"(Ax^M)(SBx^N)", "(SAx^M y)(Bx^N y^K)", "([AB]x^[M + N])/(Ax^M)"},
                      {"(SKx^M y^N)^D", "(Kx^M)^2 (SDx^N)^3", "([AB]x^[M + K] y^N)/([SA]x^M y^[N + L])",
                       "((Dx^M)^3 y^N)/([2D]x^K y^L)"},
                      {"(SAx^(-M) y^N)(Bx^K y^(-L))", "([AK]x^(-M) y^N)/([AL]x^K y^(-D))", "(Kx^(-M) y^N)^(-D)"});
}

Expressions multiplying(Draft& draft) {
    draft.requireDistinct("PQ");
    draft.requireCoprime("KP MQ");
    return draft.fill({"SAx(Bx + P)", "SKx(x^2 + Px + Q)", "Kx^2(Mx^2 + Px + Q)"},
                      {"(x + P)(x + Q)", "(Kx + P)(Mx + Q)", "(Kx + Py)(x + Qy)"},
                      {"(x + P)(x^2 + Qx + R)", "(Kx + P)(Mx^2 + Qx + R)", "(x^2 + P)(Kx^2 + Qx + R)"});
}

Expressions specialProducts(Draft& draft) {
    draft.draw("D", 2, 12);
    draft.requireCoprime("AB");
    return draft.fill({"(x + SD)^2", "(x + SD)(x - SD)", "(D + Sx)^2"}, {"(Ax + SB)^2", "(Ax + SB)(Ax - SB)"},
                      {"(Ax + SBy)^2", "(Ax^2 + SB)^2", "(Ax^K + SBy)(Ax^K - SBy)"});
}

Expressions longDivision(Draft& draft) {
    draft.drawSigned("PQR", 1, 6);
    draft.requireDistinct("PQ");
    draft.requireCoprime("KP");
    return draft.fill({"[(x + P)(x + U)]; x + P", "[(x + P)(Kx + Q)]; x + P"},
                      {"[(x + P)(Kx + Q) + U]; x + P", "[(x + P)(x^2 + Qx + R) + U]; x + P"},
                      {"[(x + P)(x^2 - Px + R) + U]; x + P", "[(Kx + P)(x^2 + Qx + R) + U]; Kx + P",
                       "[(x^2 + P)(Kx^2 + Qx + R) + Ux + V]; x^2 + P"});
}

Expressions composing(Draft& draft) {
    draft.drawSigned("R", 1, 5);
    return draft.fill({"Ax + P; Kx + Q"}, {"Ax + P; x^2 + Qx", "x^2 + P; x + Q", "Kx + P; Mx^2 + Q"},
                      {"x^2 + Px + Q; Kx + R", "Kx^2 + Px + Q; x + R"});
}

} // namespace polycalc::practice::patterns
