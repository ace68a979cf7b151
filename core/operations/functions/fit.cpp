#include "core/algebra/least_squares.h"
#include "core/evaluation/plain_number.h"
#include "core/operations/functions/functions.h"
#include "core/presentation/values.h"
#include "core/syntax/trees.h"

#include <algorithm>
#include <set>

namespace polycalc {
namespace {

Rational coordinateOfPoint(const Source& point, std::size_t axis, Calculation& calculation) {
    if (!point.node.is(Kind::Tuple) || point.node.size() != 2) {
        fail(ErrorCode::Syntax, Message("bad-point", "A point is two numbers, as in (1, 3)."), point.node.span());
    }
    const Node node = point.node[axis];
    if (std::optional<Rational> number = plainNumberOf(node)) {
        return *std::move(number);
    }
    const RationalFunction value = calculation.valueOf({node, point.operand});
    if (!value.isConstant()) {
        fail(ErrorCode::NotApplicable,
             Message("fit-needs-fractions", "A fit takes whole numbers, decimals and fractions, but not %1.")
                 .with(displayText(Expression(node))));
    }
    return value.numerator().content();
}

void requireEnoughPlaces(std::span<const DataPoint> points, int degree) {
    std::set<Rational> places;
    for (const DataPoint& point : points) {
        if (places.insert(point.x); std::ssize(places) > degree) {
            return;
        }
    }
    fail(ErrorCode::NotApplicable,
         Message("too-few-points",
                 "A fit of degree %1 needs points at %2 different x. These allow the degree %3 at most.")
             .with(std::to_string(degree))
             .with(std::to_string(degree + 1))
             .with(std::to_string(places.size() - 1)));
}

/// Exact where it is rational, and else with every digit right.
Expression squareRootOf(const Rational& square, int digits) {
    if (const std::optional<Rational> root = exactRoot(square, 2)) {
        return expressionOf(*root);
    }
    return unary(Kind::Approximation, expressionOf(roundedSquareRoot(square, digits)));
}

/// The terms of a fit far from x = 0 nearly cancel, so that their first digits alone describe another curve.
void noteHarmfulRounding(const LeastSquaresFit& fit, std::span<const DataPoint> points, Calculation& calculation) {
    constexpr int harmlessShare = 10'000; // of the variance of y
    const auto [lowest, highest] = std::ranges::minmax(points, {}, &DataPoint::x);
    const auto isHarmless = [&, ends = std::array{lowest.x, highest.x}](int digits) {
        std::vector<Rational> errors;
        for (Exponent power = 0; power <= fit.polynomial.degree(); ++power) {
            const Rational exact = fit.polynomial.coefficient(power);
            errors.push_back(roundToDigits(roundToDigits(exact, digits).value() - exact, 20).value());
        }
        return std::ranges::all_of(ends, [&](const Rational& x) {
            return pow(DensePolynomial(errors).evaluate(x), 2) * harmlessShare * std::ssize(points) <= fit.totalSquares;
        });
    };
    const int shown = calculation.settings().digits;
    int needed = shown;
    while (fit.polynomial.degree() > 0 && !isHarmless(needed)) {
        needed += 1 + needed / 8;
    }
    if (needed > shown) {
        calculation.note(Message("fit-needs-digits",
                                 "Rounded like this, the coefficients give another curve. To use them, take %1 digits.")
                             .with(std::to_string(needed)));
    }
}

} // namespace

Answer operations::fit(Calculation& calculation) {
    const int degree = calculation.inputs().argument<int>(parameters::degree).value_or(parameters::degree.initial);
    std::vector<DataPoint> points;
    points.reserve(calculation.inputs().operands.size());
    for (const Source& point : calculation.inputs().operands) {
        points.push_back({coordinateOfPoint(point, 0, calculation), coordinateOfPoint(point, 1, calculation)});
    }
    requireEnoughPlaces(points, degree);
    const LeastSquaresFit fit = fitLeastSquares(points, degree);

    Answer answer = calculation.answer(fit.polynomial.in(calculation.variable(0)));
    std::vector<Value>& values = answer.reply.values;
    values.front().label = Message("fitted-polynomial", "Polynomial");
    if (fit.totalSquares.isZero()) {
        calculation.note(Message("no-r-squared", "All points have the same height, so R² has no value."));
    } else {
        values.push_back({expressionOf(1 - fit.residualSquares / fit.totalSquares), Message("r-squared", "R²")});
    }
    if (const std::int64_t freedom = std::ssize(points) - degree - 1; freedom > 0) {
        values.push_back({squareRootOf(fit.residualSquares / freedom, calculation.settings().digits),
                          Message("residual-deviation", "Residual standard deviation")});
    } else {
        calculation.note(Message("no-freedom", "There are only as many points as coefficients, so the curve passes "
                                               "through them all, and the residuals have no standard deviation."));
    }
    if (calculation.settings().decimals != Decimals::BesideIfTyped) {
        noteHarmfulRounding(fit, points, calculation);
    }
    return answer;
}

} // namespace polycalc
