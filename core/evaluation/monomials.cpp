#include "core/evaluation/monomials.h"

#include "core/algebra/balanced_fold.h"
#include "core/algebra/polynomial_builder.h"
#include "core/algebra/runtime.h"
#include "core/base/parallel.h"

#include <algorithm>
#include <charconv>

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

} // namespace

bool isMonomial(Node node) {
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

Polynomial sumOfMonomials(const std::vector<Node>& monomials) {
    const Chunks chunks(monomials.size(), std::max<std::size_t>(10'000, monomials.size() / threadCount()));
    std::vector<Polynomial> sums(chunks.size());
    calculateInParallel(sums.size(), [&](std::size_t chunk) {
        PolynomialBuilder builder;
        std::vector<Rational> numbers;
        for (std::size_t index = chunks.begin(chunk); index < chunks.end(chunk); ++index) {
            numbers.clear();
            takeApart(monomials[index], builder, numbers);
            builder.endTerm(numbers.size() == 1 ? std::move(numbers.front())
                                                : balancedFold(numbers, Rational(1), std::multiplies()));
        }
        sums[chunk] = builder.finish();
    });
    return balancedFold(std::move(sums), Polynomial(), std::plus());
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

} // namespace polycalc
