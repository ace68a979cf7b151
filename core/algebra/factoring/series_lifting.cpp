#include "core/algebra/factoring/series_lifting.h"

#include "core/algebra/verification.h"

#include <algorithm>

namespace polycalc::factoring {
namespace {

slong lengthOf(const Residues& residues) {
    return static_cast<slong>(residues.size());
}

class ResidueArithmetic {
public:
    explicit ResidueArithmetic(const nmod_t& modulus) : m_modulus(modulus) {}

    Residues product(const Residues& left, const Residues& right) const {
        const auto& [shorter, longer] = std::ranges::minmax(left, right, {}, lengthOf);
        Residues result(left.size() + right.size() - 1);
        _nmod_poly_mul(result.data(), longer.data(), lengthOf(longer), shorter.data(), lengthOf(shorter), m_modulus);
        return result;
    }

    /// Of y to this power in the product of two series, of which the right one ends before it. Each sum is reduced only
    /// once.
    Residues coefficientOfProduct(const Series& left, const Series& right, std::size_t power) const {
        const std::size_t leftLength = left.front().size();
        const std::size_t rightLength = right.front().size();
        Residues result(leftLength + rightLength - 1);
        for (std::size_t total = 0; total < result.size(); ++total) {
            const std::size_t first = total < rightLength ? 0 : total - rightLength + 1;
            const std::size_t end = std::min(total + 1, leftLength);
            ulong high = 0;
            ulong middle = 0;
            ulong low = 0;
            for (std::size_t own = 0; own < power; ++own) {
                const Residues& a = left[power - own];
                const Residues& b = right[own];
                for (std::size_t at = first; at < end; ++at) {
                    ulong upper = 0;
                    ulong lower = 0;
                    umul_ppmm(upper, lower, a[at], b[total - at]);
                    add_sssaaaaaa(high, middle, low, high, middle, low, UWORD(0), upper, lower);
                }
            }
            result[total] = n_lll_mod_preinv(high, middle, low, m_modulus.n, m_modulus.ninv);
        }
        return result;
    }

    /// As long as the divisor, which is no longer than the dividend.
    Residues remainder(const Residues& dividend, const Residues& divisor) const {
        Residues result(divisor.size());
        _nmod_poly_rem(result.data(), dividend.data(), lengthOf(dividend), divisor.data(), lengthOf(divisor),
                       m_modulus);
        return result;
    }

    /// Of the product of all other factors, modulo this one.
    Residues inverseOfOthers(const std::vector<Residues>& factors, const Residues& factor) const {
        Residues others(factor.size());
        others[0] = 1;
        for (const Residues& other : factors) {
            others = &other == &factor ? others : remainder(product(others, other), factor);
        }
        slong length = lengthOf(others);
        while (length > 0 && others[static_cast<std::size_t>(length - 1)] == 0) {
            --length;
        }
        Residues inverse(factor.size());
        if (length == 0 ||
            _nmod_poly_invmod(inverse.data(), others.data(), length, factor.data(), lengthOf(factor), m_modulus) == 0) {
            throw AlgorithmFailed();
        }
        return inverse;
    }

private:
    nmod_t m_modulus;
};

} // namespace

void addMultiple(Residues& sum, const Residues& other, ulong multiple, const nmod_t& modulus) {
    _nmod_vec_scalar_addmul_nmod(sum.data(), other.data(), lengthOf(other), multiple, modulus);
}

std::vector<Series> liftedInSeries(const Series& whole, const std::vector<Residues>& factors, const nmod_t& modulus) {
    const ResidueArithmetic arithmetic(modulus);
    std::vector<Series> lifted;
    std::vector<Series> products; // of the first factor, the first two, and so on
    std::vector<Residues> inverses;
    for (const Residues& factor : factors) {
        lifted.emplace_back(whole.size(), Residues(factor.size())).front() = factor;
        const Residues product = products.empty() ? factor : arithmetic.product(products.back().front(), factor);
        products.emplace_back(whole.size(), Residues(product.size())).front() = product;
        inverses.push_back(arithmetic.inverseOfOthers(factors, factor));
    }
    for (std::size_t power = 1; power < whole.size(); ++power) {
        for (std::size_t index = 1; index < factors.size(); ++index) {
            products[index][power] = arithmetic.coefficientOfProduct(products[index - 1], lifted[index], power);
        }
        Residues error = whole[power];
        addMultiple(error, products.back()[power], modulus.n - 1, modulus);
        Residues change; // of the product so far
        for (std::size_t index = 0; index < factors.size(); ++index) {
            const Residues& factor = factors[index];
            Residues& step = lifted[index][power];
            step =
                arithmetic.remainder(arithmetic.product(arithmetic.remainder(error, factor), inverses[index]), factor);
            change = index == 0 ? step : arithmetic.product(change, factor);
            if (index > 0) {
                addMultiple(change, arithmetic.product(products[index - 1].front(), step), 1, modulus);
            }
            addMultiple(products[index][power], change, 1, modulus);
        }
    }
    return lifted;
}

} // namespace polycalc::factoring
