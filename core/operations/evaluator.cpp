#include "core/operations/evaluator.h"

#include "core/algebra/balanced_fold.h"
#include "core/algebra/polynomial_builder.h"
#include "core/algebra/runtime.h"
#include "core/base/limits.h"
#include "core/base/parallel.h"
#include "core/operations/calls.h"

#include <algorithm>
#include <charconv>
#include <cmath>

namespace polycalc {
namespace {

bool isZeroNumber(Node number) {
    return number.text().find_first_not_of("0.") == std::string_view::npos;
}

/// Hands the powers of a monomial to the builder, and its numbers to the list.
void takeApart(Node node, PolynomialBuilder& builder, std::vector<Rational>& numbers) {
    if (node.is(Kind::Number)) {
        numbers.push_back(Rational::fromDecimal(node.text()));
    } else if (node.is(Kind::Variable)) {
        builder.multiplyBy(node.text(), 1);
    } else if (node.is(Kind::Power)) {
        Exponent exponent = 0;
        std::from_chars(node[1].text().begin(), node[1].text().end(), exponent);
        builder.multiplyBy(node[0].text(), exponent);
    } else if (node.is(Kind::Quotient)) {
        takeApart(node[0], builder, numbers);
        numbers.push_back(1 / Rational::fromDecimal(node[1].text()));
    } else {
        for (const Node operand : node) {
            takeApart(operand, builder, numbers);
        }
        if (node.is(Kind::Negative)) {
            numbers.emplace_back(-1);
        }
    }
}

Polynomial productOfMonomials(const std::vector<Node>& monomials) {
    PolynomialBuilder builder;
    std::vector<Rational> numbers;
    for (const Node monomial : monomials) {
        takeApart(monomial, builder, numbers);
    }
    builder.endTerm(balancedFold(std::move(numbers), Rational(1), std::multiplies()));
    return builder.finish();
}

} // namespace

bool Evaluator::isMonomial(Node node) {
    constexpr std::size_t safeDigits = 18;
    switch (node.kind()) {
    case Kind::Number:
    case Kind::Variable:
        return true;
    case Kind::Power:
        return node[0].is(Kind::Variable) && isWholeNumber(node[1]) && node[1].text().size() <= safeDigits;
    case Kind::Quotient:
        return node[1].is(Kind::Number) && !isZeroNumber(node[1]) && isMonomial(node[0]);
    case Kind::Negative:
    case Kind::Product:
        return std::ranges::all_of(node, isMonomial);
    default:
        return false;
    }
}

Polynomial Evaluator::sumOfMonomials(const std::vector<Node>& monomials) {
    const Stretches stretches(monomials.size(), std::max<std::size_t>(10'000, monomials.size() / threadCount()));
    std::vector<Polynomial> sums(stretches.size());
    calculateInParallel(sums.size(), [&](std::size_t stretch) {
        PolynomialBuilder builder;
        std::vector<Rational> numbers;
        for (std::size_t index = stretches.begin(stretch); index < stretches.end(stretch); ++index) {
            numbers.clear();
            takeApart(monomials[index], builder, numbers);
            builder.endTerm(numbers.size() == 1 ? std::move(numbers.front())
                                                : balancedFold(numbers, Rational(1), std::multiplies()));
        }
        sums[stretch] = builder.finish();
    });
    return balancedFold(std::move(sums), Polynomial(), std::plus());
}

Failure Evaluator::withSpanOf(Node node, const Failure& failure) {
    Error error = failure.error();
    if (const auto span = node.span(); !error.span && span && span->start < span->end) {
        error.span = span;
    }
    return Failure(std::move(error));
}

RationalFunction Evaluator::valueOf(Node node) {
    return at(node, [&]() -> RationalFunction {
        switch (node.kind()) {
        case Kind::Number:
            return Polynomial(Rational::fromDecimal(node.text()));
        case Kind::Variable:
            return Polynomial::variable(node.text());
        case Kind::Sum:
            return sum(node);
        case Kind::Negative:
            return -valueOf(node[0]);
        case Kind::Product:
        case Kind::Quotient:
        case Kind::Power:
            return product(node);
        case Kind::Root:
            return Polynomial(rootOf(node[0], 1 / Rational::fromDecimal(node[1].text())));
        case Kind::Equation: {
            const RationalFunction left = valueOf(node[0]);
            return left - valueOf(node[1]);
        }
        case Kind::Call:
            return valueOfCall(node, m_calculation);
        default:
            fail(ErrorCode::Syntax, Message("not-a-value", "A point or a list cannot stand here."));
        }
    });
}

RationalFunction Evaluator::sum(Node node) {
    std::vector<Node> monomials;
    std::vector<RationalFunction> parts;
    for (const Node term : node) {
        if (isMonomial(term)) {
            monomials.push_back(term);
        } else {
            parts.push_back(valueOf(term));
        }
    }
    parts.emplace_back(sumOfMonomials(monomials));
    return balancedFold(std::move(parts), RationalFunction(), std::plus());
}

RationalFunction Evaluator::product(Node node) {
    Factors factors;
    collectFactors(node, factors);
    if (!factors.monomials.empty()) {
        factors.above.push_back({productOfMonomials(factors.monomials), 1});
    }
    const Polynomial above = productOf(factors.above);
    return factors.below.empty() ? RationalFunction(above) : RationalFunction(above, productOf(factors.below));
}

/// Powers are kept unexpanded, so that the size of the whole product is judged before any work on it.
void Evaluator::collectFactors(Node node, Factors& factors) {
    if (isMonomial(node)) {
        factors.monomials.push_back(node);
    } else if (node.is(Kind::Product)) {
        std::ranges::for_each(node, [&](Node factor) { collectFactors(factor, factors); });
    } else if (node.is(Kind::Quotient)) {
        collectFactors(node[0], factors);
        at(node[1], [&] { addFactor(node[1], -1, factors); });
    } else if (!node.is(Kind::Power)) {
        addFactor(node, 1, factors);
    } else {
        at(node, [&] {
            const Rational exponent = exponentOf(node);
            if (const auto whole = exponent.toInteger()) {
                addFactor(node[0], *whole, factors);
            } else {
                factors.above.push_back({rootOf(node[0], exponent), 1});
            }
        });
    }
}

void Evaluator::addFactor(Node base, Exponent exponent, Factors& factors) {
    const RationalFunction value = valueOf(base);
    if (value.isZero() && exponent < 0) {
        failDivisionByZero();
    }
    if (value.isZero() && exponent == 0) {
        m_calculation.note(Message("zero-to-zero", "0⁰ is taken to be 1."));
    }
    // 9^9^9^9 is refused for its exponent, which alone would take seconds to work out.
    constexpr double mostDigitsInExponent = 1e5;
    if (m_insideExponent &&
        value.numerator().content().digitCount() * std::abs(static_cast<double>(exponent)) > mostDigitsInExponent) {
        failPast(Limit::ExponentSize);
    }
    if (exponent < 0 && !value.numerator().isConstant()) {
        m_calculation.divisors().push_back(value.numerator());
    }
    (exponent < 0 ? factors.below : factors.above).push_back({value.numerator(), std::abs(exponent)});
    if (!value.isPolynomial()) {
        (exponent < 0 ? factors.above : factors.below).push_back({value.denominator(), std::abs(exponent)});
    }
}

Rational Evaluator::exponentOf(Node power) {
    Evaluator inner(m_calculation);
    inner.m_insideExponent = true;
    const RationalFunction value = inner.valueOf(power[1]);
    if (!value.isConstant()) {
        fail(ErrorCode::NotPolynomial, Message("variable-exponent", "A variable in an exponent is not a polynomial."));
    }
    Rational exponent = value.numerator().content();
    if (abs(exponent.numerator()) > limits::exponent) {
        failPast(Limit::ExponentSize);
    }
    return exponent;
}

std::optional<Exponent> Evaluator::wholeExponentOf(Node power) {
    return at(power, [&] { return exponentOf(power).toInteger(); });
}

Rational Evaluator::rootOf(Node radicand, const Rational& exponent) {
    const RationalFunction value = valueOf(radicand);
    if (!value.isConstant()) {
        fail(ErrorCode::NotPolynomial,
             Message("variable-root", "A root of a variable, or an exponent that is not whole, is not a polynomial."));
    }
    const auto index = exponent.denominator().toInteger();
    const auto root = index ? exactRoot(value.numerator().content(), *index) : std::nullopt;
    if (!root) {
        fail(ErrorCode::NotApplicable,
             Message("irrational", "This root is not a rational number, and PolyCalc's coefficients must be."));
    }
    return pow(*root, exponent.numerator().toInteger().value_or(1));
}

} // namespace polycalc
