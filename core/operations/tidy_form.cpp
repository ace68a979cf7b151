#include "core/operations/tidy_form.h"

#include "core/algebra/balanced_fold.h"
#include "core/base/limits.h"
#include "core/presentation/values.h"

#include <algorithm>

namespace polycalc::tidy {
namespace {

/// Falling degree, then alphabetically: at the first base where they differ, the higher exponent comes first.
std::strong_ordering compareFactors(const Term& left, const Term& right) {
    if (left.degree != right.degree) {
        return right.degree <=> left.degree;
    }
    auto a = left.factors.begin();
    auto b = right.factors.begin();
    for (; a != left.factors.end() && b != right.factors.end(); ++a, ++b) {
        const auto bases = a->base <=> b->base;
        if (std::is_neq(bases)) {
            return std::is_lt(bases) ? 0 <=> a->exponent : b->exponent <=> 0;
        }
        if (a->exponent != b->exponent) {
            return b->exponent <=> a->exponent;
        }
    }
    return (b == right.factors.end() ? 0 : b->exponent) <=> (a == left.factors.end() ? 0 : a->exponent);
}

Exponent checkedExponent(const Rational& exponent) {
    if (abs(exponent) > limits::exponent) {
        failPast(Limit::ExponentSize);
    }
    return exponent.toInteger().value_or(0);
}

bool isMultipleOfSum(const Term& term) {
    return term.factors.size() == 1 && term.factors[0].exponent == 1 && term.factors[0].base.terms;
}

/// Collects equal terms once, and tells whether that opened a bracket, whose terms may collect further.
bool collect(std::vector<Term>& terms) {
    std::ranges::sort(terms,
                      [](const Term& left, const Term& right) { return std::is_lt(compareFactors(left, right)); });
    std::vector<Term> collected;
    bool opened = false;
    for (auto first = terms.begin(); first != terms.end();) {
        const auto end = std::find_if(first + 1, terms.end(),
                                      [&](const Term& each) { return std::is_neq(compareFactors(*first, each)); });
        // (x + 1) + (x + 1) opens, but (x + 1) - (x + 1) and (x + 1) + 2(x + 1) collect.
        const bool allBare = std::all_of(first, end, [](const Term& each) { return each.coefficient == 1; });
        std::for_each(first + 1, end, [&](const Term& each) { first->coefficient += each.coefficient; });
        if (isMultipleOfSum(*first) && (allBare || first->coefficient == 1)) {
            for (const Term& inner : *first->factors[0].base.terms) {
                collected.push_back({inner.coefficient * first->coefficient, inner.factors, inner.degree});
            }
            opened = true;
        } else if (!first->coefficient.isZero()) {
            collected.push_back(std::move(*first));
        }
        first = end;
    }
    terms = std::move(collected);
    return opened;
}

void push(ExpressionBuilder& builder, const Term& term);

void push(ExpressionBuilder& builder, const Base& base) {
    if (base.variable) {
        builder.leaf(Kind::Variable, base.variable->name());
        return;
    }
    for (const Term& term : *base.terms) {
        push(builder, term);
    }
    builder.combine(Kind::Sum, base.terms->size());
}

/// The number times the factors whose exponents have the sign.
void pushProduct(ExpressionBuilder& builder, const Rational& number, const Term& term, Exponent sign) {
    const std::size_t height = builder.height();
    if (number != 1) {
        builder.copy(polycalc::expressionOf(number).root());
    }
    for (const auto& [base, exponent] : term.factors) {
        if (exponent * sign > 0) {
            push(builder, base);
        }
        if (exponent * sign > 1) {
            builder.leaf(Kind::Number, std::to_string(exponent * sign));
            builder.combine(Kind::Power, 2);
        }
    }
    builder.gather(Kind::Product, builder.height() - height);
}

void push(ExpressionBuilder& builder, const Term& term) {
    const Rational size = abs(term.coefficient);
    if (std::ranges::any_of(term.factors, [](const Factor& factor) { return factor.exponent < 0; })) {
        pushProduct(builder, size.numerator(), term, 1);
        pushProduct(builder, size.denominator(), term, -1);
        builder.combine(Kind::Quotient, 2);
    } else {
        pushProduct(builder, size, term, 1);
    }
    if (term.coefficient.sign() < 0) {
        builder.combine(Kind::Negative, 1);
    }
}

} // namespace

std::strong_ordering operator<=>(const Base& left, const Base& right) {
    if (left.variable && right.variable) {
        return *left.variable <=> *right.variable;
    }
    if (left.variable || right.variable) {
        return left.variable ? std::strong_ordering::less : std::strong_ordering::greater;
    }
    if (left.terms == right.terms || left.degree != right.degree) {
        return left.degree <=> right.degree;
    }
    return std::lexicographical_compare_three_way(left.terms->begin(), left.terms->end(), right.terms->begin(),
                                                  right.terms->end(), [](const Term& a, const Term& b) {
                                                      const auto order = compareFactors(a, b);
                                                      return std::is_eq(order) ? a.coefficient <=> b.coefficient
                                                                               : order;
                                                  });
}

Term termOf(const Variable& variable) {
    return {1, {{{variable, nullptr, 1}, 1}}, 1};
}

Term sumOf(std::vector<Term> terms) {
    while (collect(terms)) {
    }
    if (terms.size() <= 1) {
        return terms.empty() ? Term{0} : std::move(terms.front());
    }
    const Rational degree = terms.front().degree;
    return {1, {{{std::nullopt, std::make_shared<const std::vector<Term>>(std::move(terms)), degree}, 1}}, degree};
}

Term productOf(std::vector<Term> terms) {
    std::vector<Rational> numbers;
    std::vector<Factor> factors;
    Term product;
    for (Term& term : terms) {
        numbers.push_back(std::move(term.coefficient));
        std::ranges::move(term.factors, std::back_inserter(factors));
        product.degree += term.degree;
    }
    product.coefficient = balancedFold(std::move(numbers), Rational(1), std::multiplies());
    if (product.coefficient.isZero()) {
        return {0};
    }
    std::ranges::sort(factors,
                      [](const Factor& left, const Factor& right) { return std::is_lt(left.base <=> right.base); });
    for (auto next = factors.begin(); next != factors.end();) {
        const auto first = next;
        Rational exponent = first->exponent;
        for (++next; next != factors.end() && std::is_eq(next->base <=> first->base); ++next) {
            exponent += next->exponent;
        }
        if (!exponent.isZero()) {
            product.factors.push_back({std::move(first->base), checkedExponent(exponent)});
        }
    }
    return product;
}

Term powerOf(Term term, Exponent exponent) {
    if (exponent == 0) {
        return {1};
    }
    term.coefficient = pow(term.coefficient, exponent);
    term.degree *= exponent;
    for (Factor& factor : term.factors) {
        factor.exponent = checkedExponent(Rational(factor.exponent) * exponent);
    }
    return term;
}

Expression expressionOf(const Base& base) {
    ExpressionBuilder builder;
    push(builder, base);
    return builder.finish();
}

Expression expressionOf(const Term& term) {
    ExpressionBuilder builder;
    push(builder, term);
    return builder.finish();
}

} // namespace polycalc::tidy
