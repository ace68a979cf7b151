#include "core/algebra/factoring/sparse_lifting.h"

#include "core/algebra/backend/tasks.h"
#include "core/algebra/factoring/series_lifting.h"
#include "core/algebra/verification.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <random>
#include <ranges>
#include <span>

namespace polycalc::factoring {
namespace {

/// A matrix, by its rows.
using ResidueRows = std::vector<Residues>;

/// Rows of the right one past the width of the left do not count.
ResidueRows matrixProduct(std::span<const Residues> left, const ResidueRows& right, const nmod_t& modulus) {
    ResidueRows product(left.size(), Residues(right.front().size()));
    for (std::size_t row = 0; row < left.size(); ++row) {
        for (std::size_t inner = 0; inner < left[row].size(); ++inner) {
            addMultiple(product[row], right[inner], left[row][inner], modulus);
        }
    }
    return product;
}

/// The inverse of the matrix whose row k has the k-th powers of the nodes. Its rows are Lagrange's polynomials.
ResidueRows inverseVandermonde(const Residues& nodes, const nmod_t& modulus) {
    const auto count = static_cast<slong>(nodes.size());
    Residues all(nodes.size() + 1);
    _nmod_poly_product_roots_nmod_vec(all.data(), nodes.data(), count, modulus);
    ResidueRows rows;
    for (const ulong node : nodes) {
        Residues& row = rows.emplace_back(nodes.size());
        _nmod_poly_div_root(row.data(), all.data(), count + 1, node, modulus);
        const ulong value = _nmod_poly_evaluate_nmod(row.data(), count, node, modulus);
        if (value == 0) {
            throw AlgorithmFailed();
        }
        _nmod_vec_scalar_mul_nmod(row.data(), row.data(), count, nmod_inv(value, modulus), modulus);
    }
    return rows;
}

/// The exponents that a variable has.
struct ExponentRange {
    Exponent lowest;
    std::size_t size;
};

ExponentRange rangeOf(const ModularTerms& terms, std::size_t variable) {
    const auto exponentOf = [variable](const ModularTerm& term) { return term.exponents[variable]; };
    const auto [lowest, highest] = std::ranges::minmax(terms | std::views::transform(exponentOf));
    return {lowest, static_cast<std::size_t>(highest - lowest + 1)};
}

/// Of the rows that are not all 0, for rows with the exponents of the given range.
ExponentRange rangeOf(const ResidueRows& rows, const ExponentRange& range) {
    const auto occurs = [](const Residues& row) { return std::ranges::max(row) != 0; };
    const auto first = std::ranges::find_if(rows, occurs);
    const auto end = std::ranges::find_if(rows | std::views::reverse, occurs).base();
    return {range.lowest + (first - rows.begin()), static_cast<std::size_t>(end - first)};
}

/// Between the coefficients of the powers of a variable, and those of the series in y where the variable is eʸ.
struct SeriesBasis {
    SeriesBasis(const ExponentRange& powers, const nmod_t& modulus) : range(powers), there(range.size) {
        Residues exponents;
        for (Exponent exponent = range.lowest; exponents.size() < range.size; ++exponent) {
            exponents.push_back(exponent < 0 ? modulus.n - static_cast<ulong>(-exponent)
                                             : static_cast<ulong>(exponent));
        }
        back = inverseVandermonde(exponents, modulus);
        ulong factorial = 1;
        for (ulong power = 0; power < range.size; factorial = nmod_mul(factorial, ++power, modulus)) {
            const ulong inverse = nmod_inv(factorial, modulus);
            for (std::size_t index = 0; index < range.size; ++index) {
                there[power].push_back(nmod_mul(nmod_pow_ui(exponents[index], power, modulus), inverse, modulus));
                back[index][power] = nmod_mul(back[index][power], factorial, modulus);
            }
        }
    }

    ExponentRange range;
    ResidueRows there;
    ResidueRows back;
};

/// Terms, with the value of each monomial at a random point in the variables that are back. Image k takes the
/// (k + 1)-th power of that point, and 1 for the variables still to come.
struct Sampled {
    ModularTerms terms;
    Residues nodes = Residues(terms.size(), 1);

    void takeIn(std::size_t variable, ulong value, const nmod_t& modulus) {
        const ExponentRange range = rangeOf(terms, variable);
        Residues powers{nmod_pow_ui(nmod_inv(value, modulus), static_cast<ulong>(-range.lowest), modulus)};
        while (powers.size() < range.size) {
            powers.push_back(nmod_mul(powers.back(), value, modulus));
        }
        for (std::size_t index = 0; index < terms.size(); ++index) {
            const auto power = static_cast<std::size_t>(terms[index].exponents[variable] - range.lowest);
            nodes[index] = nmod_mul(nodes[index], powers[power], modulus);
        }
    }

    /// Each has a row for each power of the variable.
    std::vector<ResidueRows> images(std::size_t count, std::size_t variable, const nmod_t& modulus) const {
        const ExponentRange range = rangeOf(terms, variable);
        std::vector<ResidueRows> all(count, ResidueRows(range.size, Residues(mainLength())));
        for (std::size_t index = 0; index < terms.size(); ++index) {
            const auto row = static_cast<std::size_t>(terms[index].exponents[variable] - range.lowest);
            const auto column = static_cast<std::size_t>(terms[index].exponents[0]);
            for (ulong value = terms[index].coefficient; ResidueRows & image : all) {
                value = nmod_mul(value, nodes[index], modulus);
                image[row][column] = nmod_add(image[row][column], value, modulus);
            }
        }
        return all;
    }

    std::size_t mainLength() const {
        const ExponentRange range = rangeOf(terms, 0);
        return static_cast<std::size_t>(range.lowest) + range.size;
    }

    /// The numbers of the terms, for each power of the main variable.
    std::map<Exponent, std::vector<std::size_t>> byMainPower() const {
        std::map<Exponent, std::vector<std::size_t>> groups;
        for (std::size_t index = 0; index < terms.size(); ++index) {
            groups[terms[index].exponents[0]].push_back(index);
        }
        return groups;
    }

    /// With the variable back, from such images.
    Sampled interpolated(const std::vector<ResidueRows>& all, std::size_t variable, Exponent lowest,
                         const nmod_t& modulus) const {
        Sampled result;
        for (const auto& [power, group] : byMainPower()) {
            Residues own;
            ResidueRows values;
            for (const std::size_t index : group) {
                const ResidueRows& image = all[own.size()];
                own.push_back(nodes[index]);
                std::ranges::transform(
                    image, std::back_inserter(values.emplace_back()),
                    [column = static_cast<std::size_t>(power)](const Residues& row) { return row[column]; });
            }
            const ResidueRows solutions = matrixProduct(inverseVandermonde(own, modulus), values, modulus);
            for (std::size_t member = 0; member < group.size(); ++member) {
                ModularTerm term = terms[group[member]];
                term.exponents[variable] = lowest;
                for (const ulong inverse = nmod_inv(own[member], modulus); const ulong solution : solutions[member]) {
                    if (solution != 0) {
                        result.terms.push_back({term.exponents, nmod_mul(solution, inverse, modulus)});
                        result.nodes.push_back(own[member]);
                    }
                    ++term.exponents[variable];
                }
            }
        }
        return result;
    }
};

void bringBack(std::size_t variable, const Sampled& whole, std::vector<Sampled>& factors, const nmod_t& modulus) {
    std::size_t count = 0;
    for (const Sampled& factor : factors) {
        for (const auto& [power, group] : factor.byMainPower()) {
            count = std::max(count, group.size());
        }
    }
    const SeriesBasis basis(rangeOf(whole.terms, variable), modulus);
    const std::vector<ResidueRows> wholes = whole.images(count, variable, modulus);
    std::vector<std::vector<ResidueRows>> images(factors.size());
    std::ranges::transform(factors, images.begin(),
                           [&](const Sampled& each) { return each.images(count, variable, modulus); });
    const auto lift = [&](std::size_t number, std::size_t length) {
        std::vector<Residues> starts(factors.size());
        std::ranges::transform(images, starts.begin(), [number](const auto& own) { return own[number].front(); });
        const Series series = matrixProduct(std::span(basis.there).first(length), wholes[number], modulus);
        for (std::size_t index = 0; Series & lifted : liftedInSeries(series, starts, modulus)) {
            images[index++][number] = std::move(lifted);
        }
    };

    // The first image shows the degrees of the factors, so the others need shorter series.
    lift(0, basis.range.size);
    std::vector<ExponentRange> ranges;
    std::size_t degree = 0;
    for (const std::vector<ResidueRows>& own : images) {
        degree += ranges.emplace_back(rangeOf(matrixProduct(basis.back, own.front(), modulus), basis.range)).size - 1;
    }
    if (degree != basis.range.size - 1) { // series that never end
        throw AlgorithmFailed();
    }
    const std::size_t length = std::ranges::max(ranges, {}, &ExponentRange::size).size;
    const bool isCostly = static_cast<double>(count) * std::pow(length * whole.mainLength(), 2) > 4e6;
    backend::calculateEach(count - 1, isCostly, [&](std::size_t number) { lift(number + 1, length); });
    backend::calculateEach(factors.size(), isCostly, [&](std::size_t index) {
        const SeriesBasis own(ranges[index], modulus);
        for (ResidueRows& image : images[index]) {
            image = matrixProduct(own.back, image, modulus);
        }
        factors[index] = factors[index].interpolated(images[index], variable, own.range.lowest, modulus);
    });
}

} // namespace

std::vector<ModularTerms> liftedSparsely(const ModularTerms& polynomial, std::vector<ModularTerms> factors,
                                         const nmod_t& modulus) {
    Sampled whole{polynomial};
    std::vector<Sampled> sampled(factors.size());
    std::ranges::transform(factors, sampled.begin(), [](const ModularTerms& terms) { return Sampled{terms}; });
    std::mt19937_64 random(modulus.n);
    for (std::size_t variable = 1; variable < polynomial.front().exponents.size(); ++variable) {
        bringBack(variable, whole, sampled, modulus);
        const auto value = static_cast<ulong>(1 + random() % (modulus.n - 1));
        whole.takeIn(variable, value, modulus);
        std::ranges::for_each(sampled, [&](Sampled& factor) { factor.takeIn(variable, value, modulus); });
    }
    std::ranges::transform(sampled, factors.begin(), &Sampled::terms);
    return factors;
}

} // namespace polycalc::factoring
