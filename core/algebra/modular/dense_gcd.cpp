#include "core/algebra/modular/dense_gcd.h"

#include "core/algebra/backend/sparse.h"
#include "core/algebra/modular/grid.h"
#include "core/algebra/runtime.h"
#include "core/algebra/verification.h"
#include "core/base/limits.h"

#include <algorithm>
#include <array>

namespace polycalc {

using backend::Grid;
using backend::ModularPolynomial;
using backend::Residues;
using backend::Simplex;

namespace {

/// For each power of the main variable, its coefficient in the other variables, in some basis or as values.
using Layers = std::vector<Residues>;
/// The divisor, and what is left of each operand.
using SplitImage = std::array<Layers, 3>;

class ModularGcd {
public:
    ModularGcd(const Polynomial& left, const Polynomial& right, std::size_t main)
        : m_operands{left, right}, m_main(static_cast<std::ptrdiff_t>(main)),
          m_simplex(left.variables().size() - 1, static_cast<std::size_t>(std::max(left.degree(), right.degree()))) {}

    SplitImage imageModulo(ulong prime) const {
        nmod_t modulus{};
        nmod_init(&modulus, prime);
        const Grid grid(m_simplex, modulus);
        std::array<Layers, 2> operands = {newtonLayersOf(m_operands[0], grid), newtonLayersOf(m_operands[1], grid)};
        // The first coefficient in Newton's basis is the value at the first point.
        SplitImage image;
        addSplitAt(0, operands, grid, image);
        const std::size_t degree = std::ranges::max(image, {}, &Layers::size).size() - 1;
        for (Layers& layers : operands) {
            for (Residues& layer : layers) {
                layer = grid.valuesOf(std::move(layer), degree);
            }
        }
        for (std::size_t point = 1; point < m_simplex.size(degree); ++point) {
            addSplitAt(point, operands, grid, image);
        }
        for (Layers& layers : image) {
            for (std::size_t power = 0; power < layers.size(); ++power) {
                layers[power] = grid.coefficientsOf(std::move(layers[power]), layers.size() - 1 - power);
            }
        }
        return image;
    }

    /// One of the three parts, but for a constant factor.
    Polynomial lifted(const std::vector<SplitImage>& images, std::size_t part, const std::vector<ulong>& primes) const {
        const Layers& shape = images.front().at(part);
        if (std::ranges::any_of(images, [&](const SplitImage& each) { return each.at(part).size() != shape.size(); })) {
            throw AlgorithmFailed();
        }
        backend::ChineseRemainder remainders(primes);
        backend::Sparse result(m_operands[0].backendValue().ring());
        backend::Integer coefficient;
        Residues residues(primes.size());
        std::vector<ulong> exponents;
        for (std::size_t power = 0; power < shape.size(); ++power) {
            std::vector<ulong> others(m_simplex.dimension());
            for (std::size_t number = 0; number < shape[power].size(); ++number, Simplex::advance(others)) {
                std::ranges::transform(images, residues.begin(),
                                       [&](const SplitImage& each) { return each.at(part)[power][number]; });
                remainders.combine(coefficient, residues);
                exponents = others;
                exponents.insert(exponents.begin() + m_main, power);
                fmpz_mpoly_push_term_fmpz_ui(result->zpoly, coefficient, exponents.data(), result.context()->zctx);
            }
        }
        result.normalize(1);
        return Polynomial(std::move(result)).primitivePart();
    }

private:
    Layers newtonLayersOf(const Polynomial& operand, const Grid& grid) const {
        const auto degree = static_cast<std::size_t>(operand.degree());
        const backend::Sparse& terms = operand.backendValue();
        Layers layers;
        for (std::size_t power = 0; power <= degree; ++power) {
            layers.emplace_back(m_simplex.size(degree - power));
        }
        std::vector<ulong> exponents;
        for (slong term = 0; term < terms->zpoly->length; ++term) {
            exponents.resize(operand.variables().size());
            fmpz_mpoly_get_term_exp_ui(exponents.data(), terms->zpoly, term, terms.context()->zctx);
            Residues& layer = layers[exponents.begin()[m_main]];
            exponents.erase(exponents.begin() + m_main);
            layer[m_simplex.numberOf(exponents)] = fmpz_get_nmod(terms->zpoly->coeffs + term, grid.modulus());
        }
        if (layers.back().front() == 0) {
            throw AlgorithmFailed();
        }
        for (std::size_t power = 0; power <= degree; ++power) {
            grid.toNewton(layers[power], degree - power);
        }
        return layers;
    }

    /// Each part gets an operand's leading coefficient, a multiple of its own, and so has whole coefficients.
    static void addSplitAt(std::size_t point, const std::array<Layers, 2>& operands, const Grid& grid,
                           SplitImage& image) {
        const nmod_t& modulus = grid.modulus();
        std::array<ModularPolynomial, 2> values = {ModularPolynomial(modulus), ModularPolynomial(modulus)};
        for (std::size_t side = 0; side < 2; ++side) {
            for (std::size_t power = operands.at(side).size(); power-- > 0;) {
                nmod_poly_set_coeff_ui(values.at(side), static_cast<slong>(power), operands.at(side)[power][point]);
            }
        }
        ModularPolynomial divisor(modulus);
        ModularPolynomial part(modulus);
        nmod_poly_gcd(divisor, values[0], values[1]);
        for (std::size_t index = 0; index < image.size(); ++index) {
            index == 0 ? nmod_poly_scalar_mul_nmod(part, divisor, operands[0].back().front())
                       : nmod_poly_div(part, values.at(index - 1), divisor);
            Layers& layers = image.at(index);
            if (point > 0 && std::ssize(layers) != part->length) {
                throw AlgorithmFailed();
            }
            layers.resize(static_cast<std::size_t>(part->length));
            for (std::size_t power = 0; power < layers.size(); ++power) {
                layers[power].push_back(part->coeffs[power]);
            }
        }
    }

    std::array<Polynomial, 2> m_operands;
    std::ptrdiff_t m_main;
    Simplex m_simplex;
};

std::size_t mainVariableOf(const Polynomial& left, const Polynomial& right) {
    const std::vector<slong> leftDegrees = left.backendValue().degrees();
    const std::vector<slong> rightDegrees = right.backendValue().degrees();
    for (std::size_t index = 0; index < leftDegrees.size(); ++index) {
        if (leftDegrees[index] == left.degree() && rightDegrees[index] == right.degree()) {
            return index;
        }
    }
    throw AlgorithmFailed();
}

} // namespace

bool suitsGcdByInterpolation(const Polynomial& left, const Polynomial& right) {
    constexpr double fewTerms = 1000;
    constexpr double maxGaps = 4;
    const auto terms = static_cast<double>(left.termCount() + right.termCount());
    const double degree = std::max(left.wideDegree(), right.wideDegree()).toDouble();
    const auto variables = static_cast<double>(left.variables().size());
    return terms > fewTerms && variables > 1 && left.variables() == right.variables() &&
           degree <= Grid::highestDegree && monomialCount(variables, degree) < maxGaps * terms;
}

CommonDivisor gcdByInterpolation(const Polynomial& left, const Polynomial& right) {
    constexpr std::size_t maxPrimes = 64;
    const ModularGcd modular(left, right, mainVariableOf(left, right));
    std::vector<SplitImage> images;
    for (std::size_t count = 2; count <= maxPrimes; count += std::max<std::size_t>(2, count / 4 * 2)) {
        const std::vector<ulong> primes = backend::primes(count);
        const std::size_t known = images.size();
        images.resize(count);
        calculateInParallel(count - known, [&](std::size_t index) {
            images[known + index] = modular.imageModulo(primes[known + index]);
        });
        if (images.front().front().size() == 1) {
            return {1, left, right};
        }
        const CommonDivisor split{modular.lifted(images, 0, primes), left.content() * modular.lifted(images, 1, primes),
                                  right.content() * modular.lifted(images, 2, primes)};
        if (isProduct(left, {{split.divisor, 1}, {split.left, 1}}) &&
            isProduct(right, {{split.divisor, 1}, {split.right, 1}})) {
            return split;
        }
    }
    throw AlgorithmFailed();
}

} // namespace polycalc
