#pragma once

#include "core/algebra/polynomial.h"

#include <exception>
#include <functional>

/// FLINT is fast and sometimes wrong, so no result of its harder algorithms is used before it has passed a check here.
/// The checks evaluate at a random point modulo a random prime, and share no code with what they check.
namespace polycalc {

/// An algorithm gave up. An abort inside FLINT is turned into this too.
class AlgorithmFailed : public std::exception {
public:
    const char* what() const noexcept override { return "an algorithm gave up"; }
};

namespace detail {
/// False if the attempt returns false or gives up.
bool succeeds(const std::function<bool()>& attempt);
[[noreturn]] void failEveryAlgorithm();
} // namespace detail

/// The result of the first algorithm that passes the check. If none does, fails with `internal`.
template <typename Result, typename Check>
Result verified(const std::vector<std::function<Result()>>& algorithms, Check check) {
    for (const auto& algorithm : algorithms) {
        std::optional<Result> result;
        if (detail::succeeds([&] { return check(result.emplace(algorithm())); }) && result) {
            return *std::move(result);
        }
    }
    detail::failEveryAlgorithm();
}

/// In this process. A later algorithm hides the faults of a fast one from all but this count.
std::size_t failedAlgorithmCount();

bool isProduct(const Polynomial& product, const std::vector<PolynomialPower>& powers);

/// Whether dividend = divisor · quotient + remainder.
bool isDivision(const Polynomial& dividend, const Polynomial& divisor, const Polynomial& quotient,
                const Polynomial& remainder);

/// Whether two polynomials, neither of them zero, have no common factor.
bool areCoprime(const Polynomial& left, const Polynomial& right);
/// Quicker, and as sure where it says so, but it misses about one coprime pair in a million.
bool areSeenToBeCoprime(const Polynomial& left, const Polynomial& right);
/// Drops those that divide the multiple, at about the cost of one check. If its degree is huge, all stay.
std::vector<Polynomial> withoutDivisorsOf(const Polynomial& multiple, std::vector<Polynomial> candidates);

bool isResultant(const Polynomial& resultant, const Polynomial& left, const Polynomial& right,
                 const Variable& variable);

struct FractionOfPower {
    Polynomial numerator;
    std::vector<PolynomialPower> denominator;
};

bool isSumOfFractions(const FractionOfPower& total, const std::vector<FractionOfPower>& fractions);

} // namespace polycalc
