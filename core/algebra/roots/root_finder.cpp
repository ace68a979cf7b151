#include "core/algebra/roots/root_finder.h"

#include "core/algebra/backend/tasks.h"
#include "core/algebra/roots/cluster.h"
#include "core/algebra/roots/secular.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <utility>

namespace polycalc::backend {
namespace {

constexpr slong guardBits = 60;
/// Estimates of this accuracy that are not near each other cannot overlap.
constexpr slong leastWanted = 40;
constexpr int nearBits = 20;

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

void RootFinder::Estimate::moveTo(ComplexBall place) {
    point = std::move(place);
    acb_get_mid(point, point);
    if (symmetry.isReal) {
        arb_zero(&point->imag);
    }
    rough = approximationOf(point);
    mag_inf(radius);
}

bool RootFinder::Estimate::isAccurate() const {
    Magnitude allowed;
    acb_get_mag(allowed, point);
    mag_mul_2exp_si(allowed, allowed, -wanted);
    return mag_cmp(radius, allowed) <= 0;
}

slong RootFinder::Estimate::precision() const {
    return std::min(reach, wanted) + lost + guardBits;
}

bool RootFinder::Estimate::isNear(const Estimate& other) const {
    constexpr double nearness = 1.0 / (1 << nearBits) / (1 << nearBits);
    const double gap = std::norm(rough - other.rough);
    return std::isnan(gap) || gap <= std::norm(rough) * nearness;
}

RootFinder::RootFinder(const DensePolynomial& polynomial)
    : m_integers(numeratorOf(polynomial.backendValue())), m_polynomial(m_integers), m_derivative(m_integers, 1),
      m_isEven(fmpz_poly_deflation(m_integers) % 2 == 0), m_guesses(firstGuessesFor(m_integers)),
      m_estimates(m_guesses.onCircles.size()) {}

void RootFinder::start() {
    const slong lost =
        m_guesses.rough.empty() || m_guesses.error ? 0 : refineInDoubles(m_guesses.rough, m_guesses.deflated);
    const std::vector<std::complex<double>> points = m_guesses.allRoots();
    const std::vector<Symmetry> symmetries = symmetriesOf(points, m_isEven);
    for (std::size_t index = 0; index < count(); ++index) {
        Estimate& estimate = m_estimates[index];
        estimate.symmetry = points.empty() ? Symmetry() : symmetries[index];
        estimate.moveTo(points.empty() ? std::move(m_guesses.onCircles[index]) : ballAt(points[index]));
        estimate.lost = lost;
    }
}

std::vector<Box> RootFinder::boxes(std::span<const slong> bits) {
    if (m_estimates.front().wanted == 0) {
        start();
    }
    for (std::size_t index = 0; index < count(); ++index) {
        m_estimates[index].wanted = std::max({m_estimates[index].wanted, bits[index], leastWanted});
    }
    while (true) {
        refine();
        if (auto found = certified()) {
            return *std::move(found);
        }
        forgetSymmetries();
    }
}

void RootFinder::refine() {
    for (const Estimate& estimate : m_estimates) {
        if (const auto original = estimate.symmetry.original) {
            m_estimates[*original].wanted = std::max(m_estimates[*original].wanted, estimate.wanted);
        }
    }
    if (constexpr int plenty = 24; !converge(plenty)) {
        forgetSymmetries();
        converge(std::nullopt);
    }
}

/// A symmetry that was misjudged keeps an estimate from its root.
void RootFinder::forgetSymmetries() {
    for (Estimate& estimate : m_estimates) {
        if (std::exchange(estimate.symmetry, {}).isReal && !estimate.isAccurate()) {
            ComplexBall offAxis;
            acb_mul(offAxis, estimate.point, ballAt({1, 0x1p-40}), ARF_PREC_EXACT);
            estimate.moveTo(std::move(offAxis));
        }
    }
}

void RootFinder::followOriginals() {
    for (Estimate& estimate : m_estimates) {
        if (const Symmetry& symmetry = estimate.symmetry; symmetry.original) {
            const Estimate& original = m_estimates[*symmetry.original];
            ComplexBall image;
            (symmetry.flipsReal ? arb_neg : arb_set)(&image->real, &original.point->real);
            (symmetry.flipsImaginary ? arb_neg : arb_set)(&image->imag, &original.point->imag);
            estimate.symmetry.isReal = original.symmetry.isReal; // or the radius would not hold
            estimate.moveTo(std::move(image));
            mag_set(estimate.radius, original.radius);
        }
    }
}

std::vector<RootFinder::Estimate*> RootFinder::unfinished() {
    std::vector<Estimate*> found;
    for (Estimate& estimate : m_estimates) {
        if (!estimate.symmetry.original && !estimate.isAccurate()) {
            found.push_back(&estimate);
        }
    }
    return found;
}

bool RootFinder::converge(std::optional<int> mostSweeps) {
    std::vector<Estimate*> moving = unfinished();
    for (int sweep = 0; !moving.empty() && sweep != mostSweeps; ++sweep, moving = unfinished()) {
        calculateEach(moving.size(), m_polynomial.isCostly(moving.size(), moving.front()->precision()),
                      [&](std::size_t index) { evaluate(*moving[index]); });
        moving = unfinished();
        for (Estimate* estimate : moving) {
            advance(*estimate);
        }
        for (Estimate* estimate : moving) {
            if (constexpr slong patience = 4; ++estimate->steps % patience == 0) {
                jumpToCluster(*estimate);
            }
        }
        followOriginals();
    }
    return moving.empty();
}

void RootFinder::evaluate(Estimate& estimate) const {
    estimate.value = m_polynomial.at(estimate.point, estimate.precision());
    estimate.slope = m_derivative.at(estimate.point, estimate.precision());
    // p′/p is the sum of 1/(z - root), so some root lies within n·|p/p′|.
    Magnitude leastSlope;
    acb_get_mag_lower(leastSlope, estimate.slope);
    acb_get_mag(estimate.radius, estimate.value);
    mag_mul_ui(estimate.radius, estimate.radius, count());
    mag_div(estimate.radius, estimate.radius, leastSlope);
}

void RootFinder::advance(Estimate& estimate) {
    const slong precision = estimate.precision();
    // With only a few bits of the value known, a step would gain no more than those.
    if (constexpr slong usefulBits = 8; acb_rel_accuracy_bits(estimate.value) < usefulBits) {
        (estimate.reach < estimate.wanted ? estimate.reach : estimate.lost) += precision;
        return;
    }
    ComplexBall& value = estimate.value;
    ComplexBall& slope = estimate.slope;
    acb_get_mid(value, value);
    acb_get_mid(slope, slope);
    acb_submul(slope, value, repulsionOn(estimate), precision);
    acb_get_mid(slope, slope);
    ComplexBall step;
    acb_div(step, value, slope, precision);
    if (acb_is_finite(step) == 0) {
        acb_mul_onei(step, estimate.point);
        acb_mul_2exp_si(step, step, -precision / 2);
    }
    // This step doubles the bits that are right, and so will the next.
    const double right = std::clamp(log2Of(estimate.point) - log2Of(step), 0.0, static_cast<double>(precision));
    estimate.reach = std::max(estimate.reach, 4 * static_cast<slong>(right));
    acb_sub(step, estimate.point, step, precision);
    estimate.moveTo(std::move(step));
}

/// The sum of 1/(z - other) of Aberth's iteration. Doubles serve, but for close neighbours.
ComplexBall RootFinder::repulsionOn(const Estimate& estimate) const {
    std::complex<double> far;
    ComplexBall sum;
    ComplexBall term;
    for (const Estimate& other : m_estimates) {
        if (!estimate.isNear(other)) {
            far += reciprocal(estimate.rough - other.rough);
        } else if (&other != &estimate) {
            acb_sub(term, estimate.point, other.point, guardBits);
            acb_inv(term, term, guardBits);
            acb_add(sum, sum, term, guardBits);
        }
    }
    acb_add(sum, sum, ballAt(far), guardBits);
    acb_get_mid(sum, sum);
    return sum;
}

/// Its cluster ends at the first wide gap in the distances to the other estimates.
void RootFinder::jumpToCluster(Estimate& estimate) {
    constexpr double wideGap = 8; // bits
    const double horizon = log2Of(estimate.point) - nearBits;
    std::multimap<double, Estimate*> neighbours;
    for (Estimate& other : m_estimates) {
        if (&other != &estimate && estimate.isNear(other)) {
            neighbours.emplace(log2OfDistance(estimate.point, other.point), &other);
        }
    }
    std::vector<Estimate*> members{&estimate};
    double extent = neighbours.empty() ? horizon : neighbours.begin()->first;
    for (auto next = neighbours.begin(); next != neighbours.end() && next->first < extent + wideGap; ++next) {
        members.push_back(next->second);
        extent = next->first;
    }
    if (extent + wideGap > horizon) {
        return;
    }
    std::vector<const ComplexBall*> points;
    for (Estimate* member : members) {
        points.push_back(&member->point);
        member->steps = 0;
    }
    // Near k roots, the value is as small as the k-th power of the distance.
    const slong precision = estimate.wanted * std::ssize(members) + estimate.precision();
    std::vector<ComplexBall> nearer = nearerToCluster(points, m_integers, precision);
    for (std::size_t index = 0; index < nearer.size(); ++index) {
        members[index]->symmetry = {};
        members[index]->moveTo(std::move(nearer[index]));
        members[index]->reach = members[index]->wanted;
        members[index]->lost = std::max(members[index]->lost, estimate.wanted * (std::ssize(members) - 1));
    }
}

/// As many disjoint boxes as the degree, each with a root, hold one each. So a box that is its own mirror image, in an
/// axis about which the roots lie evenly, has its root on that axis. Estimates that overlap have to get better.
std::optional<std::vector<Box>> RootFinder::certified() {
    std::vector<ComplexBall> balls(count());
    std::vector<bool> overlaps(count());
    std::vector<Box> found;
    for (std::size_t index = 0; index < count(); ++index) {
        ComplexBall& ball = balls[index];
        acb_set(ball, m_estimates[index].point);
        acb_add_error_mag(ball, m_estimates[index].radius);
        const bool isReal = mirrorAboutZero(&ball->imag);
        const bool isImaginary = m_isEven && mirrorAboutZero(&ball->real);
        const Box box = boxOf(ball);
        found.push_back({isImaginary ? Interval() : box.re, isReal ? Interval() : box.im});
        for (std::size_t earlier = 0; earlier < index; ++earlier) {
            if (m_estimates[index].isNear(m_estimates[earlier]) && acb_overlaps(ball, balls[earlier]) != 0) {
                overlaps[index] = overlaps[earlier] = true;
            }
        }
    }
    for (std::size_t index = 0; index < count(); ++index) {
        m_estimates[index].wanted *= overlaps[index] ? 2 : 1;
    }
    return std::ranges::count(overlaps, true) == 0 ? std::optional(std::move(found)) : std::nullopt;
}

} // namespace polycalc::backend
