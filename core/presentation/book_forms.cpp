#include "core/presentation/book_forms.h"

#include "core/algebra/factor.h"
#include "core/presentation/values.h"
#include "core/syntax/trees.h"

#include <algorithm>

namespace polycalc {
namespace {

struct BookFactor {
    Polynomial base;
    Exponent exponent;
    bool isBelow;
    bool isBackwards = false;

    bool isDifference() const { return base.termCount() == 2 && base.coefficient(1) < 0; }
};

class FactoredWriter {
public:
    FactoredWriter(const RationalFunction& value, const BookStyle& style) : m_style(style) {
        take(value.numerator(), false);
        take(value.denominator(), true);
        for (BookFactor& each : m_factors) {
            if (factorsBackwards(value, style) || (isTypedBackwards(each) && each.exponent > 1)) {
                turn(each);
            }
        }
        const auto savesMinus =
            std::ranges::find_if(m_factors, [this](const BookFactor& each) { return mayTurn(each); });
        if (m_number < 0 && !value.isPolynomial() && savesMinus != m_factors.end()) {
            turn(*savesMinus);
        }
    }

    Expression expression() const { return quotientOf(half(false), half(true)); }

private:
    void take(const Polynomial& polynomial, bool isBelow) {
        const Factorization parts = isQuickToFactor(polynomial) ? factor(polynomial) : factorSquarefree(polynomial);
        m_number *= isBelow ? 1 / parts.constant : parts.constant;
        for (const auto& [base, exponent] : parts.factors) {
            m_factors.push_back({base, exponent, isBelow});
        }
    }

    /// Only as the one bracket of its half. A book leaves −2/(x − 3) as it is, unless the question had 3 − x.
    bool mayTurn(const BookFactor& each) const {
        if (!each.isDifference() || each.exponent != 1 || each.isBackwards) {
            return false;
        }
        const auto neighbours = std::ranges::count_if(m_factors, [&each](const BookFactor& other) {
            return other.isBelow == each.isBelow && other.base.termCount() > 1;
        });
        return neighbours == 1 && (!each.isBelow || !each.base.rest().isConstant() || isTypedBackwards(each));
    }

    bool isTypedBackwards(const BookFactor& each) const {
        return std::ranges::count(m_style.backwardDifferences, -each.base) > 0;
    }

    void turn(BookFactor& each) {
        each.isBackwards = true;
        if (each.base.coefficient(each.base.termCount() - 1) < 0) {
            each.base = -each.base;
            m_number *= each.exponent % 2 == 0 ? 1 : -1;
        }
    }

    Expression half(bool isBelow) const {
        Expressions factors = {expressionOf(isBelow ? m_number.denominator() : m_number.numerator())};
        for (const BookFactor& each : m_factors) {
            if (each.isBelow == isBelow) {
                factors.push_back(powerOf(
                    each.isBackwards ? backwards(each.base) : expressionOf(each.base, m_style.order), each.exponent));
            }
        }
        return productOf(factors);
    }

    const BookStyle& m_style;
    Rational m_number = 1;
    std::vector<BookFactor> m_factors;
};

} // namespace

bool isQuickToFactor(const Polynomial& polynomial) {
    constexpr Exponent lowDegree = 40;
    constexpr std::size_t fewTerms = 100;
    return polynomial.termCount() == 1 || (polynomial.wideDegree() <= lowDegree && polynomial.termCount() <= fewTerms);
}

bool factorsBackwards(const RationalFunction& value, const BookStyle& style) {
    const Polynomial& above = value.numerator();
    return value.isPolynomial() && !style.backwardDifferences.empty() && above.termCount() == 2 &&
           above.coefficient(0) < 0 && above.coefficient(1) > 0;
}

Expression backwards(const Polynomial& polynomial) {
    Expressions terms = partsIf(Kind::Sum, expressionOf(polynomial));
    std::ranges::reverse(terms);
    return joined(Kind::Sum, terms);
}

Expression withTermsAsFractions(const Expression& expression) {
    return rewritten(expression, [](const Expression& each) -> std::optional<Expression> {
        if (!is(each, Kind::Product) || !isCommonFraction(each.root()[0])) {
            return std::nullopt;
        }
        Expressions factors = partsOf(each);
        const Expression below = part(factors.front(), 1);
        factors.front() = part(factors.front(), 0);
        return quotientOf(productOf(factors), below);
    });
}

Expression inFactors(const RationalFunction& value, const BookStyle& style) {
    return value.isZero() ? Expression() : FactoredWriter(value, style).expression();
}

Expression inTerms(const RationalFunction& value, const BookStyle& style) {
    const Polynomial& above = value.numerator();
    const bool startsWithMinus = above.termCount() == 2 && above.coefficient(0) < 0 && above.coefficient(1) > 0;
    const bool turns = startsWithMinus && style.order == TermOrder::Degree &&
                       (above.variables().size() > 1 || !style.backwardDifferences.empty());
    Expressions terms;
    if (value.isPolynomial()) {
        terms = {turns ? backwards(above) : expressionOf(value, style.order)};
    }
    for (Polynomial rest = value.isPolynomial() ? 0 : value.numerator(); !rest.isZero(); rest = rest.rest()) {
        terms.push_back(expressionOf(RationalFunction(rest.leadingTerm(), value.denominator()), style.order));
    }
    if (style.order == TermOrder::Ascending) {
        std::ranges::reverse(terms);
    }
    return style.keepsFractionsInFront ? sumOf(terms) : withTermsAsFractions(sumOf(terms));
}

} // namespace polycalc
