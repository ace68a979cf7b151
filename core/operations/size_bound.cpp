#include "core/operations/size_bound.h"

#include "core/base/limits.h"

#include <algorithm>
#include <cmath>

namespace polycalc {
namespace {

SizeBound capped(SizeBound bound) {
    constexpr double beyondAllLimits = 1e30;
    bound.degree = std::min(bound.degree, beyondAllLimits);
    bound.digits = std::min(bound.digits, beyondAllLimits);
    bound.terms = bound.terms > 1 ? std::min(bound.terms, monomialCount(bound.variables, bound.degree)) : 1;
    return bound;
}

SizeBound times(const SizeBound& left, const SizeBound& right) {
    return capped({left.terms * right.terms, left.degree + right.degree, left.digits + right.digits, left.variables});
}

SizeBound raised(const SizeBound& base, double exponent) {
    return capped(
        {monomialCount(base.terms - 1, exponent), base.degree * exponent, base.digits * exponent, base.variables});
}

double digitsOf(std::string_view number) {
    constexpr std::size_t fewDigits = 15;
    if (number.size() > fewDigits || !isDigits(number)) {
        return static_cast<double>(number.size());
    }
    double value = 0;
    std::ranges::for_each(number, [&value](char digit) { value = 10 * value + (digit - '0'); });
    return std::log10(std::max(value, 1.0));
}

SizeBound sizeBoundOf(Node node, double variables) {
    SizeBound bound{.variables = variables};
    if (isLeaf(node.kind())) {
        bound.degree = node.is(Kind::Variable) ? 1 : 0;
        bound.digits = node.is(Kind::Number) ? digitsOf(node.text()) : 0;
    } else if (node.is(Kind::Power)) {
        const double exponent = std::pow(10, std::min(sizeBoundOf(node[1], variables).digits, 30.0));
        bound = raised(sizeBoundOf(node[0], variables), std::round(exponent));
    } else if (node.is(Kind::Product) || node.is(Kind::Quotient)) {
        std::ranges::for_each(node, [&](Node factor) { bound = times(bound, sizeBoundOf(factor, variables)); });
    } else {
        bound.terms = 0;
        for (const Node operand : node) {
            const SizeBound part = sizeBoundOf(operand, variables);
            bound = {bound.terms + part.terms, std::max(bound.degree, part.degree), std::max(bound.digits, part.digits),
                     variables};
        }
        bound.digits += std::log10(std::max(static_cast<double>(node.size()), 1.0));
    }
    return capped(bound);
}

} // namespace

SizeBound sizeBoundOf(const Reading& reading) {
    return sizeBoundOf(reading.expression.root(), static_cast<double>(reading.variables.size()));
}

bool mayBeHuge(const Operation& operation, const SizeBound& p, const SizeBound& q, int digits) {
    constexpr double maxBytes = 2e6;
    const auto isHuge = [](const SizeBound& bound) {
        return bound.terms * (bound.digits + 4 * std::min(bound.variables, bound.degree)) > maxBytes;
    };
    SizeBound wide = q;
    wide.variables += p.variables;
    const bool isEitherHuge = isHuge(p) || (operation.operands == Operands::PAndQ && isHuge(q));
    switch (operation.growth) {
    case Growth::Text:
        return false;
    case Growth::Product:
        return isEitherHuge || isHuge(times(wide, p));
    case Growth::Composition:
        return isEitherHuge || isHuge(times(raised(wide, p.degree), p));
    case Growth::Roots:
        return isEitherHuge || (p.terms > 1 && p.degree * (2.0 * digits + 500) > maxBytes);
    case Growth::Operands:
        break;
    }
    return isEitherHuge;
}

bool isSmallCall(Node call) {
    constexpr double maxTerms = 200; // of each argument, if it were dense
    constexpr double maxDigits = 100;
    constexpr double largestProduct = 2000;
    double product = 1;
    for (std::size_t index = 1; index < call.size(); ++index) {
        const SizeBound bound = sizeBoundOf(call[index], static_cast<double>(variablesOf(call[index]).size()));
        const double terms = std::max(monomialCount(bound.variables, bound.degree), 2.0);
        product *= terms;
        if (terms > maxTerms || bound.digits > maxDigits || contains(call[index], Kind::Call)) {
            return false;
        }
    }
    return product <= largestProduct;
}

} // namespace polycalc
