#include "core/algebra/systems/quotient_ring.h"

#include "core/algebra/backend/matrix.h"
#include "core/algebra/backend/modular_evaluator.h"

#include <algorithm>
#include <map>

namespace polycalc::backend {
namespace {

using ModularMatrix = Matrix<nmod_mat_struct, nmod_mat_init, nmod_mat_clear, nmod_mat_entry_ptr>;

/// The fractions with these images. An unlucky prime gives too few of them, and is passed over.
std::vector<Rational> reconstructed(const std::function<std::vector<ulong>(const nmod_t&)>& imageModulo) {
    std::vector<Integer> residues;
    std::vector<Rational> guess;
    Integer product;
    while (true) {
        const ModularEvaluator evaluator;
        const ulong prime = evaluator.modulus().n;
        const std::vector<ulong> image = imageModulo(evaluator.modulus());
        if (image.empty() || image.size() < residues.size()) {
            continue;
        }
        if (std::ranges::equal(guess, image, {}, [&](const Rational& each) { return evaluator.valueOf(each); })) {
            return guess;
        }
        if (image.size() > residues.size()) {
            residues = std::vector<Integer>(image.size());
            fmpz_one(product);
        }
        for (std::size_t index = 0; index < image.size(); ++index) {
            fmpz_CRT_ui(residues[index], residues[index], product, image[index], prime, 0);
        }
        fmpz_mul_ui(product, product, prime);
        guess.clear();
        for (Rational next;
             guess.size() < image.size() && fmpq_reconstruct_fmpz(raw(next), residues[guess.size()], product) != 0;) {
            guess.push_back(next);
        }
    }
}

} // namespace

QuotientRing::QuotientRing(const GroebnerBasis& basis, const std::vector<Monomial>& standardMonomials)
    : m_dimension(std::ssize(standardMonomials)), m_products(basis.ring()->width()) {
    std::map<Monomial, slong> places;
    for (const Monomial& monomial : standardMonomials) {
        places.emplace(monomial, std::ssize(places));
    }
    std::map<Monomial, Product> known;
    for (std::size_t variable = 0; variable < m_products.size(); ++variable) {
        for (Monomial monomial : standardMonomials) {
            ++monomial[variable];
            const auto [entry, isNew] = known.try_emplace(monomial);
            if (Product& product = entry->second; isNew) {
                const Sparse form = basis.normalFormOf(monomial);
                fmpq_set(raw(product.scale), form->content);
                for (slong term = 0; term < form->zpoly->length; ++term) {
                    fmpq_mpoly_get_term_exp_ui(monomial.data(), form, term, form.context());
                    product.multiples.emplace_back(places.at(monomial), rationalOf(form->zpoly->coeffs + term));
                }
            }
            m_products[variable].push_back(entry->second);
        }
    }
}

/// The coefficients of the monic minimal polynomial below its leading one; then, if it has the full degree, those of
/// each g. None where the prime divides a denominator.
std::vector<ulong> QuotientRing::imageModulo(const nmod_t& modulus, const LinearForm& form, bool withVariables) const {
    const slong size = m_dimension;
    const slong variables = withVariables ? std::ssize(m_products) : 0;
    ModularMatrix timesForm(size, size, modulus.n);
    ModularMatrix columns(size, size + 1 + variables, modulus.n); // the form's powers, then the variables
    const auto residueOf = [&modulus](const fmpz* integer) { return fmpz_fdiv_ui(integer, modulus.n); };
    const auto addTo = [&](ModularMatrix& matrix, slong column, const Product& product, ulong factor) {
        const ulong denominator = residueOf(&raw(product.scale)->den);
        if (denominator == 0) {
            return false;
        }
        factor = nmod_div(nmod_mul(factor, residueOf(&raw(product.scale)->num), modulus), denominator, modulus);
        for (const auto& [row, multiple] : product.multiples) {
            *matrix.at(row, column) =
                nmod_add(*matrix.at(row, column), nmod_mul(factor, residueOf(&raw(multiple)->num), modulus), modulus);
        }
        return true;
    };
    bool isLucky = true;
    for (std::size_t variable = 0; variable < form.size(); ++variable) {
        const std::vector<Product>& products = m_products[variable];
        for (slong column = 0; column < size && form[variable] != 0; ++column) {
            isLucky = isLucky && addTo(timesForm, column, products[static_cast<std::size_t>(column)], form[variable]);
        }
        isLucky =
            isLucky && (!withVariables || addTo(columns, size + 1 + static_cast<slong>(variable), products[0], 1));
    }
    if (!isLucky) {
        return {};
    }

    std::vector<ulong> power(static_cast<std::size_t>(size));
    std::vector<ulong> next = power;
    power[0] = 1;
    for (slong column = 0; column <= size; ++column) {
        for (slong row = 0; row < size; ++row) {
            *columns.at(row, column) = power[static_cast<std::size_t>(row)];
        }
        nmod_mat_mul_nmod_vec(next.data(), timesForm, power.data(), size);
        std::swap(power, next);
    }
    nmod_mat_rref(columns);
    slong degree = 0;
    while (degree < size && *columns.at(degree, degree) == 1) {
        ++degree;
    }

    std::vector<ulong> image;
    ModularPolynomial minimal(modulus);
    nmod_poly_set_coeff_ui(minimal, degree, 1);
    for (slong row = 0; row < degree; ++row) {
        nmod_poly_set_coeff_ui(minimal, row, image.emplace_back(nmod_neg(*columns.at(row, degree), modulus)));
    }
    ModularPolynomial slope(modulus);
    nmod_poly_derivative(slope, minimal);
    for (slong variable = 0; variable < variables && degree == size; ++variable) {
        ModularPolynomial numerator(modulus);
        for (slong row = 0; row < size; ++row) {
            nmod_poly_set_coeff_ui(numerator, row, *columns.at(row, size + 1 + variable));
        }
        nmod_poly_mulmod(numerator, numerator, slope, minimal);
        for (slong row = 0; row < size; ++row) {
            image.push_back(nmod_poly_get_coeff_ui(numerator, row));
        }
    }
    return image;
}

DensePolynomial QuotientRing::minimalPolynomialOf(const LinearForm& form) const {
    std::vector<Rational> coefficients =
        reconstructed([&](const nmod_t& modulus) { return imageModulo(modulus, form, false); });
    coefficients.emplace_back(1);
    return DensePolynomial(coefficients);
}

std::optional<std::vector<DensePolynomial>> QuotientRing::parametrizationBy(const LinearForm& form) const {
    if (std::ssize(imageModulo(ModularEvaluator().modulus(), form, false)) < m_dimension) {
        return std::nullopt;
    }
    const std::vector<Rational> all =
        reconstructed([&](const nmod_t& modulus) { return imageModulo(modulus, form, true); });
    std::vector<DensePolynomial> polynomials;
    for (auto first = all.begin(); all.end() - first >= m_dimension; first += m_dimension) {
        polynomials.emplace_back(std::vector(first, first + m_dimension));
    }
    polynomials.at(0) = polynomials.at(0).withTerm(m_dimension, 1);
    return polynomials;
}

} // namespace polycalc::backend
