#include "core/algebra/roots/ball_polynomial.h"

#include <numeric>

namespace polycalc::backend {

BallPolynomial::BallPolynomial(const IntegerPolynomial& polynomial, ulong order) {
    constexpr slong sparseness = 24;
    std::vector<ulong> powers;
    for (slong power = polynomial->length - 1; power >= static_cast<slong>(order); --power) {
        if (fmpz_is_zero(polynomial->coeffs + power) == 0) {
            powers.push_back(static_cast<ulong>(power));
        }
    }
    if (powers.empty()) {
        return;
    }
    m_lowest = powers.back() - order;
    m_stride = std::max<ulong>(1, std::accumulate(powers.begin(), powers.end(), ulong{0}, [&](ulong all, ulong power) {
                                   return std::gcd(all, power - powers.back());
                               }));
    Integer coefficient;
    for (const ulong power : powers) {
        fmpz_bin_uiui(coefficient, power, order);
        fmpz_mul(coefficient, coefficient, polynomial->coeffs + power);
        m_powers.push_back(static_cast<slong>((power - powers.back()) / m_stride));
        fmpz_poly_set_coeff_fmpz(m_deflated, m_powers.back(), coefficient);
    }
    if (std::ssize(m_powers) * sparseness > m_deflated->length) {
        m_powers.clear();
    }
}

ComplexBall BallPolynomial::at(const ComplexBall& point, slong precision) const {
    ComplexBall base;
    ComplexBall value;
    ComplexBall power;
    acb_pow_ui(base, point, m_stride, precision);
    if (m_powers.empty()) {
        arb_fmpz_poly_evaluate_acb(value, m_deflated, base, precision);
    }
    for (std::size_t term = 0; term < m_powers.size(); ++term) {
        acb_pow_ui(power, base, term == 0 ? 0 : static_cast<ulong>(m_powers[term - 1] - m_powers[term]), precision);
        acb_mul(value, value, power, precision);
        acb_add_fmpz(value, value, m_deflated->coeffs + m_powers[term], precision);
    }
    acb_pow_ui(power, point, m_lowest, precision);
    acb_mul(value, value, power, precision);
    return value;
}

bool BallPolynomial::isCostly(std::size_t evaluations, slong precision) const {
    constexpr slong cheap = 300'000;
    const slong terms = m_powers.empty() ? m_deflated->length : 20 * std::ssize(m_powers);
    return static_cast<slong>(evaluations) * terms > cheap / precision;
}

} // namespace polycalc::backend
