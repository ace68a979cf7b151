#include "core/practice/topics/patterns.h"

namespace polycalc::practice::patterns {

Expressions radicals(Draft& draft) {
    draft.requireDistinct("KM AB FG PQ");
    draft.allowUpTo(400);
    return draft.fill(
        {"sqrt([A^2 F])", "SMsqrt([K^2 F])", "cbrt([SK^3 F])"},
        {"sqrt([K^2 F]) + Ssqrt([M^2 F])", "Lsqrt([K^2 F]) + SNsqrt([M^2 F]) + Tsqrt(F)"},
        {"sqrt(F)(P + Ssqrt([K^2 F]))", "(P + sqrt(F))(Q + SKsqrt(F))", "(K + Ssqrt(F))^2", "(sqrt(F) + Ssqrt(G))^2"});
}

Expressions rationalising(Draft& draft) {
    draft.requireDistinct("FG");
    draft.requireCoprime("AK");
    return draft.fill({"A/sqrt(F)", "[KF]/sqrt(F)", "A/(Ksqrt(F))"}, {"A/(K + Ssqrt(F))", "A/(sqrt(F) + SK)"},
                      {"A/(sqrt(F) + Ssqrt(G))", "(sqrt(F) + SK)/(sqrt(F) - SK)", "sqrt(F)/(K + Ssqrt(F))"});
}

Expressions complexNumbers(Draft& draft) {
    draft.requireDistinct("PR QU");
    draft.drawSigned("VWXY", 1, 5);
    return draft.fill({"(P + Qi) + S(R + Ui)"}, {"(P + Vi)(R + Wi)", "SAi(P + Qi)", "(P + Vi)^2"},
                      {"([XV - YW] + [XW + YV]i)/(V + Wi)", "A/(V + Wi)", "(P + Qi)/(Ki)"});
}

} // namespace polycalc::practice::patterns
