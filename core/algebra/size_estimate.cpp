#include "core/algebra/size_estimate.h"

#include "core/algebra/backend/sparse.h"
#include "core/base/limits.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace polycalc {
namespace {

constexpr double digitsPerBit = 0.30103;

/// The exponents that occur: from `low` to `high`, in steps of `stride`.
struct Range {
    double low = 0;
    double high = 0;
    Exponent stride = 0;

    double steps() const { return stride == 0 ? 0 : (high - low) / static_cast<double>(stride); }

    /// Becomes the range of a product with a power of the other.
    void multiply(const Range& other, double times) {
        low += other.low * times;
        high += other.high * times;
        stride = std::gcd(stride, other.stride);
    }
};

/// One for each variable, and last the total degree's.
std::vector<Range> rangesOf(const Polynomial& polynomial) {
    std::vector<Exponent> first;
    std::vector<Exponent> exponents;
    polynomial.getExponents(0, first);
    std::vector<Range> ranges(first.size() + 1, {.low = HUGE_VAL});
    for (std::size_t term = 0; term < polynomial.termCount(); ++term) {
        polynomial.getExponents(term, exponents);
        double total = 0;
        for (std::size_t index = 0; index < exponents.size(); ++index) {
            const auto exponent = static_cast<double>(exponents[index]);
            Range& range = ranges[index];
            range = {std::min(range.low, exponent), std::max(range.high, exponent),
                     std::gcd(range.stride, exponents[index] - first[index])};
            total += exponent;
        }
        ranges.back() = {std::min(ranges.back().low, total), std::max(ranges.back().high, total), 1};
    }
    return ranges;
}

double termsOf(const Polynomial& polynomial) {
    return static_cast<double>(polynomial.termCount());
}

/// The digits of the sum of all coefficients' sizes, which bounds those of a product's.
double digitsOf(const Polynomial& polynomial) {
    const fmpz_mpoly_struct* terms = polynomial.backendValue()->zpoly;
    backend::Integer sum;
    for (slong term = 0; term < terms->length; ++term) {
        (fmpz_sgn(terms->coeffs + term) < 0 ? fmpz_sub : fmpz_add)(sum, sum, terms->coeffs + term);
    }
    return backend::log2Of(sum) * digitsPerBit + polynomial.content().digitCount();
}

double bytesPerTerm(double digits, double variables, double degree) {
    return digits + 4 + std::max(variables, 4 * std::min(variables, degree));
}

/// The least of three bounds: by the box of exponents, by the total degree, and by the band of total degrees.
double termsByExponents(const std::map<Variable, Range>& ranges, const Range& total) {
    double box = 1;
    double free = 0;
    double fixedDegree = 0;
    Exponent stride = 0;
    for (const auto& [variable, range] : ranges) {
        box *= range.steps() + 1;
        free += range.stride > 0 ? 1 : 0;
        fixedDegree += range.low;
        stride = std::gcd(stride, range.stride);
    }
    if (stride == 0) {
        return 1;
    }
    const double degree = (total.high - fixedDegree) / static_cast<double>(stride);
    const double band = (total.high - total.low) / static_cast<double>(stride) + 1;
    return std::min({box, monomialCount(free, degree), band * monomialCount(free - 1, degree)});
}

/// log₁₀ of the Euclidean length of the coefficients, once they are coprime integers.
double digitsOfNorm(const Polynomial& polynomial) {
    const fmpz_mpoly_struct* terms = polynomial.backendValue()->zpoly;
    backend::Integer squares;
    _fmpz_vec_dot(squares, terms->coeffs, terms->coeffs, terms->length);
    return backend::log2Of(squares) / 2 * digitsPerBit;
}

} // namespace

void requireRoomForProduct(const std::vector<PolynomialPower>& powers) {
    double terms = 1;
    double digits = 0;
    std::map<std::string_view, Rational> degrees;
    for (const auto& [base, exponent] : powers) {
        const auto times = std::abs(static_cast<double>(exponent));
        terms *= monomialCount(termsOf(base) - 1, times);
        digits += digitsOf(base) * times;
        const std::vector<slong> own = base.backendValue().degrees();
        for (std::size_t index = 0; index < own.size(); ++index) {
            Rational& degree = degrees[base.variables()[index].name()];
            degree += Rational(own[index]) * exponent;
            if (degree > limits::exponent) {
                failPast(Limit::ExponentSize);
            }
        }
    }
    const auto variables = static_cast<double>(degrees.size());
    if (terms <= limits::resultTerms && terms * bytesPerTerm(digits, variables, variables) <= limits::resultBytes) {
        return;
    }
    std::map<Variable, Range> ranges;
    Range total;
    for (const auto& [base, exponent] : powers) {
        const std::vector<Range> own = rangesOf(base);
        for (std::size_t index = 0; index + 1 < own.size(); ++index) {
            ranges[base.variables()[index]].multiply(own[index], static_cast<double>(exponent));
        }
        total.multiply(own.back(), static_cast<double>(exponent));
    }
    terms = std::min(terms, termsByExponents(ranges, total));
    requireRoomFor(terms, terms * bytesPerTerm(digits, variables, total.high));
}

void requireRoomForResultant(const Polynomial& left, const Polynomial& right, const Variable& variable) {
    const Exponent leftDegree = left.degree(variable);
    const Exponent rightDegree = right.degree(variable);
    // Of the products in Sylvester's determinant, these two always count. A bound on all would refuse far too much.
    const auto a = left.coefficientsIn(variable);
    const auto b = right.coefficientsIn(variable);
    if (b.back().first == 0) {
        requireRoomForProduct({{a.front().second, rightDegree}, {b.back().second, leftDegree}});
    }
    if (a.back().first == 0) {
        requireRoomForProduct({{a.back().second, rightDegree}, {b.front().second, leftDegree}});
    }
    if (left.variables().size() == 1 && right.variables().size() == 1) { // Hadamard's bound
        requireRoomFor(1, digitsOfNorm(left) * static_cast<double>(rightDegree) +
                              digitsOfNorm(right) * static_cast<double>(leftDegree));
    }
}

void requireRoomForGcd(const Polynomial& left, const Polynomial& right) {
    if (left.termCount() <= 1 || right.termCount() <= 1 ||
        std::max(left.wideDegree(), right.wideDegree()) <= limits::denseDegree) {
        return;
    }
    const std::vector<Range> leftRanges = rangesOf(left);
    const std::vector<Range> rightRanges = rangesOf(right);
    for (std::size_t index = 0; index < left.variables().size(); ++index) {
        if (const auto other = right.backendValue().ring()->indexOf(left.variables()[index])) {
            const Range& a = leftRanges[index];
            const Range& b = rightRanges[static_cast<std::size_t>(*other)];
            const Range both{0, std::max(a.high - a.low, b.high - b.low), std::gcd(a.stride, b.stride)};
            if (a.stride > 0 && b.stride > 0 && both.steps() > limits::denseDegree) {
                failPast(Limit::DenseDegree);
            }
        }
    }
}

} // namespace polycalc
