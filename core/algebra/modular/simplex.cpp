#include "core/algebra/modular/simplex.h"

#include <numeric>
#include <utility>

namespace polycalc::backend {

Simplex::Simplex(std::size_t dimension, std::size_t degree)
    : m_counts(dimension + 1, std::vector<std::size_t>(degree + 2, 1)), m_lines(dimension) {
    m_counts.back().front() = 0;
    for (std::size_t variable = dimension; variable-- > 0;) {
        std::partial_sum(m_counts[variable + 1].begin(), m_counts[variable + 1].end(), m_counts[variable].begin());
    }
    for (std::vector<std::uint32_t>& lines : m_lines) {
        lines.reserve(size(degree));
    }
    std::vector<ulong> exponents(dimension);
    for (std::size_t number = 0, base = 0; number < size(degree); ++number, advance(exponents)) {
        base += number == size(base) ? 1U : 0U;
        for (std::size_t axis = 0; axis < dimension; ++axis) {
            if (ulong& power = exponents[axis]; power == 0) {
                for (; base + power <= degree; ++power) {
                    m_lines[axis].push_back(static_cast<std::uint32_t>(numberOf(exponents)));
                }
                power = 0;
            }
        }
    }
}

std::size_t Simplex::numberOf(std::span<const ulong> exponents) const {
    // Those up to its degree, less those that come after it for their share of each variable.
    std::size_t later = 0;
    std::size_t tail = 0;
    for (std::size_t variable = exponents.size() - 1; variable > 0; --variable) {
        tail += exponents[variable];
        later += m_counts[variable][tail];
    }
    return size(tail + exponents.front()) - 1 - later;
}

std::vector<Simplex::Lines> Simplex::linesAlong(std::size_t axis, std::size_t upTo) const {
    std::vector<Lines> all;
    const std::uint32_t* numbers = m_lines[axis].data();
    for (std::size_t base = 0; base <= upTo; ++base) {
        all.push_back({numbers, m_counts[1][base + 1] - m_counts[1][base], degree() - base + 1, upTo - base + 1});
        numbers += all.back().count * all.back().stride;
    }
    return all;
}

void Simplex::advance(std::span<ulong> exponents) {
    std::size_t last = exponents.size() - 1;
    while (last > 0 && exponents[last] == 0) {
        --last;
    }
    const ulong moved = std::exchange(exponents[last], 0);
    if (last == 0) {
        exponents.back() = moved + 1;
    } else {
        ++exponents[last - 1];
        exponents.back() = moved - 1;
    }
}

} // namespace polycalc::backend
