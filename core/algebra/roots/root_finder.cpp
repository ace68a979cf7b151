#include "core/algebra/roots/root_finder.h"

#include "core/algebra/roots/first_guesses.h"

#include <algorithm>

namespace polycalc::backend {
namespace {

constexpr slong guardBits = 60;

/// Widens the part, if it holds 0, to lie evenly about 0.
bool mirrorAboutZero(arb_struct* part) {
    if (arb_contains_zero(part) == 0) {
        return false;
    }
    Magnitude reach;
    arb_get_mag(reach, part);
    arb_zero(part);
    arb_add_error_mag(part, reach);
    return true;
}

} // namespace

RootFinder::RootFinder(const DensePolynomial& polynomial) {
    fmpq_poly_get_numerator(m_polynomial, polynomial.backendValue());
    fmpz_poly_derivative(m_derivative, m_polynomial);
    for (slong power = 1; power < m_polynomial->length; power += 2) {
        m_isEven = m_isEven && fmpz_is_zero(m_polynomial->coeffs + power) != 0;
    }
    for (ComplexBall& guess : firstGuessesFor(m_polynomial)) {
        const std::complex<double> rough = roughly(guess);
        mag_inf(m_estimates.emplace_back(Estimate{std::move(guess), rough, {}}).radius);
    }
}

std::vector<Box> RootFinder::boxes(slong bits) {
    for (m_precision = std::max(m_precision, bits + guardBits);; m_precision *= 2) {
        std::vector<Estimate*> moving;
        for (Estimate& estimate : m_estimates) {
            if (!isAccurate(estimate, bits)) {
                moving.push_back(&estimate);
            }
        }
        // Points close in on a cluster by a bit or so a sweep.
        for (slong sweep = 0; sweep < m_precision && !moving.empty(); ++sweep) {
            std::erase_if(moving, [&](Estimate* estimate) { return !advance(*estimate, bits); });
        }
        if (std::ranges::all_of(m_estimates, [&](const Estimate& each) { return isAccurate(each, bits); })) {
            if (auto found = certified()) {
                return *std::move(found);
            }
            bits *= 2; // some roots are closer together than the accuracy asked for
        }
    }
}

bool RootFinder::isAccurate(const Estimate& estimate, slong bits) const {
    Magnitude allowed;
    acb_get_mag(allowed, estimate.point);
    mag_mul_2exp_si(allowed, allowed, -std::min(bits, m_precision));
    return mag_cmp(estimate.radius, allowed) <= 0;
}

bool RootFinder::advance(Estimate& estimate, slong bits) {
    ComplexBall value;
    ComplexBall slope;
    arb_fmpz_poly_evaluate_acb(value, m_polynomial, estimate.point, m_precision);
    arb_fmpz_poly_evaluate_acb(slope, m_derivative, estimate.point, m_precision);

    // p′/p is the sum of 1/(z - root), so some root lies within n·|p/p′|.
    Magnitude leastSlope;
    acb_get_mag_lower(leastSlope, slope);
    acb_get_mag(estimate.radius, value);
    mag_mul_ui(estimate.radius, estimate.radius, m_estimates.size());
    mag_div(estimate.radius, estimate.radius, leastSlope);
    if (isAccurate(estimate, bits) || acb_contains_zero(value) != 0) {
        return false;
    }

    ComplexBall step;
    acb_get_mid(value, value);
    acb_get_mid(slope, slope);
    acb_submul(slope, value, repulsionOn(estimate), m_precision);
    acb_get_mid(slope, slope);
    acb_div(step, value, slope, m_precision);
    if (acb_is_finite(step) == 0) {
        acb_mul_onei(step, estimate.point);
        acb_mul_2exp_si(step, step, -m_precision / 2);
    }
    acb_sub(estimate.point, estimate.point, step, m_precision);
    acb_get_mid(estimate.point, estimate.point);
    estimate.rough = roughly(estimate.point);
    mag_inf(estimate.radius);
    return true;
}

/// The sum of 1/(z - other) of Aberth's iteration. Doubles serve, but for close neighbours.
ComplexBall RootFinder::repulsionOn(const Estimate& estimate) const {
    std::complex<double> far;
    ComplexBall sum;
    ComplexBall term;
    const double nearness = std::norm(estimate.rough) * 1e-12;
    for (const Estimate& other : m_estimates) {
        if (const std::complex<double> gap = estimate.rough - other.rough; std::norm(gap) > nearness) {
            far += reciprocal(gap);
        } else if (&other != &estimate) {
            acb_sub(term, estimate.point, other.point, guardBits);
            acb_inv(term, term, guardBits);
            acb_add(sum, sum, term, guardBits);
        }
    }
    acb_set_d_d(term, far.real(), far.imag());
    acb_add(sum, sum, term, guardBits);
    acb_get_mid(sum, sum);
    return sum;
}

/// As many disjoint boxes as the degree, each with a root, hold one each. So a box that is its own mirror image, in an
/// axis about which the roots lie evenly, has its root on that axis.
std::optional<std::vector<Box>> RootFinder::certified() const {
    std::vector<ComplexBall> balls(m_estimates.size());
    std::vector<Box> found;
    for (std::size_t index = 0; index < balls.size(); ++index) {
        ComplexBall& ball = balls[index];
        acb_set(ball, m_estimates[index].point);
        acb_add_error_mag(ball, m_estimates[index].radius);
        const bool isReal = mirrorAboutZero(&ball->imag);
        const bool isImaginary = m_isEven && mirrorAboutZero(&ball->real);
        const Box box = boxOf(ball);
        found.push_back({isImaginary ? Interval() : box.re, isReal ? Interval() : box.im});
        for (std::size_t earlier = 0; earlier < index; ++earlier) {
            if (acb_overlaps(ball, balls[earlier]) != 0) {
                return std::nullopt;
            }
        }
    }
    return found;
}

} // namespace polycalc::backend
