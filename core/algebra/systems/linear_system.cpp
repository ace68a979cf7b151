#include "core/algebra/systems/linear_system.h"

#include "core/algebra/backend/matrix.h"
#include "core/algebra/fields/generators.h"
#include "core/algebra/verification.h"

#include <algorithm>

namespace polycalc {
namespace {

/// The coefficient of each unknown, then the constant term.
template <typename Entry>
using Rows = std::vector<std::vector<Entry>>;

using RationalMatrix = backend::Matrix<fmpq_mat_struct, fmpq_mat_init, fmpq_mat_clear, fmpq_mat_entry>;

/// Nothing if there are other letters, or roots.
std::optional<Rows<Rational>> rationalRowsOf(const std::vector<Polynomial>& polynomials,
                                             const std::vector<Variable>& unknowns) {
    std::map<Variable, std::size_t> columns;
    for (const Variable& unknown : unknowns) {
        columns.emplace(unknown, columns.size());
    }
    Rows<Rational> rows;
    for (const Polynomial& polynomial : polynomials) {
        std::vector<Rational>& row = rows.emplace_back(unknowns.size() + 1);
        const std::vector<Variable>& variables = polynomial.variables();
        if (!std::ranges::all_of(variables, [&columns](const Variable& each) { return columns.contains(each); })) {
            return std::nullopt;
        }
        // The terms of a linear polynomial stand in the order of its variables.
        for (std::size_t term = 0; term < polynomial.termCount(); ++term) {
            row[term < variables.size() ? columns.at(variables[term]) : unknowns.size()] = polynomial.coefficient(term);
        }
    }
    return rows;
}

/// The reduced echelon form, without its rows of zeros.
Rows<RationalFunction> echelonFormOf(const Rows<Rational>& rows, std::size_t width) {
    RationalMatrix given(rows.size(), width);
    for (std::size_t index = 0; index < rows.size() * width; ++index) {
        fmpq_set(given.at(index / width, index % width), backend::raw(rows[index / width][index % width]));
    }
    RationalMatrix echelon(rows.size(), width);
    Rows<RationalFunction> entries(static_cast<std::size_t>(fmpq_mat_rref(echelon, given)),
                                   std::vector<RationalFunction>(width));

    // The check: each given row is the sum of the new ones, each times the row's entry in that one's pivot column.
    RationalMatrix multiples(rows.size(), entries.size());
    RationalMatrix pivotRows(entries.size(), width);
    for (std::size_t row = 0; row < entries.size(); ++row) {
        std::size_t pivot = 0;
        for (std::size_t column = width; column-- > 0;) {
            if (fmpq_is_zero(echelon.at(row, column)) == 0) {
                Rational entry;
                fmpq_set(backend::raw(entry), echelon.at(row, column));
                fmpq_set(pivotRows.at(row, column), backend::raw(entry));
                entries[row][pivot = column] = Polynomial(entry);
            }
        }
        const std::size_t column = row;
        for (std::size_t each = 0; each < rows.size(); ++each) {
            fmpq_set(multiples.at(each, column), given.at(each, pivot));
        }
    }
    RationalMatrix product(rows.size(), width);
    fmpq_mat_mul(product, multiples, pivotRows);
    if (fmpq_mat_equal(product, given) == 0) {
        detail::failEveryAlgorithm();
    }
    return entries;
}

/// Likewise, by Gauss and Jordan. The product of the pivots is the minor that must not be 0.
Rows<RationalFunction> echelonFormOf(const std::vector<Polynomial>& polynomials, const std::vector<Variable>& unknowns,
                                     const Field& field, Polynomial& minor) {
    Rows<RationalFunction> rows;
    for (Polynomial rest : polynomials) {
        std::vector<RationalFunction>& row = rows.emplace_back();
        for (const Variable& unknown : unknowns) {
            row.emplace_back(rest.derivative(unknown));
            rest -= row.back().numerator() * Polynomial(unknown);
        }
        row.emplace_back(rest);
    }
    RationalFunction product = Polynomial(1);
    auto next = rows.begin();
    for (std::size_t column = 0; column <= unknowns.size() && next != rows.end(); ++column) {
        // A pivot that is a number needs no condition.
        std::iter_swap(next, std::ranges::min_element(next, rows.end(), {}, [column](const auto& row) {
                           return std::pair(row[column].isZero(), degreeOf(row[column].numerator()));
                       }));
        const RationalFunction pivot = (*next)[column];
        if (pivot.isZero()) {
            continue;
        }
        product = field.inLowestTerms(product * pivot);
        std::ranges::transform(*next, next->begin(), [&](const auto& entry) { return field.ratio(entry, pivot); });
        for (std::vector<RationalFunction>& row : rows) {
            if (const RationalFunction factor = row[column]; &row != &*next && !factor.isZero()) {
                std::ranges::transform(row, *next, row.begin(), [&](const auto& own, const auto& other) {
                    return field.inLowestTerms(own - factor * other);
                });
            }
        }
        ++next;
    }
    minor = product.numerator();
    rows.erase(next, rows.end());
    return rows;
}

} // namespace

bool isLinearIn(const Polynomial& polynomial, const std::vector<Variable>& unknowns) {
    return polynomial.wideDegree() <= 1 || std::ranges::all_of(unknowns, [&](const Variable& unknown) {
               const Polynomial slope = polynomial.derivative(unknown);
               return std::ranges::none_of(unknowns, [&slope](const Variable& each) { return slope.mentions(each); });
           });
}

LinearSolution solveLinearSystem(const std::vector<Polynomial>& polynomials, const std::vector<Variable>& unknowns,
                                 const Field& field) {
    LinearSolution solution;
    const auto numbers = rationalRowsOf(polynomials, unknowns);
    const Rows<RationalFunction> rows = numbers ? echelonFormOf(*numbers, unknowns.size() + 1)
                                                : echelonFormOf(polynomials, unknowns, field, solution.condition);
    auto row = rows.begin();
    for (std::size_t column = 0; column < unknowns.size(); ++column) {
        if (row == rows.end() || (*row)[column].isZero()) {
            solution.values.emplace_back(Polynomial(solution.free.emplace_back(unknowns[column])));
            continue;
        }
        RationalFunction value = -row->back();
        for (std::size_t later = column + 1; later < unknowns.size(); ++later) {
            if (!(*row)[later].isZero()) {
                value = value - (*row)[later] * Polynomial(unknowns[later]);
            }
        }
        solution.values.push_back(field.inLowestTerms(value));
        ++row;
    }
    // A row that is left says 0 = 1.
    return row == rows.end() ? solution : LinearSolution{.condition = solution.condition};
}

} // namespace polycalc
