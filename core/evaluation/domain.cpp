#include "core/evaluation/domain.h"

#include "core/algebra/resultant.h"
#include "core/base/error.h"
#include "core/evaluation/budget.h"

#include <ranges>

namespace polycalc {
namespace {

std::optional<Rational> rationalRootOf(const RationalFunction& radicand, const Rational& index) {
    const auto whole = index.toInteger();
    return whole && radicand.isConstant() ? exactRoot(radicand.numerator().content(), *whole) : std::nullopt;
}

} // namespace

RationalFunction Domain::root(const RationalFunction& radicand, const Rational& index) {
    if (!radicand.isConstant()) {
        fail(ErrorCode::NotPolynomial,
             Message("variable-root", "A root of a variable, or an exponent that is not whole, is not a polynomial."));
    }
    if (const auto value = rationalRootOf(radicand, index)) {
        return Polynomial(*value);
    }
    fail(ErrorCode::NotApplicable,
         Message("irrational", "This root is not a rational number, and PolyCalc's coefficients must be."));
}

RationalFunction Domain::symbol(Kind /*kind*/) {
    fail(ErrorCode::Syntax, Message("not-a-value", "A point or a list cannot stand here."));
}

Domain& rationals() {
    static Domain domain;
    return domain;
}

RationalFunction FormalRoots::root(const RationalFunction& radicand, const Rational& index) {
    const auto value = rationalRootOf(radicand, index);
    return value ? Polynomial(*value) : adjoin(radicand, index);
}

RationalFunction FormalRoots::symbol(Kind kind) {
    const bool isKnown = kind == Kind::PlusMinus || kind == Kind::ImaginaryUnit;
    return isKnown ? adjoin(Polynomial(kind == Kind::PlusMinus ? 1 : -1), 2) : Domain::symbol(kind);
}

RationalFunction FormalRoots::adjoin(const RationalFunction& radicand, const Rational& index) {
    constexpr std::size_t maxUnknowns = 6;
    constexpr Exponent highestIndex = 12;
    if (m_relations.size() == maxUnknowns || index > highestIndex) {
        failOverBudget();
    }
    const Variable unknown('"' + std::to_string(m_relations.size())); // a name that no input can have
    const Polynomial power = pow(Polynomial(unknown), index.toInteger().value_or(1));
    m_relations.emplace_back(unknown, power * radicand.denominator() - radicand.numerator());
    return Polynomial(unknown);
}

Polynomial FormalRoots::norm(Polynomial polynomial) const {
    // An inner root is adjoined before the outer one, so it must go after it.
    for (const auto& [unknown, relation] : m_relations | std::views::reverse) {
        if (polynomial.mentions(unknown)) {
            polynomial = withinBudget(resultant(polynomial, relation, unknown));
        }
    }
    return polynomial;
}

} // namespace polycalc
