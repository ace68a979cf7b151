#include "core/practice/topics/patterns.h"

namespace polycalc::practice::patterns {

Expressions linearEquations(Draft& draft) {
    draft.drawSigned("Q", 1, 5);
    draft.requireDistinct("AQ AK KM PR");
    draft.allowUpTo(70);
    return draft.fill({"SAx + P = [SAX + P]", "P + SAx = [SAX + P]", "x/K + P = [X + P]"},
                      {"Ax + P = Qx + [(A - Q)X + P]", "SK(x + P) + R = [SK(X + P) + R]"},
                      {"A(x + P) = K(x + R) + [(A - K)X + AP - KR]", "P - K(x + R) = Ax + [P - KR - (A + K)X]",
                       "(x + [KP - X])/K + S((x + [MR - X])/M) = [P + SR]"});
}

Expressions linearInequalities(Draft& draft) {
    draft.requireDistinct("AQ KM");
    draft.allowUpTo(60);
    return draft.fill({"SAx + P ~ [SAX + P]", "P - Ax ~ [P - AX]"},
                      {"Ax + P ~ Qx + [(A - Q)X + P]", "SK(x + P) ~ Mx + [SK(X + P) - MX]"},
                      {"[KX + P] < Kx + P <= [K(X + A) + P]", "[P - K(X + A)] <= P - Kx < [P - KX]",
                       "(x + [KP - X])/K - (x + [MR - X])/M ~ [P - R]"});
}

Expressions absoluteValues(Draft& draft) {
    draft.requireCoprime("KP");
    return draft.fill({"abs(x + P) = A", "abs(Kx + [KP]) = [KM]"},
                      {"Kabs(x + P) + Q = [KA + Q]", "abs(Kx + P) + Q = [A + Q]"},
                      {"abs(x + P) ~ A", "abs(Kx + [KP]) + Q ~ [KM + Q]"});
}

Expressions substitution(Draft& draft) {
    draft.drawSigned("PQXY", 1, 5);
    draft.requireNonzero("(A + PQ)(AP - Q)");
    draft.requireDistinct("XY");
    return draft.fill({"y = Px + [Y - PX], Ax + Qy = [AX + QY]"},
                      {"x + Py = [X + PY], Ax + Qy = [AX + QY]", "Px - y = [PX - Y], Ax + Qy = [AX + QY]"},
                      {"y = [(x - X)(x - Y) + Px + Q], y = Px + Q", "y = [(x - X)(x - Y) + Px + Q], y - Px = Q"});
}

Expressions elimination(Draft& draft) {
    draft.drawSigned("XYZ", 1, 5);
    draft.drawSigned("PQRU", 1, 3);
    draft.requireCoprime("KL MN AP KP");
    draft.requireDistinct("KM LN");
    draft.requireNonzero("KN - SLTM");
    draft.requireNonzero("S - RU - P(2 - RT) + Q(2U - ST)");
    return draft.fill({"Ax + Py = [AX + PY], Kx - Py = [KX - PY]", "Px + Ay = [PX + AY], Px - Ky = [PX - KY]"},
                      {"Kx + SLy = [KX + SLY], TMx + Ny = [TMX + NY]"},
                      {"x + Py + Qz = [X + PY + QZ], 2x + Sy + Rz = [2X + SY + RZ], Tx + Uy + z = [TX + UY + Z]"});
}

} // namespace polycalc::practice::patterns
