#include "core/algebra/modular/sparse_gcd.h"

#include "core/algebra/modular/box.h"
#include "core/algebra/modular/dense_quotient.h"
#include "core/algebra/modular/sparse_interpolation.h"
#include "core/algebra/verification.h"
#include "core/base/limits.h"

#include <numeric>
#include <random>
#include <ranges>

namespace polycalc {

using backend::PrimeKind;
using backend::Residues;

namespace {

/// An operand's terms, each with its power of t.
struct GradedTerms {
    GradedTerms(const Polynomial& polynomial, const backend::SharedRing& ring)
        : whole(polynomial), terms(polynomial, ring), width(ring->width()), exponents(polynomial.termCount() * width),
          grades(polynomial.termCount()) {
        for (std::size_t term = 0; term < grades.size(); ++term) {
            fmpz_mpoly_get_term_exp_ui(&exponents[term * width], terms->zpoly, static_cast<slong>(term),
                                       ring->context()->zctx);
        }
    }

    std::span<const ulong> exponentsOf(std::size_t term) const {
        return std::span(exponents).subspan(term * width, width);
    }

    /// With a power of t for each variable. The lowest grade is 0.
    void weigh(const std::vector<Exponent>& weights) {
        for (std::size_t term = 0; term < grades.size(); ++term) {
            grades[term] = std::transform_reduce(
                weights.begin(), weights.end(), exponentsOf(term).begin(), Exponent{0}, std::plus(),
                [](Exponent weight, ulong exponent) { return weight * static_cast<Exponent>(exponent); });
        }
        std::ranges::for_each(grades, [lowest = std::ranges::min(grades)](Exponent& grade) { grade -= lowest; });
        highest = std::ranges::max(grades);
    }

    bool hasSingleLeader() const { return std::ranges::count(grades, highest) == 1; }

    Polynomial whole;
    backend::InRing terms;
    std::size_t width;
    std::vector<ulong> exponents;
    std::vector<Exponent> grades;
    Exponent highest = 0;
};

/// A number for each variable, with a table of its powers.
class PowerTables {
public:
    PowerTables(const Residues& numbers, Exponent degree, const backend::Montgomery& arithmetic)
        : m_arithmetic(arithmetic) {
        for (const ulong number : numbers) {
            Residues& powers = m_powers.emplace_back(1, arithmetic.asFactor(1));
            for (const ulong factor = arithmetic.asFactor(number); std::ssize(powers) <= degree;) {
                powers.push_back(arithmetic.product(powers.back(), factor));
            }
        }
    }

    ulong valueOf(ulong coefficient, std::span<const ulong> exponents) const {
        for (std::size_t index = 0; index < exponents.size(); ++index) {
            coefficient = m_arithmetic.product(coefficient, m_powers[index][exponents[index]]);
        }
        return coefficient;
    }

private:
    backend::Montgomery m_arithmetic;
    std::vector<Residues> m_powers;
};

/// An operand's images in t, at points that go up in a geometric progression.
class ImagesInT {
public:
    ImagesInT(const GradedTerms& operand, const PowerTables& start, const PowerTables& ratio,
              const backend::Montgomery& arithmetic)
        : m_operand(operand), m_arithmetic(arithmetic), m_values(operand.grades.size()), m_ratios(m_values.size()) {
        for (std::size_t term = 0; term < m_values.size(); ++term) {
            const ulong coefficient = fmpz_get_nmod(operand.terms->zpoly->coeffs + term, arithmetic.modulus());
            m_values[term] = start.valueOf(coefficient, operand.exponentsOf(term));
            m_ratios[term] = ratio.valueOf(arithmetic.asFactor(1), operand.exponentsOf(term));
        }
    }

    Residues next() {
        const backend::Montgomery arithmetic = m_arithmetic;
        Residues image(static_cast<std::size_t>(m_operand.highest) + 1);
        for (std::size_t term = 0; term < m_values.size(); ++term) {
            ulong& sum = image[static_cast<std::size_t>(m_operand.grades[term])];
            sum = backend::belowPrime(sum + m_values[term], arithmetic.modulus().n);
            m_values[term] = arithmetic.product(m_values[term], m_ratios[term]);
        }
        if (image.back() == 0) {
            throw AlgorithmFailed();
        }
        return image;
    }

private:
    const GradedTerms& m_operand;
    backend::Montgomery m_arithmetic;
    Residues m_values;
    Residues m_ratios;
};

backend::ExponentBox boxAround(const Polynomial& polynomial, const backend::SharedRing& ring) {
    return {ring, [&](const Variable& variable) { return polynomial.degree(variable); }};
}

Polynomial withoutMonomialFactor(const Polynomial& polynomial) {
    return exactQuotient(polynomial, backend::commonMonomialOf(polynomial));
}

/// Interpolates the gcd or the first operand's cofactor, whichever takes fewer points. Either is scaled to have that
/// operand's leading term, and so lies in its box.
class GcdInterpolation {
public:
    GcdInterpolation(const GradedTerms& led, const GradedTerms& other, const backend::SharedRing& ring)
        : m_led(led), m_other(other), m_box(boxAround(led.whole, ring)),
          m_degree(std::max(led.whole.degree(), other.whole.degree())) {}

    /// But for a monomial factor, of which the images know nothing.
    Polynomial divisor() const {
        const ulong firstPrime = backend::primes(1, PrimeKind::Smooth).front();
        Factor shape;
        const auto image = [&](const backend::Montgomery& arithmetic) {
            const Factor factor = factorModulo(arithmetic);
            if (arithmetic.modulus().n == firstPrime) {
                shape = factor;
            }
            const auto coefficients = std::views::values(factor.terms);
            return Residues(coefficients.begin(), coefficients.end());
        };
        const double mignottesBound =
            backend::bitsOf(m_led.whole) + 64 + static_cast<double>(m_led.width) * static_cast<double>(m_degree);
        std::vector<backend::Integer> coefficients =
            backend::likelyIntegersFrom(image, 0, mignottesBound, PrimeKind::Smooth);
        backend::Sparse scaled(m_box.ring());
        for (auto coefficient = coefficients.begin(); const ulong monomial : std::views::keys(shape.terms)) {
            scaled.push(std::move(*coefficient++), m_box.exponentsOf(monomial));
        }
        scaled.normalize(1);
        const Polynomial factor = withoutMonomialFactor(Polynomial(std::move(scaled)));
        return shape.isCofactor ? withoutMonomialFactor(exactQuotient(m_led.whole, factor)) : factor;
    }

private:
    struct Factor {
        backend::SparseInterpolation::Terms terms; ///< by the numbers of their monomials in the box
        bool isCofactor = false;
    };
    /// For each power of t, the values of its coefficient so far.
    using Lists = std::vector<Residues>;

    Factor factorModulo(const backend::Montgomery& arithmetic) const {
        const nmod_t& modulus = arithmetic.modulus();
        const backend::SparseInterpolation interpolation(modulus);
        Residues starts;
        Residues ratios;
        for (std::size_t index = 0; index < m_led.width; ++index) {
            starts.push_back(backend::arbitraryAfter(starts.empty() ? 0 : starts.back(), modulus));
            ratios.push_back(nmod_pow_ui(interpolation.root(), m_box.numberOfVariable(index), modulus));
        }
        const PowerTables start(starts, m_degree, arithmetic);
        const PowerTables ratio(ratios, m_degree, arithmetic);
        ImagesInT led(m_led, start, ratio, arithmetic);
        ImagesInT other(m_other, start, ratio, arithmetic);

        constexpr std::size_t maxPoints = 256; // input that needs more is rather dense, and left to FLINT
        Lists divisor;
        Lists cofactor;
        for (std::size_t known = 0, wanted = 8; wanted <= maxPoints; wanted += wanted / 4 * 2) {
            for (; known < wanted; ++known) {
                addSplitOf(led.next(), other.next(), modulus, divisor, cofactor);
            }
            for (const Lists* lists : {&divisor, &cofactor}) {
                if (auto terms = interpolation.termsOf(*lists)) {
                    for (auto& [monomial, coefficient] : *terms) {
                        coefficient = nmod_div(coefficient, start.valueOf(1, m_box.exponentsOf(monomial)), modulus);
                    }
                    return {*std::move(terms), lists == &cofactor};
                }
            }
        }
        throw AlgorithmFailed();
    }

    static void addSplitOf(const Residues& led, const Residues& other, const nmod_t& modulus, Lists& divisors,
                           Lists& cofactors) {
        const Residues& longer = led.size() < other.size() ? other : led;
        const Residues& shorter = led.size() < other.size() ? led : other;
        Residues divisor(shorter.size());
        const slong length = _nmod_poly_gcd(divisor.data(), longer.data(), std::ssize(longer), shorter.data(),
                                            std::ssize(shorter), modulus);
        divisor.resize(static_cast<std::size_t>(length));
        Residues cofactor(led.size() - divisor.size() + 1);
        _nmod_poly_div(cofactor.data(), led.data(), std::ssize(led), divisor.data(), length, modulus);
        addScaled(divisor, led.back(), modulus, divisors);
        addScaled(cofactor, led.back(), modulus, cofactors);
    }

    static void addScaled(const Residues& image, ulong leading, const nmod_t& modulus, Lists& lists) {
        if (!lists.empty() && lists.size() != image.size()) {
            throw AlgorithmFailed();
        }
        lists.resize(image.size());
        const ulong scale = nmod_div(leading, image.back(), modulus);
        for (std::size_t power = 0; power < image.size(); ++power) {
            lists[power].push_back(nmod_mul(image[power], scale, modulus));
        }
    }

    const GradedTerms& m_led;
    const GradedTerms& m_other;
    backend::ExponentBox m_box;
    Exponent m_degree;
};

} // namespace

bool suitsSparseGcd(const Polynomial& left, const Polynomial& right) {
    const auto suits = [](const Polynomial& each) {
        constexpr double fewTerms = 200;
        constexpr double leastGaps = 10;
        constexpr double largestBox = 0x1p55;  // its monomials need different numbers below a prime
        constexpr double longestInteger = 250; // each prime repeats all the work
        const auto terms = static_cast<double>(each.termCount());
        const auto variables = static_cast<double>(each.variables().size());
        if (terms < fewTerms || variables < 3) {
            return false;
        }
        const double degree = each.wideDegree().toDouble();
        const double box = boxAround(each, each.backendValue().ring()).size();
        return box < largestBox && std::min(box, monomialCount(variables, degree)) > leastGaps * terms &&
               degree * degree < 100 * terms && backend::bitsOf(each) < longestInteger;
    };
    return suits(left) && suits(right);
}

std::optional<Polynomial> sparseGcd(const Polynomial& left, const Polynomial& right) {
    const backend::SharedRing ring = backend::commonRing(left, right);
    GradedTerms a(left, ring);
    GradedTerms b(right, ring);
    // First the highest and the lowest total degree lead. Then the weights vary, and grow.
    constexpr unsigned maxTries = 16;
    std::minstd_rand random; // NOLINT(*-msc32-c, *-msc51-cpp): the same input should take the same time
    std::vector<Exponent> weights(ring->width());
    for (unsigned tries = 0; tries < maxTries; ++tries) {
        std::ranges::generate(weights, [&] {
            return (tries % 2 == 0 ? 1 : -1) * static_cast<Exponent>(1 + random() % (1 + (tries + 2) / 4));
        });
        a.weigh(weights);
        b.weigh(weights);
        if (a.hasSingleLeader() || b.hasSingleLeader()) {
            try {
                const Polynomial divisor =
                    (a.hasSingleLeader() ? GcdInterpolation(a, b, ring) : GcdInterpolation(b, a, ring)).divisor();
                // The highest monomial that divides both.
                return divisor.primitivePart() *
                       backend::commonMonomialOf(backend::commonMonomialOf(left) + backend::commonMonomialOf(right));
            } catch (const AlgorithmFailed&) {
                break;
            }
        }
    }
    return std::nullopt;
}

} // namespace polycalc
