#include "core/algebra/factoring/berlekamp.h"

#include "core/algebra/backend/vector_units.h"

#include <algorithm>
#include <array>
#include <numeric>
#include <random>

namespace polycalc::factoring {
namespace {

using backend::ModularPolynomial;

/// Vectors end in so many zeros, since GCC uses vector instructions only where they fit a loop exactly.
constexpr std::size_t blockLength = 16;
/// So many products share their reads of one vector.
constexpr std::size_t batch = 4;

POLYCALC_VECTORIZED std::array<std::int32_t, batch>
dotProducts(const std::int16_t* shared, const std::vector<std::int16_t>* others, std::size_t length) {
    const std::array rows = {others[0].data(), others[1].data(), others[2].data(), others[3].data()};
    const std::size_t padded = (length + blockLength - 1) & ~(blockLength - 1);
    std::int32_t first = 0;
    std::int32_t second = 0;
    std::int32_t third = 0;
    std::int32_t fourth = 0;
    for (std::size_t at = 0; at < padded; ++at) {
        first += shared[at] * rows[0][at];
        second += shared[at] * rows[1][at];
        third += shared[at] * rows[2][at];
        fourth += shared[at] * rows[3][at];
    }
    return {first, second, third, fourth};
}

/// Parts the factors modulo which the constant is a square, other than 0, from the rest.
void splitBySquares(ModularFactors& factors, slong index, const nmod_poly_struct* constants) {
    nmod_poly_struct* const factor = factors->p + index;
    if (factor->length == 2) {
        return;
    }
    ModularPolynomial part(factor->mod);
    nmod_poly_rem(part, constants, factor);
    if (part->length <= 1) {
        return;
    }
    nmod_poly_powmod_ui_binexp(part, part, factor->mod.n / 2, factor);
    nmod_poly_set_coeff_ui(part, 0, nmod_sub(nmod_poly_get_coeff_ui(part, 0), 1, factor->mod));
    nmod_poly_gcd(part, factor, part);
    if (part->length > 1 && part->length < factor->length) {
        nmod_poly_div(factor, factor, part);
        nmod_poly_factor_insert(factors, part, 1);
    }
}

} // namespace

bool Berlekamp::suits(const nmod_poly_struct* polynomial) {
    constexpr slong highDegree = 4000;
    const auto prime = static_cast<double>(polynomial->mod.n);
    return polynomial->length <= highDegree && prime * prime * static_cast<double>(polynomial->length) < 0x1p31;
}

Berlekamp::Berlekamp(const nmod_poly_struct* polynomial)
    : m_prime(static_cast<std::int32_t>(polynomial->mod.n)), m_degree(static_cast<std::size_t>(polynomial->length - 1)),
      m_free(m_degree) {
    std::iota(m_free.begin(), m_free.end(), 0);
    const std::vector<Vector> matrix = matrixOf(polynomial);
    std::vector<Vector> columns = zeros(m_degree); // of the echelon form
    for (std::size_t row = 0; row < m_degree; row += batch) {
        addRows(withoutPivots(std::span(matrix).subspan(row, batch), columns), columns);
    }
}

std::vector<Berlekamp::Vector> Berlekamp::zeros(std::size_t count) const {
    return {count, Vector(m_degree + blockLength)};
}

/// Its columns are xᵖ times each power that this takes past the degree.
std::vector<Berlekamp::Vector> Berlekamp::overflowOf(const nmod_poly_struct* polynomial) const {
    const auto prime = static_cast<std::size_t>(m_prime);
    const std::size_t passing = std::min(prime, m_degree);
    std::vector<Vector> overflow(m_degree + batch, Vector(passing + blockLength));
    Vector power(m_degree);
    power.back() = 1;
    for (std::size_t step = 0; step < prime; ++step) {
        const std::int32_t top = power.back();
        for (std::size_t row = m_degree; row-- > 0;) {
            power[row] =
                reduced((row == 0 ? 0 : power[row - 1]) - top * static_cast<std::int32_t>(polynomial->coeffs[row]));
            if (step + passing >= prime) {
                overflow[row][step + passing - prime] = power[row];
            }
        }
    }
    return overflow;
}

/// Column j is xʲᵖ - xʲ. Multiplying by xᵖ only shifts the coefficients that stay below the degree.
std::vector<Berlekamp::Vector> Berlekamp::matrixOf(const nmod_poly_struct* polynomial) const {
    const auto prime = static_cast<std::size_t>(m_prime);
    const std::size_t passing = std::min(prime, m_degree);
    const std::vector<Vector> overflow = overflowOf(polynomial);
    std::vector<Vector> matrix = zeros(m_degree + batch);
    Vector power(m_degree + blockLength);
    power[0] = 1;
    for (std::size_t column = 1; column < m_degree; ++column) {
        const Vector previous = power;
        for (std::size_t first = 0; first < m_degree; first += batch) {
            const auto sums = dotProducts(&previous[m_degree - passing], &overflow[first], passing);
            for (std::size_t row = first; row < std::min(first + batch, m_degree); ++row) {
                matrix[row][column] = power[row] =
                    reduced((row < prime ? 0 : previous[row - prime]) + sums.at(row - first));
            }
        }
        matrix[column][column] = reduced(power[column] - 1);
    }
    return matrix;
}

/// Less multiples of the echelon form's rows. In Crout's order, each entry takes one dot product.
std::vector<Berlekamp::Vector> Berlekamp::withoutPivots(std::span<const Vector> rows,
                                                        const std::vector<Vector>& columns) const {
    std::vector<Vector> multiples = zeros(batch);
    const auto store = [&](std::vector<Vector>& target, std::size_t place, std::size_t column, std::size_t rank) {
        for (std::size_t row = 0;
             const std::int32_t sum : dotProducts(columns[column].data(), multiples.data(), rank)) {
            target[row][place] = reduced(rows[row][column] - sum);
            ++row;
        }
    };
    for (std::size_t earlier = 0; earlier < m_pivots.size(); ++earlier) {
        store(multiples, earlier, m_pivots[earlier], earlier);
    }
    std::vector<Vector> rests = zeros(batch);
    for (const std::size_t column : m_free) {
        store(rests, column, column, m_pivots.size());
    }
    return rests;
}

void Berlekamp::addRows(std::vector<Vector> rows, std::vector<Vector>& columns) {
    for (auto row = rows.begin(); row != rows.end(); ++row) {
        const auto pivot = std::ranges::find_if(m_free, [row](std::size_t column) { return (*row)[column] != 0; });
        if (pivot == m_free.end()) {
            continue;
        }
        const auto inverse =
            static_cast<std::int32_t>(n_invmod(unsignedOf((*row)[*pivot]), static_cast<ulong>(m_prime)));
        for (const std::size_t column : m_free) {
            columns[column][m_rows.size()] = (*row)[column] = reduced((*row)[column] * inverse);
        }
        for (Vector& later : std::span(row + 1, rows.end())) {
            for (const std::int32_t multiple = later[*pivot]; const std::size_t column : m_free) {
                later[column] = reduced(later[column] - multiple * (*row)[column]);
            }
        }
        m_rows.push_back(std::move(*row));
        m_pivots.push_back(*pivot);
        m_free.erase(pivot);
    }
}

/// Sets the unknowns of the pivots, which are 0, to make vectors of the kernel.
void Berlekamp::solve(std::vector<Vector>& unknowns) const {
    for (std::size_t row = m_rows.size(); row-- > 0;) {
        for (std::size_t index = 0;
             const std::int32_t sum : dotProducts(m_rows[row].data(), unknowns.data(), m_degree)) {
            unknowns[index++][m_pivots[row]] = reduced(-sum);
        }
    }
}

ModularFactors Berlekamp::factorsOf(const nmod_poly_struct* polynomial) const {
    ModularFactors factors;
    nmod_poly_factor_insert(factors, polynomial, 1);
    std::minstd_rand random(polynomial->mod.n);
    ModularPolynomial constants(polynomial->mod);
    const auto isDone = [&] { return std::cmp_equal(factors->num, factorCount()); };
    while (!isDone()) {
        std::vector<Vector> kernel = zeros(batch);
        for (Vector& unknowns : kernel) {
            std::ranges::for_each(
                m_free, [&](std::size_t column) { unknowns[column] = reduced(static_cast<std::int32_t>(random())); });
        }
        solve(kernel);
        for (const Vector& vector : kernel) {
            for (std::size_t power = 0; power < m_degree; ++power) {
                nmod_poly_set_coeff_ui(constants, static_cast<slong>(power), unsignedOf(vector[power]));
            }
            for (slong index = factors->num; index-- > 0 && !isDone();) {
                splitBySquares(factors, index, constants);
            }
        }
    }
    return factors;
}

} // namespace polycalc::factoring
