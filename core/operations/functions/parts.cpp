#include "core/algebra/dense_polynomial.h"
#include "core/operations/functions/functions.h"
#include "core/presentation/values.h"
#include <utility>

namespace polycalc {
namespace {

void push(ExpressionBuilder& builder, const Rational& number) {
    builder.copy(expressionOf(number).root());
}

/// P with rational coefficients. If some of its own are not, each term has its position, from 1, in their place.
class Skeleton {
public:
    explicit Skeleton(Calculation& calculation) : m_polynomial(calculation.polynomial(0)) {
        if (hasGenerators(m_polynomial)) {
            for (const auto& [coefficient, monomial] : collectedTermsOf(std::exchange(m_polynomial, {}))) {
                m_coefficients.push_back(calculation.shown(coefficient));
                m_polynomial += std::ssize(m_coefficients) * monomial;
            }
        }
    }

    const Polynomial& polynomial() const { return m_polynomial; }

    void pushCoefficient(ExpressionBuilder& builder, const Rational& own) const {
        m_coefficients.empty()
            ? push(builder, own)
            : builder.copy(m_coefficients[static_cast<std::size_t>(own.toInteger().value_or(1) - 1)].root());
    }

private:
    Polynomial m_polynomial;
    std::vector<Expression> m_coefficients;
};

Answer listAnswer(ExpressionBuilder& builder) {
    builder.combine(Kind::List, builder.height());
    return Calculation::answer({}, builder.finish());
}

void pushPowers(ExpressionBuilder& builder, const std::vector<Variable>& variables,
                const std::vector<Exponent>& exponents) {
    const std::size_t height = builder.height();
    for (std::size_t index = 0; index < exponents.size(); ++index) {
        if (exponents[index] > 0) {
            builder.leaf(Kind::Variable, variables[index].name());
            push(builder, exponents[index]);
            builder.combine(Kind::Tuple, 2);
        }
    }
    builder.combine(Kind::List, builder.height() - height);
}

} // namespace

Answer operations::leadingCoefficient(Calculation& calculation) {
    return calculation.answer(leadingTermOf(calculation.polynomial(0)).coefficient);
}

Answer operations::leadingTerm(Calculation& calculation) {
    return calculation.answer(leadingTermOf(calculation.polynomial(0)).value());
}

Answer operations::rest(Calculation& calculation) {
    return calculation.answer(calculation.polynomial(0) - leadingTermOf(calculation.polynomial(0)).value());
}

Answer operations::coefficients(Calculation& calculation) {
    const Skeleton skeleton(calculation);
    const DensePolynomial dense(skeleton.polynomial());
    ExpressionBuilder builder;
    builder.leaf(Kind::Number, "0");
    const auto zero = builder.pop();
    for (Exponent power = dense.degree(); power >= 0 && !dense.isZero(); --power) {
        const Rational coefficient = dense.coefficient(power);
        coefficient.isZero() ? builder.push(zero) : skeleton.pushCoefficient(builder, coefficient);
    }
    return listAnswer(builder);
}

Answer operations::terms(Calculation& calculation) {
    const Skeleton skeleton(calculation);
    const Polynomial& polynomial = skeleton.polynomial();
    const bool inXAlone = polynomial.isConstant() || polynomial.variables() == std::vector{Variable("x")};
    ExpressionBuilder builder;
    std::vector<Exponent> exponents;
    for (std::size_t term = 0; term < polynomial.termCount(); ++term) {
        polynomial.getExponents(term, exponents);
        if (inXAlone) {
            push(builder, exponents.empty() ? 0 : exponents.front());
        }
        skeleton.pushCoefficient(builder, polynomial.coefficient(term));
        if (!inXAlone) {
            pushPowers(builder, polynomial.variables(), exponents);
        }
        builder.combine(Kind::Tuple, 2);
    }
    return listAnswer(builder);
}

} // namespace polycalc
