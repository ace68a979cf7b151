#include "core/algebra/resultant.h"

#include "core/algebra/backend/sparse.h"
#include "core/algebra/bezout_matrix.h"
#include "core/algebra/dense_polynomial.h"
#include "core/algebra/division.h"
#include "core/algebra/modular/dense_resultant.h"
#include "core/algebra/size_estimate.h"
#include "core/algebra/verification.h"
#include "core/base/limits.h"

namespace polycalc {
namespace {

Polynomial denseResultant(const Polynomial& left, const Polynomial& right) {
    Rational value;
    fmpq_poly_resultant(backend::raw(value), DensePolynomial(left).backendValue(),
                        DensePolynomial(right).backendValue());
    return value;
}

Polynomial sparseResultant(const Polynomial& left, const Polynomial& right, const Variable& variable,
                           const backend::SharedRing& ring) {
    const auto index = ring->indexOf(variable);
    if (!index) {
        throw AlgorithmFailed();
    }
    return resultIn(ring, fmpq_mpoly_resultant, backend::InRing(left, ring), backend::InRing(right, ring), *index);
}

} // namespace

Polynomial resultant(const Polynomial& left, const Polynomial& right, const Variable& variable) {
    if (left.isZero() || right.isZero()) {
        return {};
    }
    if (!left.mentions(variable) || !right.mentions(variable)) {
        return pow(left, right.degree(variable)) * pow(right, left.degree(variable));
    }
    if (std::max(left.degree(variable), right.degree(variable)) > limits::factoringDegree) {
        failPast(Limit::FactoringDegree);
    }
    try {
        requireRoomForResultant(left, right, variable);
    } catch (const Failure&) {
        // With a common factor, all the large products cancel.
        if (!isResultant({}, left, right, variable)) {
            throw;
        }
    }
    const auto ring = backend::commonRing(left, right);
    std::vector<std::function<Polynomial()>> algorithms;
    if (suitsResultantByInterpolation(left, right, variable)) {
        algorithms.emplace_back([&] { return resultantByInterpolation(left, right, variable); });
    } else if (suitsResultantByMinors(left, right, variable)) {
        algorithms.emplace_back([&] { return resultantByMinors(left, right, variable); });
    }
    if (ring->variables().size() == 1) {
        algorithms.emplace_back([&] { return denseResultant(left, right); });
    }
    for (const std::size_t places : {0U, 1U}) {
        algorithms.emplace_back(
            [&, places] { return sparseResultant(left, right, variable, backend::rotated(ring, places)); });
    }
    return verified(algorithms, [&](const Polynomial& value) { return isResultant(value, left, right, variable); });
}

Polynomial discriminant(const Polynomial& polynomial, const Variable& variable) {
    const Exponent degree = polynomial.degree(variable);
    if (degree == 0) {
        fail(ErrorCode::NotApplicable,
             Message("constant-discriminant", "A polynomial with no %1 in it has no discriminant.")
                 .with(variable.name()));
    }
    const Polynomial multiple = resultant(polynomial, polynomial.derivative(variable), variable);
    const Polynomial value = divide(multiple, polynomial.coefficientsIn(variable).front().second).quotient;
    return degree % 4 < 2 ? value : -value;
}

} // namespace polycalc
