#include "core/algebra/verification.h"

#include "core/algebra/backend/probe.h"
#include "core/base/error.h"

#include <algorithm>

namespace polycalc {

using backend::Probe;

namespace {

FLINT_NORETURN void giveUp() {
    throw WayFailed();
}

/// Runs a check with a fixed probe, or with a second one where the first meets a multiple of its prime.
template <typename Check>
bool holds(Check check) {
    static const Probe first(1);
    try {
        return check(first);
    } catch (const WayFailed&) {
        return check(Probe(2));
    }
}

ulong valueOf(const std::vector<PolynomialPower>& powers, const Probe& probe) {
    ulong value = 1;
    for (const auto& [base, exponent] : powers) {
        value = probe.product(value, probe.power(probe.valueOf(base), exponent));
    }
    return value;
}

ulong valueOf(const FractionOfPower& fraction, const Probe& probe) {
    const ulong denominator = valueOf(fraction.denominator, probe);
    if (denominator == 0) {
        giveUp();
    }
    return nmod_div(probe.valueOf(fraction.numerator), denominator, probe.modulus());
}

/// The polynomial modulo the prime, with the probe's point put in for all variables but one.
void setToImage(nmod_poly_struct* image, const Polynomial& polynomial, const Variable& variable, const Probe& probe) {
    const auto index =
        static_cast<std::size_t>(std::ranges::find(polynomial.variables(), variable) - polynomial.variables().begin());
    std::vector<ulong> values(static_cast<std::size_t>(polynomial.degree(variable)) + 1);
    probe.forEachTerm(polynomial, 0, polynomial.termCount(), [&](const std::vector<Exponent>& exponents, ulong value) {
        ulong& sum = values[static_cast<std::size_t>(exponents[index])];
        sum = probe.sum(sum, value);
    });
    if (values.back() == 0) {
        giveUp();
    }
    nmod_poly_fit_length(image, std::ssize(values));
    const ulong inverse = nmod_inv(probe.valueOf(variable), probe.modulus());
    ulong scale = 1;
    for (std::size_t power = 0; power < values.size(); ++power, scale = probe.product(scale, inverse)) {
        nmod_poly_set_coeff_ui(image, static_cast<slong>(power), probe.product(values[power], scale));
    }
}

ulong resultantOfImages(const Polynomial& left, const Polynomial& right, const Variable& variable, const Probe& probe) {
    backend::ModularPolynomial leftImage(probe.modulus());
    backend::ModularPolynomial rightImage(probe.modulus());
    setToImage(leftImage, left, variable, probe);
    setToImage(rightImage, right, variable, probe);
    return nmod_poly_resultant(leftImage, rightImage);
}

} // namespace

bool detail::succeeds(const std::function<bool()>& attempt) {
    // What FLINT had allocated is lost when the exception passes through it, which is a fair price for an answer.
    [[maybe_unused]] static const bool abortsThrow = (flint_set_abort(giveUp), true);
    try {
        return attempt();
    } catch (const WayFailed&) {
        return false;
    }
}

void detail::failEveryWay() {
    fail(ErrorCode::Internal,
         Message("unverified", "PolyCalc found no answer that passed its own check, so it gives none."));
}

bool isProduct(const Polynomial& product, const std::vector<PolynomialPower>& powers) {
    return holds([&](const Probe& probe) { return probe.valueOf(product) == valueOf(powers, probe); });
}

bool isDivision(const Polynomial& dividend, const Polynomial& divisor, const Polynomial& quotient,
                const Polynomial& remainder) {
    return holds([&](const Probe& probe) {
        return probe.valueOf(dividend) ==
               probe.sum(valueOf({{divisor, 1}, {quotient, 1}}, probe), probe.valueOf(remainder));
    });
}

bool areCoprime(const Polynomial& left, const Polynomial& right) {
    constexpr Exponent cheapDegree = 2000;
    constexpr std::size_t cheapVariables = 16;
    std::size_t tried = 0;
    return std::ranges::all_of(left.variables(), [&](const Variable& variable) {
        if (!right.mentions(variable) || ++tried > cheapVariables ||
            std::max(left.degree(variable), right.degree(variable)) > cheapDegree) {
            return true;
        }
        return holds([&](const Probe& probe) { return resultantOfImages(left, right, variable, probe) != 0; });
    });
}

bool isResultant(const Polynomial& resultant, const Polynomial& left, const Polynomial& right,
                 const Variable& variable) {
    return holds([&](const Probe& probe) {
        return probe.valueOf(resultant) == resultantOfImages(left, right, variable, probe);
    });
}

bool isSumOfFractions(const FractionOfPower& total, const std::vector<FractionOfPower>& fractions) {
    return holds([&](const Probe& probe) {
        ulong sum = 0;
        for (const FractionOfPower& fraction : fractions) {
            sum = probe.sum(sum, valueOf(fraction, probe));
        }
        return sum == valueOf(total, probe);
    });
}

} // namespace polycalc
