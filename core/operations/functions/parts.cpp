#include "core/algebra/dense_polynomial.h"
#include "core/operations/functions/functions.h"
#include "core/presentation/values.h"

namespace polycalc {
namespace {

void push(ExpressionBuilder& builder, const Rational& number) {
    builder.copy(expressionOf(number).root());
}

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
    return calculation.answer(Polynomial(calculation.polynomial(0).leadingCoefficient()));
}

Answer operations::leadingTerm(Calculation& calculation) {
    return calculation.answer(calculation.polynomial(0).leadingTerm());
}

Answer operations::rest(Calculation& calculation) {
    return calculation.answer(calculation.polynomial(0).rest());
}

Answer operations::coefficients(Calculation& calculation) {
    const DensePolynomial dense(calculation.polynomial(0));
    ExpressionBuilder builder;
    builder.leaf(Kind::Number, "0");
    const auto zero = builder.pop();
    for (Exponent power = dense.degree(); power >= 0 && !dense.isZero(); --power) {
        const Rational coefficient = dense.coefficient(power);
        coefficient.isZero() ? builder.push(zero) : push(builder, coefficient);
    }
    return listAnswer(builder);
}

Answer operations::terms(Calculation& calculation) {
    const Polynomial& polynomial = calculation.polynomial(0);
    const bool inXAlone = polynomial.isConstant() || polynomial.variables() == std::vector{Variable("x")};
    ExpressionBuilder builder;
    std::vector<Exponent> exponents;
    for (std::size_t term = 0; term < polynomial.termCount(); ++term) {
        polynomial.getExponents(term, exponents);
        if (inXAlone) {
            push(builder, exponents.empty() ? 0 : exponents.front());
        }
        push(builder, polynomial.coefficient(term));
        if (!inXAlone) {
            pushPowers(builder, polynomial.variables(), exponents);
        }
        builder.combine(Kind::Tuple, 2);
    }
    return listAnswer(builder);
}

} // namespace polycalc
