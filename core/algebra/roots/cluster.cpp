#include "core/algebra/roots/cluster.h"

#include "core/algebra/roots/ball_polynomial.h"
#include "core/algebra/roots/first_guesses.h"

#include <algorithm>
#include <cmath>

namespace polycalc::backend {
namespace {

ComplexBall centreOf(const std::vector<const ComplexBall*>& points, const IntegerPolynomial& polynomial,
                     slong precision) {
    const ulong count = points.size();
    ComplexBall centre;
    for (const ComplexBall* point : points) {
        acb_add(centre, centre, *point, precision);
    }
    acb_div_ui(centre, centre, count, precision);
    acb_get_mid(centre, centre);
    const BallPolynomial value(polynomial, count - 1);
    const BallPolynomial slope(polynomial, count);
    for (slong reach = 1; reach < precision; reach *= 2) {
        ComplexBall step = value.at(centre, precision);
        acb_div(step, step, slope.at(centre, precision), precision);
        if (acb_contains_zero(step) != 0) {
            break;
        }
        acb_div_ui(step, step, count, precision);
        acb_sub(centre, centre, step, precision);
        acb_get_mid(centre, centre);
    }
    return centre;
}

} // namespace

double log2Of(const ComplexBall& ball) {
    Magnitude size;
    acb_get_mag(size, ball);
    return mag_is_zero(size) != 0 ? -HUGE_VAL : mag_get_d_log2_approx(size);
}

double log2OfDistance(const ComplexBall& from, const ComplexBall& to) {
    ComplexBall gap;
    acb_sub(gap, from, to, MAG_BITS);
    return log2Of(gap);
}

std::vector<ComplexBall> nearerToCluster(const std::vector<const ComplexBall*>& points,
                                         const IntegerPolynomial& polynomial, slong precision) {
    constexpr double clearGain = 3; // bits
    const ComplexBall centre = centreOf(points, polynomial, precision);
    std::vector<double> logarithms;
    for (ulong order = 0; order <= points.size(); ++order) {
        logarithms.push_back(log2Of(BallPolynomial(polynomial, order).at(centre, precision)));
    }
    double spread = -HUGE_VAL;
    for (const ComplexBall* point : points) {
        spread = std::max(spread, log2OfDistance(*point, *points.front()));
    }
    std::vector<ComplexBall> nearer = pointsOnCircles(logarithms);
    if (nearer.size() != points.size() || log2Of(nearer.back()) > spread - clearGain ||
        log2OfDistance(centre, *points.front()) > spread + clearGain) {
        return {};
    }
    for (ComplexBall& point : nearer) {
        acb_add(point, point, centre, ARF_PREC_EXACT);
    }
    return nearer;
}

} // namespace polycalc::backend
