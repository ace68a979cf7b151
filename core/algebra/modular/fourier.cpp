#include "core/algebra/modular/fourier.h"

namespace polycalc::backend {
namespace {

/// Longer blocks are halved first, so that the rest of their work stays in the processor's cache.
constexpr std::size_t longestCachedBlock = 2048;

/// The first half of the powers of a root of unity of this order, by their exponents with the bits reversed.
Residues rootsOfBlocks(ulong root, std::size_t order, const Montgomery& arithmetic) {
    Residues roots(std::max<std::size_t>(order / 2, 1), arithmetic.asFactor(1));
    for (std::size_t known = 1; known < roots.size(); known *= 2) {
        const ulong step = arithmetic.asFactor(nmod_pow_ui(root, order / 4 / known, arithmetic.modulus()));
        for (std::size_t at = 0; at < known; ++at) {
            roots[known + at] = arithmetic.product(roots[at], step);
        }
    }
    return roots;
}

/// Combines the two halves of each block entry by entry, with the block's root.
template <typename Butterfly>
void forEachPair(std::span<ulong> residues, std::size_t half, const ulong* roots, Butterfly butterfly) {
    for (std::size_t start = 0; start < residues.size(); start += 2 * half) {
        const ulong root = *roots++;
        for (std::size_t at = start; at < start + half; ++at) {
            butterfly(residues[at], residues[at + half], root);
        }
    }
}

} // namespace

Fourier::Fourier(std::size_t length, const Montgomery& arithmetic) : m_arithmetic(arithmetic) {
    const nmod_t& modulus = arithmetic.modulus();
    slong nonSquare = 2;
    while (n_jacobi(nonSquare, modulus.n) != -1) {
        ++nonSquare;
    }
    const ulong root = nmod_pow_ui(static_cast<ulong>(nonSquare), (modulus.n - 1) / length, modulus);
    m_roots = rootsOfBlocks(root, length, arithmetic);
    m_inverses = rootsOfBlocks(nmod_inv(root, modulus), length, arithmetic);
}

void Fourier::split(std::span<ulong> residues, std::size_t block) const {
    const auto butterfly = [arithmetic = m_arithmetic](ulong& low, ulong& high, ulong root) {
        const ulong prime = arithmetic.modulus().n;
        const ulong kept = low;
        const ulong turned = arithmetic.product(high, root);
        low = belowPrime(kept + turned, prime);
        high = belowPrime(kept + prime - turned, prime);
    };
    std::size_t half = residues.size() / 2;
    if (residues.size() > longestCachedBlock) {
        forEachPair(residues, half, &m_roots[block], butterfly);
        split(residues.first(half), 2 * block);
        split(residues.last(half), 2 * block + 1);
        return;
    }
    for (; half > 0; half /= 2, block *= 2) {
        forEachPair(residues, half, &m_roots[block], butterfly);
    }
}

void Fourier::join(std::span<ulong> residues, std::size_t block) const {
    const auto butterfly = [arithmetic = m_arithmetic](ulong& low, ulong& high, ulong inverse) {
        const ulong prime = arithmetic.modulus().n;
        const ulong difference = low + prime - high;
        low = belowPrime(low + high, prime);
        high = arithmetic.product(difference, inverse);
    };
    const std::size_t widest = residues.size() / 2;
    std::size_t half = 1;
    if (residues.size() > longestCachedBlock) {
        join(residues.first(widest), 2 * block);
        join(residues.last(widest), 2 * block + 1);
        half = widest;
    }
    for (; half <= widest; half *= 2) {
        forEachPair(residues, half, &m_inverses[block * (widest / half)], butterfly);
    }
}

} // namespace polycalc::backend
