#include "core/algebra/modular/dense_resultant.h"

#include "core/algebra/modular/box.h"
#include "core/algebra/modular/euclid.h"
#include "core/algebra/polynomial_builder.h"
#include "core/algebra/verification.h"
#include "core/base/limits.h"

#include <array>
#include <map>
#include <numeric>
#include <set>

namespace polycalc {

using backend::Residues;

namespace {

/// An operand's primitive part, by the powers of the variable that is to go.
class Eliminand {
public:
    Eliminand(const Polynomial& polynomial, const Variable& variable)
        : m_degree(static_cast<std::size_t>(polynomial.degree(variable))), m_content(polynomial.content()),
          m_coefficients(polynomial.primitivePart().coefficientsIn(variable)) {}

    const Rational& content() const { return m_content; }

    /// Of the Euclidean length of a row in Sylvester's matrix, wherever the other variables have the size 1.
    double bitsOfRow() const {
        backend::Integer squares;
        backend::Integer largest;
        backend::Integer sum;
        for (const auto& [power, coefficient] : m_coefficients) {
            const backend::Sparse& terms = coefficient.backendValue();
            fmpz_mpoly_heights(largest, sum, terms->zpoly, terms.context()->zctx);
            fmpz_mul(sum, sum, fmpq_numref(terms->content));
            fmpz_addmul(squares, sum, sum);
        }
        return backend::log2Of(squares) / 2;
    }

    /// The polynomials in the variable at all points, one after the other.
    Residues valuesAt(backend::BoxPoints& points, std::size_t count) const {
        Residues table(count * (m_degree + 1));
        for (const auto& [power, coefficient] : m_coefficients) {
            const Residues values = points.valuesOf(coefficient);
            for (std::size_t point = 0; point < count; ++point) {
                table[point * (m_degree + 1) + static_cast<std::size_t>(power)] = values[point];
            }
        }
        return table;
    }

    void getAt(std::size_t point, const Residues& table, Residues& polynomial) const {
        const auto row = std::span(table).subspan(point * (m_degree + 1), m_degree + 1);
        if (row.back() == 0) {
            throw AlgorithmFailed();
        }
        polynomial.assign(row.begin(), row.end());
    }

private:
    std::size_t m_degree;
    Rational m_content;
    std::vector<std::pair<Exponent, Polynomial>> m_coefficients;
};

double degreeOf(const Polynomial& polynomial, const Variable& variable) {
    return static_cast<double>(polynomial.degree(variable));
}

/// The range of the terms' total degrees, if the variable has this weight and all others 1.
std::pair<double, double> weightedDegreesOf(const Polynomial& polynomial, const Variable& variable, double weight) {
    std::pair range(HUGE_VAL, 0.0);
    std::vector<Exponent> exponents;
    for (std::size_t term = 0; term < polynomial.termCount(); ++term) {
        polynomial.getExponents(term, exponents);
        double degree = 0;
        for (std::size_t index = 0; index < exponents.size(); ++index) {
            degree += (polynomial.variables()[index] == variable ? weight : 1) * static_cast<double>(exponents[index]);
        }
        range = {std::min(range.first, degree), std::max(range.second, degree)};
    }
    return range;
}

/// Bounds on the total degrees of the resultant's terms, after Bézout. They meet if the operands are homogeneous.
std::pair<double, double> degreesOfResultant(const Polynomial& left, const Polynomial& right,
                                             const Variable& variable) {
    const double m = degreeOf(left, variable);
    const double n = degreeOf(right, variable);
    std::pair range(0.0, HUGE_VAL);
    for (const double weight : {0, 1}) {
        const auto [leftLow, leftHigh] = weightedDegreesOf(left, variable, weight);
        const auto [rightLow, rightHigh] = weightedDegreesOf(right, variable, weight);
        range = {std::max(range.first, n * leftLow + m * rightLow - weight * m * n),
                 std::min(range.second, n * leftHigh + m * rightHigh - weight * m * n)};
    }
    return range;
}

/// A homogeneous resultant is known from its values where one variable is 1, so its box does without that one.
struct ResultantShape {
    ResultantShape(const Polynomial& left, const Polynomial& right, const Variable& variable)
        : others(backend::commonRing(left, right)->variables()) {
        std::erase(others, variable);
        const auto [lowest, highest] = degreesOfResultant(left, right, variable);
        degree = highest;
        if (lowest == highest && highest < backend::longestTransform && !others.empty()) {
            omitted = others.back();
            others.pop_back();
        }
    }

    Polynomial withoutOmitted(const Polynomial& polynomial) const {
        return omitted ? polynomial.evaluate({{*omitted, 1}}) : polynomial;
    }

    Polynomial withOmitted(const Polynomial& polynomial) const {
        if (!omitted) {
            return polynomial;
        }
        PolynomialBuilder builder;
        std::vector<Exponent> exponents;
        for (std::size_t term = 0; term < polynomial.termCount(); ++term) {
            polynomial.getExponents(term, exponents);
            auto missing = static_cast<Exponent>(degree);
            for (std::size_t index = 0; index < exponents.size(); ++index) {
                builder.multiplyBy(polynomial.variables()[index].name(), exponents[index]);
                missing -= exponents[index];
            }
            builder.multiplyBy(omitted->name(), missing);
            builder.endTerm(polynomial.coefficient(term));
        }
        return builder.finish();
    }

    std::vector<Variable> others;
    std::optional<Variable> omitted;
    double degree = 0;
};

backend::ExponentBox boxOfResultant(const Polynomial& left, const Polynomial& right, const Variable& variable,
                                    const ResultantShape& shape) {
    const double total = std::min<double>(shape.degree, backend::longestTransform);
    return {std::make_shared<const backend::Ring>(shape.others), [&](const Variable& other) {
                return static_cast<Exponent>(std::min(total, degreeOf(right, variable) * degreeOf(left, other) +
                                                                 degreeOf(left, variable) * degreeOf(right, other)));
            }};
}

/// A bound on the resultant's terms. Each is a product of n monomials in the other variables on the left and m on the
/// right, and its exponents go in the same strides as theirs.
double mostTermsOfResultant(const Polynomial& left, const Polynomial& right, const Variable& variable, double box) {
    std::map<Variable, Exponent> strides;
    const auto productsOf = [&](const Polynomial& operand, double factors) {
        std::set<std::vector<Exponent>> monomials;
        std::vector<Exponent> exponents;
        for (std::size_t term = 0; term < operand.termCount(); ++term) {
            operand.getExponents(term, exponents);
            for (std::size_t index = 0; const Variable& each : operand.variables()) {
                Exponent& exponent = exponents[index++];
                exponent = each == variable ? 0 : exponent;
                strides[each] = std::gcd(strides[each], exponent);
            }
            monomials.insert(exponents);
        }
        return monomialCount(static_cast<double>(monomials.size() - 1), factors);
    };
    const double products = productsOf(left, degreeOf(right, variable)) * productsOf(right, degreeOf(left, variable));
    for (const auto& [each, stride] : strides) {
        box /= static_cast<double>(std::max<Exponent>(stride, 1));
    }
    return std::min(products, box);
}

} // namespace

bool suitsResultantByInterpolation(const Polynomial& left, const Polynomial& right, const Variable& variable) {
    constexpr double fewTerms = 30;
    constexpr double highestDegree = 20'000; // from there on, FLINT's half-gcd is quicker than Euclid
    constexpr double largestTable = 1 << 25;
    constexpr double maxGaps = 10;
    const double m = degreeOf(left, variable);
    const double n = degreeOf(right, variable);
    const auto terms = static_cast<double>(left.termCount() + right.termCount());
    if (terms < std::max(fewTerms, (m + n) / 3) || std::min(m, n) < 2 || m + n > 2 * highestDegree ||
        std::max(backend::bitsOf(left), backend::bitsOf(right)) > backend::longestModularInteger) {
        return false;
    }
    const ResultantShape shape(left, right, variable);
    const backend::ExponentBox box = boxOfResultant(left, right, variable, shape);
    return box.size() * (m + n) <= largestTable &&
           box.size() <= maxGaps * monomialCount(static_cast<double>(shape.others.size()), shape.degree) &&
           box.size() <= maxGaps * mostTermsOfResultant(left, right, variable, box.size());
}

Polynomial resultantByInterpolation(const Polynomial& left, const Polynomial& right, const Variable& variable) {
    const ResultantShape shape(left, right, variable);
    const backend::ExponentBox box = boxOfResultant(left, right, variable, shape);
    const Eliminand a(shape.withoutOmitted(left), variable);
    const Eliminand b(shape.withoutOmitted(right), variable);
    const auto image = [&](const backend::Montgomery& arithmetic) {
        backend::BoxPoints points(box, arithmetic);
        const std::array tables = {a.valuesAt(points, box.length()), b.valuesAt(points, box.length())};
        Residues numerators(box.length());
        Residues denominators(box.length());
        std::array<Residues, 2> operands;
        for (std::size_t point = 0; point < numerators.size(); ++point) {
            a.getAt(point, tables[0], operands[0]);
            b.getAt(point, tables[1], operands[1]);
            const backend::ModularFraction value = resultantModulo(operands[0], operands[1], arithmetic);
            numerators[point] = value.numerator;
            denominators[point] = value.denominator;
        }
        return points.coefficientsOf(quotientsOf(std::move(numerators), denominators, arithmetic));
    };
    // Hadamard's bound holds for the coefficients too (Goldstein and Graham).
    const double bits = degreeOf(right, variable) * a.bitsOfRow() + degreeOf(left, variable) * b.bitsOfRow() + 1;
    return shape.withOmitted(
        box.polynomialOf(backend::integersFrom(image, bits),
                         pow(a.content(), right.degree(variable)) * pow(b.content(), left.degree(variable))));
}

} // namespace polycalc
