#include "core/evaluation/domain.h"

#include "core/algebra/resultant.h"
#include "core/base/error.h"
#include "core/evaluation/budget.h"
#include "core/presentation/radicals.h"
#include "core/presentation/values.h"

#include <ranges>

namespace polycalc {
namespace {

std::optional<Rational> rationalRootOf(const RationalFunction& radicand, const Rational& index) {
    const auto whole = index.toInteger();
    return whole && *whole > 0 && radicand.isConstant() ? exactRoot(radicand.numerator().content(), *whole)
                                                        : std::nullopt;
}

void requireScalar(const RationalFunction& radicand) {
    if (!isScalar(radicand)) {
        fail(ErrorCode::NotPolynomial,
             Message("variable-root", "A root of a variable, or an exponent that is not whole, is not a polynomial."));
    }
}

[[noreturn]] void failIrrational() {
    fail(ErrorCode::NotApplicable, Message("irrational", "Only a rational number can stand here."));
}

[[noreturn]] void failModular() {
    fail(ErrorCode::NotApplicable,
         Message("radical-modulo",
                 "Modulo a prime there are only whole numbers and fractions: no roots, and no imaginary unit."));
}

} // namespace

Expression Domain::shown(const RationalFunction& value, TermOrder order) const {
    return expressionOf(value, order);
}

RationalFunction Domain::root(const RationalFunction& radicand, const Rational& index) {
    requireScalar(radicand);
    const auto value = rationalRootOf(radicand, index);
    if (!value) {
        failIrrational();
    }
    return Polynomial(*value);
}

RationalFunction Domain::absolute(const RationalFunction& value) {
    if (!value.isConstant() || !field().characteristic().isZero()) {
        fail(ErrorCode::NotPolynomial, Message("variable-absolute", "An absolute value is not a polynomial."));
    }
    return Polynomial(abs(value.numerator().content()));
}

RationalFunction Domain::symbol(Kind kind) {
    if (kind == Kind::ImaginaryUnit) {
        failIrrational();
    }
    fail(ErrorCode::Syntax, Message("not-a-value", "A point or a list cannot stand here."));
}

RationalFunction Domain::trigonometric(Kind /*kind*/, const Rational& /*turn*/) {
    failIrrational();
}

Domain& rationals() {
    static Domain domain;
    return domain;
}

Expression Radicals::shown(const RationalFunction& value, TermOrder order) const {
    return expressionOf(value, m_field, order);
}

RationalFunction Radicals::root(const RationalFunction& radicand, const Rational& index) {
    requireScalar(radicand);
    if (index.isZero()) {
        fail(ErrorCode::NotApplicable, Message("zeroth-root", "The index of a root cannot be 0."));
    }
    if (index > limits::exponent) {
        failPast(Limit::FieldDegree);
    }
    return m_field.root(radicand.numerator(), index.toInteger().value_or(1));
}

RationalFunction Radicals::absolute(const RationalFunction& value) {
    const Polynomial& number = value.numerator();
    if (!isScalar(value)) {
        return Domain::absolute(value);
    }
    return m_field.isReal(number) ? m_field.sign(number) * number
                                  : m_field.root(m_field.reduced(number * m_field.conjugate(number)), 2);
}

RationalFunction Radicals::symbol(Kind kind) {
    return kind == Kind::ImaginaryUnit ? m_field.imaginaryUnit() : Domain::symbol(kind);
}

RationalFunction Radicals::trigonometric(Kind kind, const Rational& turn) {
    return kind == Kind::Cosine ? m_field.cosine(turn) : m_field.sine(turn);
}

RationalFunction Residues::root(const RationalFunction& /*radicand*/, const Rational& /*index*/) {
    failModular();
}

RationalFunction Residues::symbol(Kind kind) {
    if (kind == Kind::ImaginaryUnit) {
        failModular();
    }
    return Domain::symbol(kind);
}

RationalFunction Residues::trigonometric(Kind /*kind*/, const Rational& /*turn*/) {
    failModular();
}

RationalFunction FormalRoots::root(const RationalFunction& radicand, const Rational& index) {
    const auto value = rationalRootOf(radicand, index);
    return value ? Polynomial(*value) : adjoin(radicand, index);
}

RationalFunction FormalRoots::absolute(const RationalFunction& value) {
    return root(value * value, 2);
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
