#include "core/steps/methods/common_denominator.h"

#include "core/algebra/division.h"
#include "core/algebra/factor.h"
#include "core/algebra/quadratic.h"
#include "core/steps/methods/factoring.h"
#include "core/steps/methods/shapes.h"
#include "core/syntax/statements.h"

#include <algorithm>

namespace polycalc::steps {
namespace {

/// A term as it was typed, with its brackets kept apart from its numbers and letters.
struct TypedTerm {
    explicit TypedTerm(const Expression& term) {
        take(term);
        if (monomial.isConstant() && !monomial.isZero()) {
            const Rational shared = gcd(monomial.content(), denominator.content());
            monomial = monomial / shared;
            denominator = denominator / shared;
        }
    }

    Expression times(const Polynomial& multiple) const {
        const Factorization rest = factor(divide(multiple, denominator).quotient);
        Polynomial front = monomial * rest.constant;
        Expressions factors = brackets;
        for (const auto& [base, exponent] : rest.factors) {
            base.termCount() == 1 ? static_cast<void>(front *= pow(base, exponent))
                                  : factors.push_back(shownPower(base, exponent));
        }
        factors.insert(factors.begin(), shown(front));
        return front.isZero() ? Expression() : productOf(factors);
    }

    Polynomial monomial = 1;
    Expressions brackets;
    Polynomial denominator = 1;

private:
    void take(const Expression& each) {
        if (is(each, Kind::Negative)) {
            monomial = -monomial;
            take(part(each, 0));
        } else if (is(each, Kind::Product)) {
            std::ranges::for_each(partsOf(each), [this](const Expression& inner) { take(inner); });
        } else if (is(each, Kind::Quotient) && !isFractional(part(each, 1))) {
            take(part(each, 0));
            denominator *= polynomialOf(part(each, 1));
        } else if (isMonomial(each) || isFractional(each)) {
            const RationalFunction value = evaluate(each);
            const Rational below = value.numerator().content().denominator();
            const Polynomial above = value.numerator() * below;
            above.termCount() <= 1 ? static_cast<void>(monomial *= above) : brackets.push_back(shown(above));
            denominator *= value.denominator() * below;
        } else {
            brackets.push_back(each);
        }
    }
};

/// Nothing for a quadratic that is 0 at no real number.
std::optional<Expression> restrictionFrom(const Polynomial& irreducible) {
    const Variable& x = irreducible.variables().front();
    if (irreducible.degree() == 1) {
        return relation(Kind::NotEqual, expressionOf(x), shown(solvedForLeading(irreducible)));
    }
    if (irreducible.variables().size() == 1 && irreducible.degree() == 2) {
        if (const auto [a, b, c] = quadraticOf(irreducible, x); (b * b - 4 * a * c).content() < 0) {
            return std::nullopt;
        }
    }
    return relation(Kind::NotEqual, shown(irreducible), Expression());
}

} // namespace

Polynomial commonDenominatorOf(const Expressions& sums) {
    Polynomial common = 1;
    for (const Expression& sum : sums) {
        for (const Expression& term : partsIf(Kind::Sum, sum)) {
            const Polynomial below = TypedTerm(term).denominator;
            common = lcm(common, below * below.content().denominator());
        }
    }
    return common;
}

Expression termsTimes(const Expression& sum, const Polynomial& multiple) {
    return sumOf(mapped(partsIf(Kind::Sum, sum),
                        [&multiple](const Expression& term) { return TypedTerm(term).times(multiple); }));
}

Expression withFactoredDenominators(const Expression& line) {
    return rewritten(line, [](const Expression& each) -> std::optional<Expression> {
        if (!is(each, Kind::Quotient) || !is(part(each, 1), Kind::Sum) || isFractional(part(each, 1))) {
            return std::nullopt;
        }
        const Polynomial below = polynomialOf(part(each, 1));
        const bool stays = isIrreducible(below) && abs(below.content()) == 1;
        return Expression(Kind::Quotient, {part(each, 0), stays ? part(each, 1) : factoredFormOf(below)});
    });
}

Steps restrictionsOn(const Expressions& lines) {
    Polynomial divisors = 1;
    for (const Expression& line : lines) {
        divisors *= divisorsOf(line);
    }
    Expressions restrictions;
    for (const PolynomialPower& each : factor(divisors).factors) {
        if (const auto restriction = restrictionFrom(each.base)) {
            restrictions.push_back(*restriction);
        }
    }
    if (restrictions.empty()) {
        return {};
    }
    const bool showsDenominator = std::ranges::any_of(lines, [](const Expression& line) {
        return !partsWhere(line, [](const Expression& each) {
                    return is(each, Kind::Quotient) && hasVariable(part(each, 1));
                }).empty();
    });
    return {remark({showsDenominator ? Message("excluded-values", "A denominator cannot be 0, so %1.")
                                     : Message("excluded-bases", "The base of a negative exponent cannot be 0, so %1."),
                    {joined(Kind::Series, restrictions)}})};
}

} // namespace polycalc::steps
