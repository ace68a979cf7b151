#include "core/practice/topics/patterns.h"

namespace polycalc::practice::patterns {

Expressions commonDivisors(Draft& draft) {
    draft.drawSigned("PQR", 1, 6);
    draft.requireDistinct("PQR KL MN");
    return draft.fill(
        {"[AK]x^M; [AL]x^N"}, {"[AK]x^M y; [AL]x y^N", "[AK]x^M y^L; [AL]x^N y^K"},
        {"[(x + P)(x + Q)]; [(x + P)(x + R)]", "[(x + P)(x - P)]; [(x + P)(x + Q)]", "[Kx(x + P)]; [(x + P)^2]"});
}

Expressions commonFactor(Draft& draft) {
    draft.requireCoprime("KP");
    draft.requireIrreducible("Kx^2 + Qx + R");
    return draft.fill({"[A(Kx + P)]", "[A(x + Py)]", "[Ax(x + P)]"},
                      {"[Ax^M(Kx + P)]", "[Ax(Kx^2 + Qx + R)]", "[Axy(Kx + Py)]"},
                      {"[-Ax^M(Kx^2 + Qx + R)]", "[Ax^2 y(Kx^2 + Qxy + Ry^2)]", "Kx(x + Q) + P(x + Q)"});
}

Expressions grouping(Draft& draft) {
    draft.requireCoprime("KP MQ");
    draft.requireIrreducible("(x^2 + Q)");
    draft.requireIrreducible("(Mx^2 + Q)");
    return draft.fill({"[(x + P)(y + Q)]"}, {"[(x + P)(x^2 + Q)]", "[(Kx + P)(x^2 + Q)]", "[(Kx + P)(My + Q)]"},
                      {"[(Kx + P)(Mx^2 + Q)]", "[(Kx + P)(x^2 - N^2)]", "[Lx(x + P)(x^2 + Q)]"});
}

Expressions trinomials(Draft& draft) {
    draft.drawSigned("PQ", 1, draft.level() == 2 ? 12 : 7);
    draft.draw("AB", 1, 9);
    draft.requireDistinct("AB PQ");
    return draft.fill({"[(x + SA)(x + SB)]"}, {"[(x + P)(x + Q)]"},
                      {"[(x + Py)(x + Qy)]", "[K(x + P)(x + Q)]", "[Kx(x + P)(x + Q)]"});
}

Expressions acMethod(Draft& draft) {
    draft.draw("AB", 1, 7);
    draft.drawSigned("PQ", 1, 7);
    draft.requireCoprime("KA KP MQ");
    draft.requireDistinct("PQ");
    draft.requireNonzero("KQ + MP");
    draft.draw("L", 2, 3);
    return draft.fill({"[(Kx + SA)(x + SB)]"}, {"[(Kx + P)(x + Q)]", "[(Kx + P)(Mx + Q)]"},
                      {"[(Kx + Py)(Mx + Qy)]", "[L(Kx + P)(Mx + Q)]", "[Lx(Kx + P)(x + Q)]"});
}

Expressions perfectSquares(Draft& draft) {
    draft.draw("D", 1, 12);
    draft.requireCoprime("AP");
    draft.allowUpTo(200);
    return draft.fill({"[(x + SD)^2]", "[(Dx + S)^2]"}, {"[(Ax + P)^2]"},
                      {"[(Ax + Py)^2]", "[K(Ax + P)^2]", "[Kx(x + P)^2]"});
}

Expressions differenceOfSquares(Draft& draft) {
    draft.draw("D", 2, 15);
    draft.draw("N", 1, 3);
    draft.requireCoprime("AB LN");
    draft.allowUpTo(256);
    return draft.fill({"x^2 - [D^2]", "[D^2] - x^2", "[D^2]x^2 - 1"},
                      {"[A^2]x^2 - [B^2]", "[A^2]x^2 - [B^2]y^2", "[A^2] - [B^2]x^2"},
                      {"[K(x^2 - A^2)]", "[Kx(A^2 x^2 - B^2)]", "[Kx(x^2 - A^2 y^2)]", "[L^4 x^4 - N^4 y^4]"});
}

Expressions cubes(Draft& draft) {
    draft.draw("D", 1, 10);
    draft.draw("A", 1, 6);
    draft.requireCoprime("KA");
    draft.allowUpTo(1000);
    return draft.fill({"x^3 + [SD^3]", "[D^3] + Sx^3", "[D^3]x^3 + S"},
                      {"[K^3]x^3 + [SA^3]", "[K^3]x^3 + [SA^3]y^3", "[A^3] + [SK^3]x^3"},
                      {"[M(x^3 + SA^3)]", "[Mx(K^3 x^3 + SA^3)]", "[Mx^2(x^3 + SA^3 y^3)]"});
}

} // namespace polycalc::practice::patterns
