#include "core/algebra/dense_polynomial.h"

#include "core/algebra/backend/sparse.h"
#include "core/algebra/polynomial_builder.h"
#include "core/base/limits.h"

namespace polycalc {

using backend::Dense;
using backend::raw;

namespace {

const Variable& someVariable() {
    static const Variable x("x");
    return x;
}

Dense denseOf(const Polynomial& polynomial) {
    if (polynomial.variables().size() > 1) {
        fail(ErrorCode::NotApplicable, Message("several-variables", "This needs a polynomial in one variable."));
    }
    if (polynomial.degree() > limits::denseDegree) {
        failPast(Limit::DenseDegree);
    }
    Dense dense;
    fmpq_mpoly_get_fmpq_poly(dense, polynomial.backendValue(), 0, polynomial.backendValue().context());
    return dense;
}

Polynomial sparseOf(const std::vector<Rational>& coefficients) {
    PolynomialBuilder builder;
    Exponent power = 0;
    for (const Rational& coefficient : coefficients) {
        builder.multiplyBy(someVariable().name(), power++);
        builder.endTerm(coefficient);
    }
    return builder.finish();
}

template <typename Function, typename... Arguments>
DensePolynomial resultOf(Function function, const Arguments&... arguments) {
    Dense result;
    function(result, arguments...);
    return DensePolynomial(std::move(result));
}

} // namespace

DensePolynomial::DensePolynomial() : DensePolynomial(Dense()) {}

DensePolynomial::DensePolynomial(const std::vector<Rational>& coefficients) : DensePolynomial(sparseOf(coefficients)) {}

DensePolynomial::DensePolynomial(const Polynomial& polynomial) : DensePolynomial(denseOf(polynomial)) {}

DensePolynomial::DensePolynomial(Dense&& value) : m_value(std::make_shared<const Dense>(std::move(value))) {}

bool DensePolynomial::isZero() const {
    return (*m_value)->length == 0;
}

Exponent DensePolynomial::degree() const {
    return isZero() ? 0 : (*m_value)->length - 1;
}

Rational DensePolynomial::coefficient(Exponent power) const {
    Rational value;
    if (power >= 0) {
        fmpq_poly_get_coeff_fmpq(raw(value), *m_value, power);
    }
    return value;
}

DensePolynomial DensePolynomial::rest() const {
    return resultOf(fmpq_poly_set_trunc, *m_value, degree());
}

DensePolynomial DensePolynomial::withTerm(Exponent n, const Rational& b) const {
    return DensePolynomial(Polynomial().withTerm(n, b)) + *this;
}

DensePolynomial DensePolynomial::derivative() const {
    return resultOf(fmpq_poly_derivative, *m_value);
}

Rational DensePolynomial::evaluate(const Rational& value) const {
    requireRoomFor(1, value.digitCount() * static_cast<double>(degree()));
    Rational result;
    if (value.isInteger()) {
        fmpq_poly_evaluate_fmpz(raw(result), *m_value, &raw(value)->num);
    } else {
        fmpq_poly_evaluate_fmpq(raw(result), *m_value, raw(value));
    }
    return result;
}

Polynomial DensePolynomial::in(const Variable& variable) const {
    return resultIn(std::make_shared<const backend::Ring>(std::vector{variable}), fmpq_mpoly_set_fmpq_poly, *m_value,
                    0);
}

DensePolynomial operator+(const DensePolynomial& left, const DensePolynomial& right) {
    return resultOf(fmpq_poly_add, *left.m_value, *right.m_value);
}

DensePolynomial operator-(const DensePolynomial& left, const DensePolynomial& right) {
    return resultOf(fmpq_poly_sub, *left.m_value, *right.m_value);
}

DensePolynomial operator*(const DensePolynomial& left, const DensePolynomial& right) {
    // The sparse product picks the dense algorithm by itself, and has the size check and the verification.
    return DensePolynomial(left.in(someVariable())*right.in(someVariable()));
}

bool operator==(const DensePolynomial& left, const DensePolynomial& right) {
    return fmpq_poly_equal(*left.m_value, *right.m_value) != 0;
}

std::ostream& operator<<(std::ostream& stream, const DensePolynomial& polynomial) {
    return stream << polynomial.in(someVariable());
}

} // namespace polycalc
