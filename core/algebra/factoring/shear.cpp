#include "core/algebra/factoring/shear.h"

#include <algorithm>
#include <numeric>
#include <random>
#include <utility>

namespace polycalc::factoring {
namespace {

Exponent weightedSum(const Exponents& exponents, const Exponents& weights) {
    return std::transform_reduce(exponents.begin(), exponents.end(), weights.begin(), Exponent{0});
}

} // namespace

Shear::Shear(Exponents weights)
    : m_weights(std::move(weights)),
      m_replaced(static_cast<std::size_t>(
          std::ranges::find(m_weights, 1, [](Exponent weight) { return std::abs(weight); }) - m_weights.begin())) {}

/// It tries each variable alone, and then random weights, which grow for as long as none will do.
std::optional<Shear> Shear::suiting(const std::vector<Exponents>& terms) {
    constexpr std::size_t batch = 16;
    constexpr std::size_t mostBatches = 8;
    const std::size_t width = terms.front().size();
    std::minstd_rand random(width);
    std::optional<Shear> best;
    Exponent bestDegree = 0;
    Exponents sums(terms.size());
    const auto consider = [&](Exponents weights) {
        std::ranges::transform(terms, sums.begin(), [&](const Exponents& term) { return weightedSum(term, weights); });
        const auto [lowest, highest] = std::ranges::minmax(sums);
        const bool leads = std::ranges::count(sums, highest) == 1;
        if ((!best || highest - lowest < bestDegree) && (leads || std::ranges::count(sums, lowest) == 1)) {
            std::ranges::for_each(weights, [leads](Exponent& weight) { weight *= leads ? 1 : -1; });
            best = Shear(std::move(weights));
            bestDegree = highest - lowest;
        }
    };
    for (std::size_t variable = 0; variable < width; ++variable) {
        Exponents weights(width);
        weights[variable] = 1;
        consider(std::move(weights));
    }
    for (std::size_t reach = 1; !best && reach <= mostBatches; ++reach) {
        for (std::size_t attempt = 0; attempt < batch; ++attempt) {
            Exponents weights(width);
            std::ranges::generate(weights, [&] {
                return static_cast<Exponent>(random() % (2 * reach + 1)) - static_cast<Exponent>(reach);
            });
            weights[attempt % width] = 1;
            consider(std::move(weights));
        }
    }
    return best;
}

Exponents Shear::applied(Exponents exponents) const {
    exponents[m_replaced] = weightedSum(exponents, m_weights);
    std::swap(exponents[m_replaced], exponents[0]);
    return exponents;
}

Exponents Shear::undone(Exponents exponents) const {
    std::swap(exponents[m_replaced], exponents[0]);
    const Exponent sum = std::exchange(exponents[m_replaced], 0);
    exponents[m_replaced] = (sum - weightedSum(exponents, m_weights)) * m_weights[m_replaced];
    return exponents;
}

} // namespace polycalc::factoring
