#pragma once

#include "core/evaluation/domain.h"
#include "core/operations/request.h"

#include <memory>

/// The settings that say which numbers a calculation works with.
namespace polycalc {

/// How far factors are split.
enum class Over : std::uint8_t { Rationals, Reals, Complex, Extension };

/// An empty text stands for the extension by the roots in the input.
Over overNamed(std::string_view text);
std::string_view nameOf(Over over);

constexpr bool isRealsOrComplex(Over over) {
    return over == Over::Reals || over == Over::Complex;
}

/// Fails with `bad-request` on a modulus that is no prime, or that comes with another choice of numbers.
std::shared_ptr<Domain> domainFor(const Settings& settings);

/// The numbers of an `over` such as "√2, i", in which i is the imaginary unit whatever the settings say.
std::vector<Expression> numbersListedIn(const Settings& settings);

/// Takes over what the end of an operand asks for. Fails with `bad-request` if the settings differ.
void applyClause(const NumbersClause& clause, Settings& settings);

} // namespace polycalc
