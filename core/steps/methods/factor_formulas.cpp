#include "core/algebra/division.h"
#include "core/algebra/factor.h"
#include "core/steps/methods/factor_patterns.h"
#include "core/steps/methods/special_products.h"

#include <utility>

namespace polycalc::steps {
namespace {

std::optional<Polynomial> rootOfTerm(const Polynomial& term, Exponent index) {
    return term.termCount() == 1 ? exactRootOf(term, index) : std::nullopt;
}

std::pair<Sentence, Expression> asSquares(const Polynomial& a, const Polynomial& b) {
    return {Message("as-squares", "Write both terms as squares."), differenceOf(shownPower(a, 2), shownPower(b, 2))};
}

std::optional<Split> splitTwoTerms(const Polynomial& polynomial) {
    return splitBinomial(polynomial.leadingTerm(), polynomial.rest());
}

/// The binomials a ± b whose powers start and end with two terms of the polynomial.
std::vector<Polynomial> binomialsIn(const Polynomial& polynomial, Exponent index) {
    std::vector<Polynomial> roots;
    std::vector<Polynomial> binomials;
    for (const Polynomial& term : termsOf(polynomial)) {
        if (const auto root = rootOfTerm(term, index)) {
            for (const Polynomial& earlier : roots) {
                binomials.insert(binomials.end(), {earlier + *root, earlier - *root});
            }
            roots.push_back(*root);
        }
    }
    return binomials;
}

std::optional<Split> splitPerfectPower(const Polynomial& polynomial) {
    const auto exponent = static_cast<Exponent>(polynomial.termCount()) - 1;
    for (const Polynomial& binomial :
         exponent == 2 || exponent == 3 ? binomialsIn(polynomial, exponent) : std::vector<Polynomial>()) {
        const auto expansion = expansionOf(shownPower(binomial, exponent));
        if (!expansion || pow(binomial, exponent) != polynomial) {
            continue;
        }
        const Expression rule = expansion->rule.terms.front();
        const Expression backwards = equation(part(rule, 1), part(rule, 0));
        return Split{{{exponent == 2
                           ? Message("see-square",
                                     "Two terms are squares, and the other is twice the product of their square roots.")
                           : Message("see-cube", "Two terms are cubes, and the others fit the cube of a binomial."),
                       expansion->form}},
                     {exponent == 2 ? Message("perfect-square", "So this is a perfect square: %1.")
                                    : Message("perfect-cube", "So this is a perfect cube: %1."),
                      {backwards}},
                     {{binomial, exponent}}};
    }
    return std::nullopt;
}

/// x² + 2xy + y² − z², and x⁴ + 4.
std::optional<Split> splitSquareLessSquare(const Polynomial& polynomial) {
    constexpr std::size_t maxTerms = 4;
    for (const int sign : {1, -1}) {
        for (const Polynomial& binomial :
             polynomial.termCount() <= maxTerms ? binomialsIn(sign * polynomial, 2) : std::vector<Polynomial>()) {
            if (const auto other = rootOfTerm(binomial * binomial - sign * polynomial, 2)) {
                const Polynomial& a = sign > 0 ? binomial : *other;
                const Polynomial& b = sign > 0 ? *other : binomial;
                Split split = differenceOfSquares(a, b);
                split.rewritings.insert(
                    split.rewritings.begin(),
                    {{polynomial.termCount() == maxTerms
                          ? Sentence(Message("group-square", "Group the three terms that make a perfect square."))
                          : Sentence(Message("add-square", "Add and subtract %1, to make a perfect square."),
                                     {shown(*other * *other)}),
                      differenceOf(shown(a * a), shown(b * b))},
                     asSquares(a, b)});
                return split;
            }
        }
    }
    return std::nullopt;
}

} // namespace

std::optional<Split> splitBinomial(const Polynomial& first, const Polynomial& second) {
    const auto a = rootOfTerm(first, 2);
    if (const auto b = rootOfTerm(-second, 2); a && b) {
        Split split = differenceOfSquares(*a, *b);
        split.rewritings = {asSquares(*a, *b)};
        return split;
    }
    const int sign = second.leadingCoefficient().sign();
    const auto u = rootOfTerm(first, 3);
    const auto v = rootOfTerm(sign * second, 3);
    if (!u || !v) {
        return std::nullopt;
    }
    return Split{{{Message("as-cubes", "Write both terms as cubes."),
                   sign < 0 ? differenceOf(shownPower(*u, 3), shownPower(*v, 3))
                            : joined(Kind::Sum, {shownPower(*u, 3), shownPower(*v, 3)})}},
                 sign < 0 ? Sentence(Message("difference-of-cubes", "Use the difference of two cubes: %1."),
                                     {formula("a^3 - b^3 = (a - b)(a^2 + ab + b^2)")})
                          : Sentence(Message("sum-of-cubes", "Use the sum of two cubes: %1."),
                                     {formula("a^3 + b^3 = (a + b)(a^2 - ab + b^2)")}),
                 {{*u + sign * *v, 1}, {*u * *u - sign * *u * *v + *v * *v, 1}}};
}

std::optional<Polynomial> exactRootOf(const Polynomial& polynomial, Exponent index) {
    const Factorization parts = factor(polynomial);
    Polynomial root = exactRoot(parts.constant, index).value_or(0);
    for (const auto& [base, exponent] : parts.factors) {
        root *= pow(base, exponent / index);
    }
    return !root.isZero() && pow(root, index) == polynomial ? std::optional(root) : std::nullopt;
}

Split differenceOfSquares(const Polynomial& a, const Polynomial& b) {
    Split split{.rule = {Message("difference-of-squares", "Use the difference of two squares: %1."),
                         {formula("a^2 - b^2 = (a - b)(a + b)")}},
                .factors = {{a - b, 1}, {a + b, 1}}};
    if (a.termCount() > 1 || b.termCount() > 1) {
        const Expression pair = joined(
            Kind::Product, {joined(Kind::Sum, {shown(a), negated(shown(b))}), joined(Kind::Sum, {shown(a), shown(b)})});
        split.rewritings = {
            {std::exchange(split.rule, Message("inside-each-bracket", "Simplify inside each bracket.")), pair}};
    }
    return split;
}

Polynomial commonFactorOf(const Polynomial& polynomial) {
    Polynomial letters;
    for (const Polynomial& term : termsOf(polynomial)) {
        letters = gcd(letters, monomialOf(term));
    }
    return letters * polynomial.content();
}

std::optional<Split> splitBySchoolMethod(const Polynomial& polynomial) {
    for (const auto method : {splitTwoTerms, splitPerfectPower, splitBySubstitution, splitTrinomial, splitByGrouping,
                              splitSquareLessSquare, splitByRationalRoot}) {
        if (auto split = method(polynomial)) {
            return split;
        }
    }
    return std::nullopt;
}

} // namespace polycalc::steps
