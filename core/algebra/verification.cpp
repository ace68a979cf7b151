#include "core/algebra/verification.h"

#include "core/algebra/backend/modular_evaluator.h"
#include "core/algebra/backend/sparse.h"
#include "core/base/limits.h"

#include <algorithm>
#include <atomic>
#include <map>
#include <numeric>

namespace polycalc {

using backend::ModularEvaluator;

namespace {

std::atomic<std::size_t> failedAlgorithms = 0;

FLINT_NORETURN void giveUp() {
    throw AlgorithmFailed();
}

/// Runs a check with the evaluator of this process, or with a new one where the first meets a multiple of its prime.
template <typename Check>
bool holds(Check check) {
    static const ModularEvaluator first;
    try {
        return check(first);
    } catch (const AlgorithmFailed&) {
        return check(ModularEvaluator());
    }
}

ulong valueOf(const std::vector<PolynomialPower>& powers, const ModularEvaluator& evaluator) {
    ulong value = 1;
    for (const auto& [base, exponent] : powers) {
        value = evaluator.product(value, evaluator.power(evaluator.valueOf(base), exponent));
    }
    return value;
}

ulong valueOf(const FractionOfPower& fraction, const ModularEvaluator& evaluator) {
    const ulong denominator = valueOf(fraction.denominator, evaluator);
    if (denominator == 0) {
        giveUp();
    }
    return nmod_div(evaluator.valueOf(fraction.numerator), denominator, evaluator.modulus());
}

/// A polynomial's terms at the evaluator's point, from which its image in any one variable follows.
class TermValues {
public:
    TermValues(const Polynomial& polynomial, const ModularEvaluator& evaluator)
        : m_polynomial(polynomial), m_evaluator(evaluator) {
        m_values.reserve(polynomial.termCount());
        evaluator.forEachTerm(
            polynomial, 0, polynomial.termCount(),
            [this](const std::vector<Exponent>& /*exponents*/, ulong value) { m_values.push_back(value); });
    }

    /// One for each term.
    std::vector<ulong> exponentsOf(const Variable& variable) const {
        const backend::Sparse& value = m_polynomial.backendValue();
        std::vector<ulong> exponents(m_values.size());
        if (const auto index = value.ring()->indexOf(variable)) {
            for (slong term = 0; ulong & exponent : exponents) {
                exponent = fmpq_mpoly_get_term_var_exp_ui(value, term++, *index, value.context());
            }
        }
        return exponents;
    }

    /// The sum of each term's value times t to its exponent: the polynomial with t times the variable's value put in.
    void setToImage(nmod_poly_struct* image, const std::vector<ulong>& exponents) const {
        const auto degree = static_cast<slong>(std::ranges::max(exponents));
        if (degree > limits::denseDegree) {
            failPast(Limit::DenseDegree);
        }
        nmod_poly_fit_length(image, degree + 1);
        for (std::size_t term = 0; term < exponents.size(); ++term) {
            const auto power = static_cast<slong>(exponents[term]);
            nmod_poly_set_coeff_ui(image, power, m_evaluator.sum(nmod_poly_get_coeff_ui(image, power), m_values[term]));
        }
        if (nmod_poly_degree(image) != degree) {
            giveUp();
        }
    }

private:
    const Polynomial& m_polynomial;
    const ModularEvaluator& m_evaluator;
    std::vector<ulong> m_values;
};

/// A common factor with the variable in it is the variable itself, or else it shows in the images. Those stay short
/// without their lowest power, and with their exponents divided by what all have in common.
bool shareFactorIn(const Variable& variable, const TermValues& left, const TermValues& right,
                   const ModularEvaluator& evaluator) {
    std::array exponents = {left.exponentsOf(variable), right.exponentsOf(variable)};
    if (std::ranges::min(exponents[0]) > 0 && std::ranges::min(exponents[1]) > 0) {
        return true;
    }
    ulong stride = 0;
    for (std::vector<ulong>& list : exponents) {
        std::ranges::for_each(list, [lowest = std::ranges::min(list)](ulong& exponent) { exponent -= lowest; });
        if (std::ranges::max(list) == 0) {
            return false;
        }
        stride = std::accumulate(list.begin(), list.end(), stride, std::gcd<ulong, ulong>);
    }
    for (std::vector<ulong>& list : exponents) {
        std::ranges::for_each(list, [stride](ulong& exponent) { exponent /= stride; });
    }
    backend::ModularPolynomial leftImage(evaluator.modulus());
    backend::ModularPolynomial rightImage(evaluator.modulus());
    backend::ModularPolynomial common(evaluator.modulus());
    left.setToImage(leftImage, exponents[0]);
    right.setToImage(rightImage, exponents[1]);
    nmod_poly_gcd(common, leftImage, rightImage);
    return nmod_poly_degree(common) > 0;
}

bool haveCoprimeImages(const Polynomial& left, const Polynomial& right, const ModularEvaluator& evaluator) {
    const TermValues leftValues(left, evaluator);
    const TermValues rightValues(right, evaluator);
    return std::ranges::none_of(left.variables(), [&](const Variable& variable) {
        return right.mentions(variable) && shareFactorIn(variable, leftValues, rightValues, evaluator);
    });
}

/// A polynomial's images in one variable, each made when it is first needed.
class Multiple {
public:
    Multiple(const Polynomial& polynomial, const ModularEvaluator& evaluator)
        : m_polynomial(polynomial), m_evaluator(evaluator), m_values(polynomial, evaluator) {}

    /// Each factor of a candidate has some variable, and shows in the image in that one.
    bool hasDivisor(const Polynomial& candidate) {
        if (candidate.isZero() || candidate.wideDegree() > m_polynomial.wideDegree()) {
            return false;
        }
        const TermValues values(candidate, m_evaluator);
        return std::ranges::all_of(candidate.variables(), [&](const Variable& variable) {
            const auto [entry, isNew] = m_images.try_emplace(variable, m_evaluator.modulus());
            if (isNew) {
                m_values.setToImage(entry->second, m_values.exponentsOf(variable));
            }
            backend::ModularPolynomial divisor(m_evaluator.modulus());
            backend::ModularPolynomial remainder(m_evaluator.modulus());
            values.setToImage(divisor, values.exponentsOf(variable));
            nmod_poly_rem(remainder, entry->second, divisor);
            return remainder->length == 0;
        });
    }

private:
    const Polynomial& m_polynomial;
    const ModularEvaluator& m_evaluator;
    TermValues m_values;
    std::map<Variable, backend::ModularPolynomial> m_images;
};

} // namespace

bool detail::succeeds(const std::function<bool()>& attempt) {
    // What FLINT had allocated is lost when the exception passes through it, which is a fair price for an answer.
    [[maybe_unused]] static const bool abortsThrow = (flint_set_abort(giveUp), true);
    bool hasPassed = false;
    try {
        hasPassed = attempt();
    } catch (const AlgorithmFailed&) {
        hasPassed = false;
    }
    failedAlgorithms += hasPassed ? 0 : 1;
    return hasPassed;
}

std::size_t failedAlgorithmCount() {
    return failedAlgorithms;
}

void detail::failEveryAlgorithm() {
    fail(ErrorCode::Internal,
         Message("unverified", "PolyCalc found no answer that passed its own check, so it gives none."));
}

bool isProduct(const Polynomial& product, const std::vector<PolynomialPower>& powers) {
    return holds(
        [&](const ModularEvaluator& evaluator) { return evaluator.valueOf(product) == valueOf(powers, evaluator); });
}

bool isDivision(const Polynomial& dividend, const Polynomial& divisor, const Polynomial& quotient,
                const Polynomial& remainder) {
    return holds([&](const ModularEvaluator& evaluator) {
        return evaluator.valueOf(dividend) ==
               evaluator.sum(valueOf({{divisor, 1}, {quotient, 1}}, evaluator), evaluator.valueOf(remainder));
    });
}

bool areSeenToBeCoprime(const Polynomial& left, const Polynomial& right) {
    // Coprime images are a proof at any prime, and a short one is quicker.
    static const ModularEvaluator quick(24);
    try {
        return left.isConstant() || right.isConstant() || haveCoprimeImages(left, right, quick);
    } catch (const AlgorithmFailed&) {
        return false;
    }
}

bool areCoprime(const Polynomial& left, const Polynomial& right) {
    return areSeenToBeCoprime(left, right) ||
           holds([&](const ModularEvaluator& evaluator) { return haveCoprimeImages(left, right, evaluator); });
}

std::vector<Polynomial> withoutDivisorsOf(const Polynomial& multiple, std::vector<Polynomial> candidates) {
    const Rational highestDegree = 16 * static_cast<Exponent>(multiple.termCount());
    if (candidates.empty() || multiple.isConstant() || multiple.wideDegree() > highestDegree) {
        return candidates;
    }
    holds([&](const ModularEvaluator& evaluator) {
        Multiple images(multiple, evaluator);
        std::vector<Polynomial> others;
        std::ranges::remove_copy_if(candidates, std::back_inserter(others),
                                    [&images](const Polynomial& each) { return images.hasDivisor(each); });
        candidates = std::move(others);
        return true;
    });
    return candidates;
}

bool isResultant(const Polynomial& resultant, const Polynomial& left, const Polynomial& right,
                 const Variable& variable) {
    return holds([&](const ModularEvaluator& evaluator) {
        backend::ModularPolynomial leftImage(evaluator.modulus());
        backend::ModularPolynomial rightImage(evaluator.modulus());
        const TermValues leftValues(left, evaluator);
        const TermValues rightValues(right, evaluator);
        leftValues.setToImage(leftImage, leftValues.exponentsOf(variable));
        rightValues.setToImage(rightImage, rightValues.exponentsOf(variable));
        // Scaling the variable by c scales the resultant by c to the product of the degrees.
        const ulong scale =
            evaluator.power(evaluator.valueOf(variable), left.degree(variable) * right.degree(variable));
        return evaluator.product(evaluator.valueOf(resultant), scale) == nmod_poly_resultant(leftImage, rightImage);
    });
}

bool isSumOfFractions(const FractionOfPower& total, const std::vector<FractionOfPower>& fractions) {
    return holds([&](const ModularEvaluator& evaluator) {
        ulong sum = 0;
        for (const FractionOfPower& fraction : fractions) {
            sum = evaluator.sum(sum, valueOf(fraction, evaluator));
        }
        return sum == valueOf(total, evaluator);
    });
}

} // namespace polycalc
