#include "core/operations/forecast.h"

#include "core/base/limits.h"

#include <algorithm>
#include <cmath>

namespace polycalc {
namespace {

Bulk capped(Bulk bulk) {
    constexpr double beyondAllLimits = 1e30;
    bulk.degree = std::min(bulk.degree, beyondAllLimits);
    bulk.digits = std::min(bulk.digits, beyondAllLimits);
    bulk.terms = bulk.terms > 1 ? std::min(bulk.terms, monomialCount(bulk.variables, bulk.degree)) : 1;
    return bulk;
}

Bulk times(const Bulk& left, const Bulk& right) {
    return capped({left.terms * right.terms, left.degree + right.degree, left.digits + right.digits, left.variables});
}

Bulk raised(const Bulk& base, double exponent) {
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

Bulk bulkOf(Node node, double variables) {
    Bulk bulk{.variables = variables};
    if (isLeaf(node.kind())) {
        bulk.degree = node.is(Kind::Variable) ? 1 : 0;
        bulk.digits = node.is(Kind::Number) ? digitsOf(node.text()) : 0;
    } else if (node.is(Kind::Power)) {
        const double exponent = std::pow(10, std::min(bulkOf(node[1], variables).digits, 30.0));
        bulk = raised(bulkOf(node[0], variables), std::round(exponent));
    } else if (node.is(Kind::Product) || node.is(Kind::Quotient)) {
        std::ranges::for_each(node, [&](Node factor) { bulk = times(bulk, bulkOf(factor, variables)); });
    } else {
        bulk.terms = 0;
        for (const Node operand : node) {
            const Bulk part = bulkOf(operand, variables);
            bulk = {bulk.terms + part.terms, std::max(bulk.degree, part.degree), std::max(bulk.digits, part.digits),
                    variables};
        }
        bulk.digits += std::log10(std::max(static_cast<double>(node.size()), 1.0));
    }
    return capped(bulk);
}

} // namespace

Bulk bulkOf(const Reading& reading) {
    return bulkOf(reading.expression.root(), static_cast<double>(reading.variables.size()));
}

bool mayBeHuge(const Operation& operation, const Bulk& p, const Bulk& q, int digits) {
    constexpr double mostBytes = 2e6;
    const auto isHuge = [](const Bulk& bulk) {
        return bulk.terms * (bulk.digits + 4 * std::min(bulk.variables, bulk.degree)) > mostBytes;
    };
    Bulk wide = q;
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
        return isEitherHuge || (p.terms > 1 && p.degree * (2.0 * digits + 500) > mostBytes);
    case Growth::Operands:
        break;
    }
    return isEitherHuge;
}

bool isSmallCall(Node call) {
    constexpr double mostTerms = 200; // of each argument, if it were dense
    constexpr double mostDigits = 100;
    constexpr double largestProduct = 2000;
    double product = 1;
    for (std::size_t index = 1; index < call.size(); ++index) {
        const Bulk bulk = bulkOf(call[index], static_cast<double>(variablesOf(call[index]).size()));
        const double terms = std::max(monomialCount(bulk.variables, bulk.degree), 2.0);
        product *= terms;
        if (terms > mostTerms || bulk.digits > mostDigits || contains(call[index], Kind::Call)) {
            return false;
        }
    }
    return product <= largestProduct;
}

} // namespace polycalc
