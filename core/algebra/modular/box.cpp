#include "core/algebra/modular/box.h"

#include <bit>

namespace polycalc::backend {

ExponentBox::ExponentBox(SharedRing ring, const std::function<Exponent(const Variable&)>& degreeIn)
    : m_ring(std::move(ring)), m_degrees(m_ring->width()) {
    // Each degree costs a pass over a polynomial, and nothing can use a box whose monomials have no numbers.
    for (std::size_t index = 0; index < m_ring->variables().size() && m_size < 0x1p64; ++index) {
        m_degrees[index] = static_cast<ulong>(degreeIn(m_ring->variables()[index]));
        m_size *= static_cast<double>(m_degrees[index] + 1);
    }
}

std::size_t ExponentBox::length() const {
    return std::bit_ceil(static_cast<std::size_t>(m_size));
}

ulong ExponentBox::numberOfVariable(std::size_t index) const {
    return index == 0 ? 1 : numberOfVariable(index - 1) * (m_degrees[index - 1] + 1);
}

ulong ExponentBox::numberOf(std::span<const ulong> exponents) const {
    ulong number = 0;
    for (std::size_t index = exponents.size(); index-- > 0;) {
        number = number * (m_degrees[index] + 1) + exponents[index];
    }
    return number;
}

std::vector<ulong> ExponentBox::numbersOf(const InRing& polynomial) const {
    std::vector<ulong> numbers(static_cast<std::size_t>(polynomial->zpoly->length));
    std::vector<ulong> exponents(m_degrees.size());
    for (slong term = 0; ulong & number : numbers) {
        fmpz_mpoly_get_term_exp_ui(exponents.data(), polynomial->zpoly, term++, m_ring->context()->zctx);
        number = numberOf(exponents);
    }
    return numbers;
}

std::vector<ulong> ExponentBox::exponentsOf(ulong number) const {
    std::vector<ulong> exponents = m_degrees;
    for (ulong& exponent : exponents) {
        const ulong side = exponent + 1;
        exponent = std::exchange(number, number / side) % side;
    }
    return exponents;
}

void ExponentBox::advance(std::span<ulong> exponents) const {
    for (std::size_t index = 0; index < exponents.size() && ++exponents[index] > m_degrees[index]; ++index) {
        exponents[index] = 0;
    }
}

Polynomial ExponentBox::polynomialOf(std::vector<Integer> coefficients, const Rational& factor) const {
    Sparse result(m_ring);
    std::vector<ulong> exponents(m_degrees.size());
    for (Integer& coefficient : coefficients) {
        result.push(std::move(coefficient), exponents);
        advance(exponents);
    }
    result.normalize(factor);
    return Polynomial(std::move(result));
}

ExponentBox boxOfProduct(const Polynomial& left, const Polynomial& right) {
    return {commonRing(left, right),
            [&](const Variable& variable) { return left.degree(variable) + right.degree(variable); }};
}

BoxPoints::BoxPoints(const ExponentBox& box, const Montgomery& arithmetic)
    : m_box(box), m_arithmetic(arithmetic), m_fourier(box.length(), arithmetic) {
    for (ulong number = 0; m_powers.size() < box.m_degrees.size();) {
        number = arbitraryAfter(number, arithmetic.modulus());
        m_powers.push_back({arithmetic.asFactor(1), arithmetic.asFactor(number)});
    }
}

ulong BoxPoints::power(std::size_t variable, ulong exponent) {
    Residues& powers = m_powers[variable];
    while (powers.size() <= exponent) {
        powers.push_back(m_arithmetic.product(powers.back(), powers[1]));
    }
    return powers[exponent];
}

Residues BoxPoints::valuesOf(const Polynomial& polynomial) {
    const nmod_t& modulus = m_arithmetic.modulus();
    const InRing terms(polynomial, m_box.ring());
    const ulong content = m_arithmetic.asFactor(fmpz_get_nmod(fmpq_numref(terms->content), modulus));
    Residues residues(m_box.length());
    std::vector<ulong> exponents(m_powers.size());
    for (slong term = 0; term < terms->zpoly->length; ++term) {
        fmpz_mpoly_get_term_exp_ui(exponents.data(), terms->zpoly, term, m_box.ring()->context()->zctx);
        ulong value = m_arithmetic.product(fmpz_get_nmod(terms->zpoly->coeffs + term, modulus), content);
        for (std::size_t index = 0; index < exponents.size(); ++index) {
            value = m_arithmetic.product(value, power(index, exponents[index]));
        }
        const ulong number = m_box.numberOf(exponents);
        ulong& residue = residues[number & (residues.size() - 1)]; // the powers of a root of unity repeat
        residue = nmod_add(residue, value, modulus);
    }
    m_fourier.toValues(residues);
    return residues;
}

Residues BoxPoints::coefficientsOf(Residues values) const {
    const nmod_t& modulus = m_arithmetic.modulus();
    m_fourier.toCoefficients(values);
    // For each monomial, what undoes the length and the variables' numbers.
    Residues factors{m_arithmetic.asFactor(nmod_inv(values.size(), modulus))};
    values.resize(static_cast<std::size_t>(m_box.size()));
    factors.reserve(values.size());
    for (std::size_t index = 0; index < m_powers.size(); ++index) {
        const ulong inverse = m_arithmetic.asFactor(nmod_inv(m_arithmetic.reduced(m_powers[index][1]), modulus));
        for (std::size_t at = 0, added = factors.size() * m_box.m_degrees[index]; at < added; ++at) {
            factors.push_back(m_arithmetic.product(factors[at], inverse));
        }
    }
    std::ranges::transform(values, factors, values.begin(), std::bind_front(&Montgomery::product, &m_arithmetic));
    return values;
}

} // namespace polycalc::backend
