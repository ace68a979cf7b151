#include "tests/support/generators.h"

namespace polycalc::tests {

Rational anyRational() {
    const int kind = pick(0, 9);
    Rational small = pick(-9, 9);
    if (kind < 6) {
        return small;
    }
    return kind < 9 ? small / pick(1, 12) : small * pow(Rational(2), pick(60, 70)) + pick(-1, 1);
}

Rational anyNonzeroRational() {
    const Rational value = anyRational();
    return value.isZero() ? 1 : value;
}

Polynomial anyPolynomial(const std::vector<std::string>& names, int maxTerms, int highestExponent) {
    Polynomial sum;
    for (int terms = pick(0, maxTerms); terms > 0; --terms) {
        Polynomial term = anyRational();
        for (const std::string& name : names) {
            term *= pow(Polynomial::variable(name), pick(0, highestExponent));
        }
        sum += term;
    }
    return sum;
}

Polynomial anyNonzeroPolynomial(const std::vector<std::string>& names, int maxTerms, int highestExponent) {
    const Polynomial value = anyPolynomial(names, maxTerms, highestExponent);
    return value.isZero() ? Polynomial::variable(names.front()) + 1 : value;
}

Formula anyFormula(int depth, bool withDivision) {
    const int kind = depth == 0 ? 0 : pick(0, withDivision ? 7 : 6);
    if (kind == 0) {
        const auto leaf = oneOf<std::string>({"x", "y", "x", "a", "0", "1", "2", "3", "(1/2)", "12"});
        return {leaf, leaf};
    }
    const Formula first = anyFormula(depth - 1, withDivision);
    const auto wrapped = [&first](const std::string& before, const std::string& after) {
        return Formula{before + first.text + after, before + first.reordered + after};
    };
    if (kind == 5) {
        return wrapped("(-", ")");
    }
    if (kind == 6) {
        return wrapped("((", ")^" + std::to_string(pick(1, 3)) + ")");
    }
    if (kind == 7) {
        return wrapped("(", "/" + oneOf<std::string>({"x", "(x + 1)", "(y - x)", "(-2*y^2)", "3", "(x^-1)"}) + ")");
    }
    const Formula second = anyFormula(depth - 1, withDivision);
    const std::string sign = kind <= 2 ? " + " : "*";
    return {"(" + first.text + sign + second.text + ")", "(" + second.reordered + sign + first.reordered + ")"};
}

} // namespace polycalc::tests
