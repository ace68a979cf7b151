#include "core/algebra/rational_function.h"

#include "core/algebra/division.h"
#include "core/base/error.h"

namespace polycalc {

RationalFunction::RationalFunction(const Polynomial& numerator, const Polynomial& denominator) {
    if (denominator.isZero()) {
        failDivisionByZero();
    }
    const CommonDivisor split = splitCommonDivisor(numerator, denominator);
    *this = coprime(split.left, split.right);
}

const Polynomial& RationalFunction::one() {
    static const Polynomial value = 1;
    return value;
}

RationalFunction RationalFunction::coprime(const Polynomial& numerator, const Polynomial& denominator) {
    RationalFunction result(numerator / denominator.content());
    if (!numerator.isZero()) {
        result.m_denominator = denominator.primitivePart();
    }
    return result;
}

RationalFunction RationalFunction::derivative(const Variable& variable) const {
    if (isPolynomial()) {
        return m_numerator.derivative(variable);
    }
    const CommonDivisor split = splitCommonDivisor(m_denominator, m_denominator.derivative(variable));
    return {m_numerator.derivative(variable) * split.left - m_numerator * split.right, m_denominator * split.left};
}

RationalFunction operator+(const RationalFunction& left, const RationalFunction& right) {
    if (left.isPolynomial() && right.isPolynomial()) {
        return left.m_numerator + right.m_numerator;
    }
    // Only a factor that the denominators share can cancel.
    const CommonDivisor below = splitCommonDivisor(left.m_denominator, right.m_denominator);
    const CommonDivisor across =
        splitCommonDivisor(left.m_numerator * below.right + right.m_numerator * below.left, below.divisor);
    return RationalFunction::coprime(across.left, across.right * below.left * below.right);
}

RationalFunction operator*(const RationalFunction& left, const RationalFunction& right) {
    if (left.isPolynomial() && right.isPolynomial()) {
        return left.m_numerator * right.m_numerator;
    }
    const CommonDivisor down = splitCommonDivisor(left.m_numerator, right.m_denominator);
    const CommonDivisor up = splitCommonDivisor(right.m_numerator, left.m_denominator);
    return RationalFunction::coprime(down.left * up.left, down.right * up.right);
}

RationalFunction operator/(const RationalFunction& left, const RationalFunction& right) {
    return left * RationalFunction::coprime(right.m_denominator, right.m_numerator);
}

RationalFunction pow(const RationalFunction& base, Exponent exponent) {
    if (exponent < 0) {
        return pow(RationalFunction::coprime(base.m_denominator, base.m_numerator), -exponent);
    }
    return RationalFunction::coprime(pow(base.m_numerator, exponent), pow(base.m_denominator, exponent));
}

} // namespace polycalc
