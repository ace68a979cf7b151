#include "core/algebra/modular/digit_product.h"

#include "core/algebra/modular/box.h"

namespace polycalc {
namespace {

constexpr std::size_t unusedBits = 64 - bitsOfDigit;

struct Digit {
    std::size_t place;  ///< in the table
    std::int64_t value; ///< with the sign of its coefficient
};

std::vector<Digit> digitsOf(const Polynomial& polynomial, const backend::ExponentBox& box, std::size_t width) {
    const backend::InRing terms(polynomial, box.ring());
    std::vector<Digit> digits;
    std::vector<std::int64_t> own(width);
    for (const fmpz* coefficient = terms->zpoly->coeffs; const ulong row : box.numbersOf(terms)) {
        std::size_t count = 0;
        mpz_t number;
        flint_mpz_init_set_readonly(number, coefficient);
        mpz_export(own.data(), &count, -1, sizeof(std::int64_t), 0, unusedBits, number);
        flint_mpz_clear_readonly(number);
        for (std::size_t index = 0; index < count; ++index) {
            digits.push_back({row * width + index, own[index] * fmpz_sgn(coefficient)});
        }
        ++coefficient;
    }
    return digits;
}

/// False if the row's value, times the sign, is negative.
bool carryInto(std::span<std::uint64_t> digits, std::span<const __int128_t> row, int sign) {
    __int128_t carry = 0;
    for (std::size_t index = 0; index < digits.size(); ++index) {
        carry += index < row.size() ? sign * row[index] : 0;
        digits[index] = static_cast<std::uint64_t>(carry); // GMP skips the unused bits
        carry >>= bitsOfDigit;
    }
    return carry == 0;
}

} // namespace

std::size_t digitCountOf(const Polynomial& polynomial) {
    return static_cast<std::size_t>(std::ceil(backend::bitsOf(polynomial) / bitsOfDigit));
}

Polynomial productByDigits(const Polynomial& left, const Polynomial& right) {
    const backend::ExponentBox box = backend::boxOfProduct(left, right);
    const std::size_t width = digitCountOf(left) + digitCountOf(right) - 1;
    std::vector<backend::Integer> coefficients(static_cast<std::size_t>(box.size()));
    std::vector<__int128_t> table(coefficients.size() * width);
    const std::vector<Digit> others = digitsOf(right, box, width);
    for (const auto [place, value] : digitsOf(left, box, width)) {
        for (const Digit& other : others) {
            table[place + other.place] += __int128_t{value} * other.value;
        }
    }
    std::vector<std::uint64_t> digits(width + 2);
    for (std::size_t index = 0; index < coefficients.size(); ++index) {
        const std::span row = std::span(table).subspan(index * width, width);
        if (std::ranges::any_of(row, std::identity())) {
            const bool isNegative = !carryInto(digits, row, 1) && carryInto(digits, row, -1);
            auto* number = _fmpz_promote(coefficients[index]);
            mpz_import(number, digits.size(), -1, sizeof(std::uint64_t), 0, unusedBits, digits.data());
            if (isNegative) {
                mpz_neg(number, number);
            }
            _fmpz_demote_val(coefficients[index]);
        }
    }
    return box.polynomialOf(std::move(coefficients), left.content() * right.content());
}

} // namespace polycalc
