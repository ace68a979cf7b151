#pragma once

#include <array>
#include <compare>
#include <concepts>
#include <cstdint>
#include <iosfwd>
#include <optional>
#include <string>
#include <string_view>

namespace polycalc {

namespace backend {
struct RationalAccess;
}

/// An exact fraction of any size, always in lowest terms. Dividing by zero throws a Failure.
class Rational {
public:
    Rational();
    template <std::signed_integral Integer>
    Rational(Integer value) : Rational() {
        assign(value);
    }
    Rational(std::int64_t numerator, std::int64_t denominator);
    Rational(const Rational& other);
    Rational(Rational&& other) noexcept;
    Rational& operator=(const Rational& other);
    Rational& operator=(Rational&& other) noexcept;
    ~Rational();

    /// From digits with perhaps one point, such as "12.5". Anything else throws a Failure.
    static Rational fromDecimal(std::string_view digits);

    /// The exact value of a finite double. Anything else throws a Failure.
    static Rational fromDouble(double value);

    bool isZero() const { return sign() == 0; }
    bool isInteger() const;
    int sign() const;
    Rational numerator() const;
    Rational denominator() const;
    /// Nothing unless it is an integer that fits.
    std::optional<std::int64_t> toInteger() const;
    /// To within a few units in the last place; infinite, or 0, beyond the range of doubles.
    double toDouble() const;
    /// About how many digits the numerator and the denominator have together.
    double digitCount() const;
    /// "-5/3"
    std::string toString() const;

    Rational operator-() const;
    Rational& operator+=(const Rational& other);
    Rational& operator-=(const Rational& other);
    Rational& operator*=(const Rational& other);
    Rational& operator/=(const Rational& other);

    friend Rational operator+(Rational left, const Rational& right) { return std::move(left += right); }
    friend Rational operator-(Rational left, const Rational& right) { return std::move(left -= right); }
    friend Rational operator*(Rational left, const Rational& right) { return std::move(left *= right); }
    friend Rational operator/(Rational left, const Rational& right) { return std::move(left /= right); }

    bool operator==(const Rational& other) const;
    std::strong_ordering operator<=>(const Rational& other) const;

private:
    friend struct backend::RationalAccess;
    void assign(std::int64_t value);

    alignas(std::int64_t) std::array<std::byte, 2 * sizeof(std::int64_t)> m_storage;
};

Rational abs(const Rational& value);
Rational floor(const Rational& value);
Rational pow(const Rational& base, std::int64_t exponent);
/// The largest fraction of which both are whole multiples; 0 for two zeros.
Rational gcd(const Rational& left, const Rational& right);
Rational lcm(const Rational& left, const Rational& right);
/// The real root of a positive index, where it is rational.
std::optional<Rational> exactRoot(const Rational& value, std::int64_t index);

std::ostream& operator<<(std::ostream& stream, const Rational& value);

} // namespace polycalc
