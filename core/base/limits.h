#pragma once

#include "core/base/error.h"

namespace polycalc {

namespace limits {
constexpr std::size_t inputBytes = std::size_t{64} << 20U;
constexpr std::size_t bracketDepth = 1000;
constexpr std::size_t variables = 1000;
constexpr std::int64_t exponent = 1'000'000'000'000'000'000;
constexpr double resultTerms = 20e6;
constexpr double resultBytes = 1e9;
constexpr double decimalDigits = 1e8;
constexpr std::int64_t factoringDegree = 100'000;
constexpr std::int64_t denseDegree = 20'000'000;
/// Of the field that the roots, i and cosines of a calculation generate; and of one that is divided or factored in.
constexpr std::int64_t fieldDegree = 10'000;
constexpr std::int64_t dividingFieldDegree = 256;
/// Of a system that is not linear, with their multiplicities; and the cases that "or" splits a system into.
constexpr std::size_t solutions = 1000;
constexpr std::size_t memoryBytes = std::size_t{4} << 30U;
} // namespace limits

enum class Limit : std::uint8_t {
    Input,
    BracketDepth,
    Variables,
    ExponentSize,
    ResultTerms,
    ResultBytes,
    FactoringDegree,
    DenseDegree,
    Memory,
    DecimalDigits,
    FieldDegree,
    DividingFieldDegree,
    Solutions
};

/// The `too-large` error that names the limit.
Error errorPast(Limit limit);
[[noreturn]] void failPast(Limit limit, std::optional<Span> span = {});

/// The number of monomials in so many variables up to a degree, or something above 10³⁰.
double monomialCount(double variables, double degree);

/// Refuses a result of an estimated size, before any work is spent on it.
void requireRoomFor(double terms, double bytes);

} // namespace polycalc
