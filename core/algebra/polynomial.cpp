#include "core/algebra/polynomial.h"

#include "core/algebra/backend/fractions.h"
#include "core/algebra/polynomial_builder.h"
#include "core/base/limits.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <ostream>

namespace polycalc {

using backend::InRing;
using backend::raw;
using backend::Ring;
using backend::Sparse;

namespace {

/// In the standard ring of just the variables that occur, so that equal polynomials are stored alike.
Sparse normalized(Sparse&& value) {
    const std::vector<slong> degrees = value.degrees();
    if (std::ranges::any_of(degrees, [](slong degree) { return degree > limits::exponent; })) {
        failPast(Limit::ExponentSize);
    }
    if (value.ring()->isStandard() && std::ranges::all_of(degrees, [](slong degree) { return degree > 0; })) {
        return std::move(value);
    }
    std::vector<Variable> occurring;
    for (std::size_t index = 0; index < degrees.size(); ++index) {
        if (degrees[index] > 0) {
            occurring.push_back(value.ring()->variables()[index]);
        }
    }
    std::ranges::sort(occurring);
    return value.in(occurring.empty() ? backend::constantRing() : std::make_shared<const Ring>(std::move(occurring)));
}

/// Hands the builder each term, with the exponent of `variable` moved by `shift`. The term's coefficient is multiplied
/// by what `factorFor` gives for the exponent before that.
template <typename FactorFor>
PolynomialBuilder& addTerms(PolynomialBuilder& builder, const Polynomial& polynomial, const Variable& variable,
                            Exponent shift, FactorFor factorFor) {
    std::vector<Exponent> exponents;
    for (std::size_t term = 0; term < polynomial.termCount(); ++term) {
        polynomial.getExponents(term, exponents);
        Exponent power = 0;
        for (std::size_t index = 0; index < exponents.size(); ++index) {
            if (const Variable& each = polynomial.variables()[index]; each == variable) {
                power = exponents[index];
            } else {
                builder.multiplyBy(each.name(), exponents[index]);
            }
        }
        builder.multiplyBy(variable.name(), std::max<Exponent>(power + shift, 0));
        builder.endTerm(polynomial.coefficient(term) * factorFor(power));
    }
    return builder;
}

PolynomialBuilder& addMultiple(PolynomialBuilder& builder, const Polynomial& polynomial, const Rational& factor) {
    const Rational inEveryTerm = polynomial.hasCommonDenominator() ? factor * polynomial.content() : factor;
    requireRoomFor(0, static_cast<double>(polynomial.termCount()) * inEveryTerm.digitCount());
    return addTerms(builder, polynomial, Variable("x"), 0, [&factor](Exponent /*power*/) { return factor; });
}

/// FLINT scales both to their common content first, which can take far more room than they do.
bool isFlintSumCheap(const Polynomial& left, const Polynomial& right) {
    if (!left.hasCommonDenominator() || !right.hasCommonDenominator()) {
        return false;
    }
    const Rational common = gcd(left.content(), right.content());
    const auto addedDigits = [&common](const Polynomial& each) {
        return each.isZero() ? 0 : static_cast<double>(each.termCount()) * (each.content() / common).digitCount();
    };
    const auto ownDigits = [](const Polynomial& each) {
        const auto bits = static_cast<double>(std::abs(fmpz_mpoly_max_bits(each.backendValue()->zpoly)));
        return static_cast<double>(each.termCount()) * (2 + bits * std::log10(2.0) + each.content().digitCount());
    };
    const double added = addedDigits(left) + addedDigits(right);
    if (added > backend::maxScaledDigits && added > backend::maxScaledRatio * (ownDigits(left) + ownDigits(right))) {
        return false;
    }
    requireRoomFor(0, added);
    return true;
}

Polynomial sumWithSign(const Polynomial& left, int sign, const Polynomial& right) {
    if (!isFlintSumCheap(left, right)) {
        PolynomialBuilder builder;
        return addMultiple(addMultiple(builder, left, 1), right, sign).finish();
    }
    const auto ring = backend::commonRing(left, right);
    return resultIn(ring, sign > 0 ? fmpq_mpoly_add : fmpq_mpoly_sub, InRing(left, ring), InRing(right, ring));
}

} // namespace

Polynomial::Polynomial() : Polynomial(Sparse(backend::constantRing())) {}

Polynomial::Polynomial(const Rational& constant)
    : Polynomial(resultIn(backend::constantRing(), fmpq_mpoly_set_fmpq, raw(constant))) {}

Polynomial::Polynomial(const Variable& variable)
    : Polynomial(resultIn(std::make_shared<const Ring>(std::vector{variable}), fmpq_mpoly_gen, 0)) {}

Polynomial::Polynomial(Sparse&& value) : m_value(std::make_shared<const Sparse>(normalized(std::move(value)))) {}

Polynomial::Polynomial(Sparse&& monomials, std::shared_ptr<const backend::Fractions> coefficients)
    : Polynomial(std::move(monomials)) {
    m_fractions = std::move(coefficients);
    if (!m_fractions->useLessMemory()) {
        m_value = std::shared_ptr<const Sparse>(m_fractions, &backendValue());
        m_fractions.reset();
    }
}

const Sparse& Polynomial::backendValue() const {
    return m_fractions ? m_fractions->times(*m_value) : *m_value;
}

const std::vector<Variable>& Polynomial::variables() const {
    return m_value->ring()->variables();
}

bool Polynomial::mentions(const Variable& variable) const {
    return m_value->ring()->indexOf(variable).has_value();
}

std::size_t Polynomial::termCount() const {
    return static_cast<std::size_t>((*m_value)->zpoly->length);
}

Rational Polynomial::coefficient(std::size_t term) const {
    Rational value;
    if (term < termCount() && m_fractions) {
        value = (*m_fractions)[term];
    } else if (term < termCount()) {
        fmpq_mul_fmpz(raw(value), (*m_value)->content, (*m_value)->zpoly->coeffs + term);
    }
    return value;
}

void Polynomial::getExponents(std::size_t term, std::vector<Exponent>& exponents) const {
    exponents.assign(variables().size(), 0);
    if (!exponents.empty() && term < termCount()) {
        // Exponents are never negative, and the two types may alias.
        fmpz_mpoly_get_term_exp_ui(reinterpret_cast<ulong*>(exponents.data()), (*m_value)->zpoly,
                                   static_cast<slong>(term), m_value->context()->zctx);
    }
}

Exponent Polynomial::degree() const {
    const auto degree = wideDegree().toInteger();
    if (!degree) {
        failPast(Limit::ExponentSize);
    }
    return *degree;
}

Rational Polynomial::wideDegree() const {
    std::vector<Exponent> exponents;
    getExponents(0, exponents);
    return std::accumulate(exponents.begin(), exponents.end(), Rational());
}

Exponent Polynomial::degree(const Variable& variable) const {
    const auto index = m_value->ring()->indexOf(variable);
    return index ? fmpq_mpoly_degree_si(*m_value, *index, m_value->context()) : 0;
}

Rational Polynomial::leadingCoefficient() const {
    return coefficient(0);
}

Polynomial Polynomial::leadingTerm() const {
    if (isZero()) {
        return *this;
    }
    Sparse term(m_value->ring());
    fmpq_mpoly_get_term_monomial(term, *m_value, 0, term.context());
    fmpq_mpoly_scalar_mul_fmpq(term, term, raw(leadingCoefficient()), term.context());
    return Polynomial(std::move(term));
}

Polynomial Polynomial::rest() const {
    return *this - leadingTerm();
}

Polynomial Polynomial::withTerm(Exponent n, const Rational& b) const {
    return b * pow(variable("x"), n) + *this;
}

Rational Polynomial::content() const {
    Rational value;
    fmpq_set(raw(value), m_fractions ? raw(m_fractions->content()) : (*m_value)->content);
    return value;
}

Polynomial Polynomial::primitivePart() const {
    return isZero() ? *this : *this / content();
}

std::vector<std::pair<Exponent, Polynomial>> Polynomial::coefficientsIn(const Variable& variable) const {
    const auto index = m_value->ring()->indexOf(variable);
    std::vector<std::pair<Exponent, Polynomial>> coefficients;
    std::vector<Exponent> exponents;
    if (variables().size() == (index ? 1U : 0U)) {
        for (std::size_t term = 0; term < termCount(); ++term) {
            getExponents(term, exponents);
            coefficients.emplace_back(index ? exponents[0] : 0, coefficient(term));
        }
        return coefficients;
    }
    const Sparse& value = backendValue();
    std::map<Exponent, Sparse, std::greater<>> groups;
    for (std::size_t term = 0; term < termCount(); ++term) {
        getExponents(term, exponents);
        const Exponent power = index ? std::exchange(exponents[static_cast<std::size_t>(*index)], 0) : 0;
        Sparse& group = groups.try_emplace(power, m_value->ring()).first->second;
        fmpz_mpoly_push_term_fmpz_ui(group->zpoly, value->zpoly->coeffs + term,
                                     reinterpret_cast<const ulong*>(exponents.data()), group.context()->zctx);
    }
    for (auto& [power, group] : groups) {
        fmpq_set(group->content, value->content);
        fmpq_mpoly_reduce(group, group.context());
        coefficients.emplace_back(power, Polynomial(std::move(group)));
    }
    return coefficients;
}

Polynomial Polynomial::derivative(const Variable& variable) const {
    if (m_fractions) {
        PolynomialBuilder builder;
        return addTerms(builder, *this, variable, -1, [](Exponent power) { return Rational(power); }).finish();
    }
    const auto index = m_value->ring()->indexOf(variable);
    return index ? resultIn(m_value->ring(), fmpq_mpoly_derivative, *m_value, *index) : Polynomial();
}

Polynomial Polynomial::integral(const Variable& variable) const {
    PolynomialBuilder builder;
    return addTerms(builder, *this, variable, 1, [](Exponent power) { return Rational(1, power + 1); }).finish();
}

Polynomial Polynomial::operator-() const {
    return *this / -1;
}

Polynomial operator+(const Polynomial& left, const Polynomial& right) {
    if (left.isZero() || right.isZero()) {
        return left.isZero() ? right : left;
    }
    return sumWithSign(left, 1, right);
}

Polynomial operator-(const Polynomial& left, const Polynomial& right) {
    return sumWithSign(left, -1, right);
}

Polynomial operator/(const Polynomial& left, const Rational& right) {
    if (right.isZero()) {
        failDivisionByZero();
    }
    if (left.m_fractions && right != 1) {
        PolynomialBuilder builder;
        return addMultiple(builder, left, Rational(1) / right).finish();
    }
    return right == 1 ? left : resultIn(left.m_value->ring(), fmpq_mpoly_scalar_div_fmpq, *left.m_value, raw(right));
}

bool operator==(const Polynomial& left, const Polynomial& right) {
    if (left.m_fractions || right.m_fractions) {
        return left.termCount() == right.termCount() && (left - right).isZero();
    }
    return left.variables() == right.variables() &&
           fmpq_mpoly_equal(*left.m_value, *right.m_value, left.m_value->context()) != 0;
}

std::ostream& operator<<(std::ostream& stream, const Polynomial& polynomial) {
    std::vector<Exponent> exponents;
    for (std::size_t term = 0; term < std::max<std::size_t>(polynomial.termCount(), 1); ++term) {
        stream << (term > 0 ? " + " : "") << polynomial.coefficient(term);
        polynomial.getExponents(term, exponents);
        for (std::size_t index = 0; index < exponents.size(); ++index) {
            if (exponents[index] > 0) {
                stream << '*' << polynomial.variables()[index].name() << '^' << exponents[index];
            }
        }
    }
    return stream;
}

} // namespace polycalc
