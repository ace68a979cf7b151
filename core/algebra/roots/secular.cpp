#include "core/algebra/roots/secular.h"

#include "core/algebra/backend/tasks.h"
#include "core/algebra/roots/ball_polynomial.h"
#include "core/algebra/roots/double_sums.h"
#include "core/algebra/roots/first_guesses.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace polycalc::backend {
namespace {

using Complex = std::complex<double>;

constexpr double epsilon = std::numeric_limits<double>::epsilon();
constexpr slong leastPrecision = 128;

double roughSize(Complex z) {
    return std::abs(z.real()) + std::abs(z.imag());
}

class SecularEquation {
public:
    SecularEquation(std::vector<Complex>& points, const IntegerPolynomial& polynomial)
        : m_points(points), m_leading(polynomial->coeffs + polynomial->length - 1), m_polynomial(polynomial),
          m_nodes(points.size()), m_moved(points), m_poles(points), m_weights(points, 0) {}

    slong precision() const { return std::ranges::max_element(m_nodes, {}, &Node::precision)->precision; }

    /// At the present points. False if doubles cannot hold it.
    bool setUp() {
        calculateEach(m_nodes.size(), m_polynomial.isCostly(m_nodes.size(), precision()),
                      [this](std::size_t index) { computeWeight(index); });
        m_poles = m_moved;
        for (std::size_t index = 0; index < m_nodes.size(); ++index) {
            m_weights.set(index, m_nodes[index].weight);
        }
        return std::ranges::all_of(m_nodes, [](const Node& node) { return std::isfinite(std::norm(node.weight)); });
    }

    /// By Aberth's iteration. False if the points were solutions already.
    bool solve() {
        constexpr int maxSweeps = 30;
        std::vector<std::size_t> moving;
        for (std::size_t index = 0; index < m_nodes.size(); ++index) {
            if (roughSize(m_nodes[index].weight) > 8 * epsilon * roughSize(m_points[index])) {
                moving.push_back(index);
            }
        }
        const bool hadWork = !moving.empty();
        for (int sweep = 0; sweep < maxSweeps && !moving.empty(); ++sweep) {
            std::erase_if(moving, [&](std::size_t index) { return !advance(index, sweep == 0); });
        }
        return hadWork;
    }

private:
    struct Node {
        Complex place = std::numeric_limits<double>::quiet_NaN();
        Complex weight;
        ComplexBall value;
        slong precision = leastPrecision;
    };

    ComplexBall divisorAt(std::size_t index) const {
        Complex product = 1;
        slong exponent = 0;
        for (std::size_t other = 0; other < m_points.size(); ++other) {
            product *= other == index ? 1 : m_points[index] - m_points[other];
            if (const double size = roughSize(product); size > 0 && (size > 1e100 || size < 1e-100)) {
                exponent += std::ilogb(size);
                product *= std::ldexp(1.0, -std::ilogb(size));
            }
        }
        ComplexBall divisor = ballAt(product);
        acb_mul_2exp_si(divisor, divisor, exponent);
        acb_mul_fmpz(divisor, divisor, m_leading, leastPrecision);
        return divisor;
    }

    void computeWeight(std::size_t index) {
        Node& node = m_nodes[index];
        const ComplexBall divisor = divisorAt(index);
        if (node.place != m_points[index]) {
            node.place = m_points[index];
            node.value = m_polynomial.at(ballAt(node.place), node.precision);
        }
        for (ComplexBall weight;; node.value = m_polynomial.at(ballAt(node.place), node.precision)) {
            acb_div(weight, node.value, divisor, leastPrecision);
            node.weight = {arf_get_d(&weight->real.mid, ARF_RND_NEAR), arf_get_d(&weight->imag.mid, ARF_RND_NEAR)};
            const double error = mag_get_d(&weight->real.rad) + mag_get_d(&weight->imag.rad);
            if (acb_is_zero(divisor) != 0 || acb_rel_accuracy_bits(node.value) > 53 ||
                error < epsilon * epsilon * roughSize(node.place)) {
                return;
            }
            node.precision += std::max<slong>(FLINT_BITS, node.precision / 4 / FLINT_BITS * FLINT_BITS);
        }
    }

    /// False if the point can get no better. Its own node's pole is multiplied away.
    bool advance(std::size_t index, bool isFirst) {
        const Complex z = m_points[index];
        m_moved.set(index, ComplexColumns::farAway);
        m_poles.set(index, ComplexColumns::farAway);
        m_weights.set(index, 0);
        const PoleSums others = sumsOverPoles(z, m_poles, m_weights);
        const Complex logDerivative = others.reciprocals - sumOfReciprocals(z, m_moved);
        m_moved.set(index, z);
        m_poles.set(index, m_nodes[index].place);
        m_weights.set(index, m_nodes[index].weight);

        const Complex rest = 1.0 + others.value;
        const Complex offset = z - m_nodes[index].place;
        const Complex value = offset * rest + m_nodes[index].weight;
        if (!isFirst && roughSize(value) <= 8 * epsilon * roughSize(offset) * (1 + others.size)) {
            return false;
        }
        const Complex step = value / (rest + offset * others.slope + logDerivative * value);
        if (!isWithinRange(z - step)) {
            return false;
        }
        m_points[index] -= step;
        m_moved.set(index, m_points[index]);
        return roughSize(step) > epsilon * roughSize(z);
    }

    std::vector<Complex>& m_points;
    const fmpz* m_leading;
    BallPolynomial m_polynomial;
    std::vector<Node> m_nodes;
    // The points, and the nodes' places and weights, once more for the sums.
    ComplexColumns m_moved;
    ComplexColumns m_poles;
    ComplexColumns m_weights;
};

} // namespace

slong refineInDoubles(std::vector<Complex>& points, const IntegerPolynomial& polynomial) {
    SecularEquation equation(points, polynomial);
    // A round gains some 40 bits on the condition, so these are plenty, and end a dance within a cluster.
    for (slong round = 0; round < 8 + equation.precision() / 8 && equation.setUp() && equation.solve(); ++round) {
    }
    return equation.precision() - leastPrecision;
}

} // namespace polycalc::backend
