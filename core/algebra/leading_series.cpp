#include "core/algebra/leading_series.h"

#include "core/algebra/backend/modular_evaluator.h"
#include "core/algebra/verification.h"
#include "core/base/error.h"

#include <algorithm>

namespace polycalc {
namespace {

constexpr std::size_t maxTerms = 32;

/// How far a degree lies below the top one, but no further than `limit`.
std::size_t depthOf(const Rational& degree, const Rational& top, std::size_t limit) {
    return std::min(static_cast<std::size_t>((top - degree).toInteger().value_or(maxTerms)), limit);
}

} // namespace

LeadingArithmetic::LeadingArithmetic(std::optional<Variable> variable)
    : m_variable(std::move(variable)), m_evaluator(std::make_shared<const backend::ModularEvaluator>()) {}

LeadingSeries LeadingArithmetic::seriesOf(const Polynomial& polynomial) const {
    if (polynomial.isZero()) {
        return {};
    }
    LeadingSeries series{m_variable ? polynomial.degree(*m_variable) : polynomial.wideDegree(),
                         std::vector<ulong>(maxTerms)};
    m_evaluator->forEachTerm(
        polynomial, 0, polynomial.termCount(), [&](const std::vector<Exponent>& exponents, ulong value) {
            Rational degree;
            for (std::size_t index = 0; index < exponents.size(); ++index) {
                degree += !m_variable || polynomial.variables()[index] == *m_variable ? exponents[index] : 0;
            }
            if (const std::size_t depth = depthOf(degree, series.degree, maxTerms); depth < maxTerms) {
                series.coefficients[depth] = m_evaluator->sum(series.coefficients[depth], value);
            }
        });
    if (series.coefficients.front() == 0) {
        detail::failEveryAlgorithm();
    }
    return series;
}

LeadingSeries LeadingArithmetic::seriesOf(const RationalFunction& function) const {
    const LeadingSeries numerator = seriesOf(function.numerator());
    return function.isPolynomial() ? numerator : product(numerator, power(seriesOf(function.denominator()), -1));
}

LeadingSeries LeadingArithmetic::product(const LeadingSeries& left, const LeadingSeries& right) const {
    const slong known = std::min(std::ssize(left.coefficients), std::ssize(right.coefficients));
    if (known == 0) {
        return {};
    }
    LeadingSeries result{left.degree + right.degree, std::vector<ulong>(static_cast<std::size_t>(known))};
    _nmod_poly_mullow(result.coefficients.data(), left.coefficients.data(), known, right.coefficients.data(), known,
                      known, m_evaluator->modulus());
    return result;
}

LeadingSeries LeadingArithmetic::power(const LeadingSeries& base, Exponent exponent) const {
    if (exponent < 0) {
        if (base.isZero()) {
            failDivisionByZero();
        }
        const slong known = std::ssize(base.coefficients);
        LeadingSeries inverse{-base.degree, base.coefficients};
        _nmod_poly_inv_series(inverse.coefficients.data(), base.coefficients.data(), known, known,
                              m_evaluator->modulus());
        return power(inverse, -exponent);
    }
    if (exponent <= 1) {
        return exponent == 1 ? base : seriesOf(Polynomial(1));
    }
    const LeadingSeries even = power(product(base, base), exponent / 2);
    return exponent % 2 == 0 ? even : product(even, base);
}

std::optional<LeadingSeries> LeadingArithmetic::sum(const std::vector<LeadingSeries>& terms) const {
    const auto highest = std::ranges::max_element(
        terms, {}, [](const LeadingSeries& term) { return std::pair(!term.isZero(), term.degree); });
    if (highest == terms.end() || highest->isZero()) {
        return LeadingSeries();
    }
    std::vector<ulong> sums(maxTerms);
    for (const LeadingSeries& term : terms) {
        if (term.isZero()) {
            continue;
        }
        const std::size_t depth = depthOf(term.degree, highest->degree, sums.size());
        sums.resize(std::min(sums.size(), depth + term.coefficients.size()));
        for (std::size_t place = depth; place < sums.size(); ++place) {
            sums[place] = m_evaluator->sum(sums[place], term.coefficients[place - depth]);
        }
    }
    const auto leading = std::ranges::find_if(sums, [](ulong value) { return value != 0; });
    if (leading == sums.end()) {
        return std::nullopt;
    }
    return LeadingSeries{highest->degree - (leading - sums.begin()), {leading, sums.end()}};
}

} // namespace polycalc
