#include "core/solving/presenter.h"

#include "core/algebra/fields/generators.h"
#include "core/algebra/quadratic.h"
#include "core/base/limits.h"
#include "core/presentation/closed_forms.h"
#include "core/presentation/values.h"
#include "core/solving/exact_test.h"

#include <algorithm>
#include <numeric>

namespace polycalc::solving {
namespace {

using Place = std::pair<Rational, Rational>;

Place placeOf(const Root& root) {
    return {root.re.value(), root.im.value()};
}

/// For a number that is linear or quadratic over the roots in the input.
std::optional<Expression> formInField(const AlgebraicNumber& number, const NumberField& field) {
    if (field.isRational() || field.degree() * number.minimalPolynomial().degree() > limits::dividingFieldDegree) {
        return std::nullopt;
    }
    const Variable x("x");
    for (const auto& [base, exponent] : field.factor(number.minimalPolynomial().in(x)).factors) {
        Radicals numbers(field);
        const Statement statement({x}, numbers);
        ExactTest test(statement, AlgebraicPoint(x, number));
        if (base.degree(x) <= 2 && test.isZero(base)) {
            const auto [a, b, c] = quadraticOf(field.monic(base), x);
            const Polynomial root =
                a.isZero() ? -c : (numbers.root(field.reduced(b * b - 4 * c), 2).numerator() - b) / 2;
            return numbers.shown(test.isZero(Polynomial(x) - root) ? root : -b - root, TermOrder::Degree);
        }
    }
    return std::nullopt;
}

/// All values are rounded together, so that different ones look different.
class Presenter {
public:
    Presenter(std::vector<Value> values, const NumberField& field, int digits)
        : m_values(std::move(values)), m_field(field), m_digits(digits), m_rounded(m_values.size()) {
        requireRoomFor(0, 2.0 * digits * static_cast<double>(m_values.size()));
        std::vector<std::size_t> all(m_values.size());
        std::iota(all.begin(), all.end(), 0);
        round(all, digits);
    }

    Place placeAt(std::size_t index) const { return placeOf(m_rounded[index]); }

    Solution::Number numberAt(std::size_t index) {
        const auto& [number, function, form, mayBeReal] = m_values[index];
        if (!number) {
            return {form.value_or(Expression()), false, inDecimals(form.value_or(Expression()), m_digits)};
        }
        const Root& root = m_rounded[index];
        std::optional<Expression> exact = form;
        if (!exact) {
            exact = root.exact ? m_forms.expressionOf(*root.exact) : formInField(*number, m_field);
        }
        const Expression decimal = decimalExpressionOf(root);
        if (root.re.isExact && root.im.isExact) {
            const Expression value = exact.value_or(decimal);
            return {value, false, isSame(value, decimal) ? std::nullopt : std::optional(decimal)};
        }
        return {exact.value_or(decimal), !exact, unary(Kind::Approximation, decimal)};
    }

private:
    void round(const std::vector<std::size_t>& indices, int digits) {
        std::map<Place, std::vector<std::size_t>> alike;
        for (const std::size_t index : indices) {
            if (const auto& number = m_values[index].number) {
                alike[placeOf(m_rounded[index] = number->rounded(digits))].push_back(index);
            }
        }
        for (const auto& [place, group] : alike) {
            const Value& first = m_values[group.front()];
            if (std::ranges::any_of(group, [&](std::size_t index) { return m_values[index].number != first.number; })) {
                round(group, digits + std::max(2, digits / 4));
            }
        }
    }

    std::vector<Value> m_values;
    const NumberField& m_field;
    int m_digits;
    std::vector<Root> m_rounded;
    ClosedFormPresenter m_forms;
};

std::vector<Solution::Interval> intervalsOf(const std::vector<Range>& ranges, const NumberField& field, int digits) {
    std::vector<Value> ends;
    for (const Range& range : ranges) {
        ends.insert(ends.end(), {{range.from}, {range.to}});
    }
    Presenter presenter(ends, field, digits);
    const auto endAt = [&](std::size_t index) {
        return ends[index].number ? std::optional(presenter.numberAt(index)) : std::nullopt;
    };
    std::vector<Solution::Interval> intervals;
    intervals.reserve(ranges.size());
    for (std::size_t index = 0; index < ranges.size(); ++index) {
        intervals.push_back(
            {endAt(2 * index), endAt(2 * index + 1), ranges[index].includesFrom, ranges[index].includesTo});
    }
    return intervals;
}

} // namespace

Solution present(const SolutionSet& set, const Statement& statement, int digits) {
    Solution solution;
    std::ranges::transform(statement.unknowns, std::back_inserter(solution.unknowns), &Variable::name);
    std::ranges::transform(set.free, std::back_inserter(solution.free), &Variable::name);
    if (set.ranges) {
        solution.intervals = intervalsOf(*set.ranges, statement.field(), digits);
    }
    std::vector<Value> values;
    for (const std::vector<Value>& point : set.points) {
        values.insert(values.end(), point.begin(), point.end());
    }
    Presenter presenter(values, statement.field(), digits);
    std::multimap<std::pair<bool, std::vector<Place>>, Solution::Point> inOrder;
    std::size_t index = 0;
    for (const std::vector<Value>& point : set.points) {
        Solution::Point shown{{}, std::ranges::all_of(point, &Value::isReal)};
        std::vector<Place> places;
        for (; places.size() < point.size(); ++index) {
            shown.values.push_back(presenter.numberAt(index));
            places.push_back(presenter.placeAt(index));
        }
        inOrder.emplace(std::pair(!shown.isReal, places), shown);
    }
    for (auto& [order, point] : inOrder) {
        solution.points.push_back(std::move(point));
    }
    return solution;
}

} // namespace polycalc::solving
