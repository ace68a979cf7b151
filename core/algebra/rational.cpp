#include "core/algebra/rational.h"

#include "core/algebra/backend/flint.h"
#include "core/base/letters.h"
#include "core/base/limits.h"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <cstring>
#include <limits>
#include <ostream>

namespace polycalc {

using backend::raw;

static_assert(sizeof(fmpq) == 2 * sizeof(std::int64_t), "PolyCalc needs a 64-bit system");

namespace {

void appendInteger(std::string& text, const fmpz* integer) {
    if (fmpz_fits_si(integer) != 0) {
        text += std::to_string(fmpz_get_si(integer));
        return;
    }
    const std::size_t start = text.size();
    text.resize(start + fmpz_sizeinbase(integer, 10) + 2);
    fmpz_get_str(&text[start], 10, integer);
    text.resize(start + std::strlen(&text[start]));
}

} // namespace

double backend::log2Of(const fmpz* integer) {
    slong exponent = 0;
    const double fraction = std::abs(fmpz_get_d_2exp(&exponent, integer));
    return fraction == 0 ? 0 : std::log2(fraction) + static_cast<double>(exponent);
}

Rational::Rational() {
    fmpq_init(new (m_storage.data()) fmpq);
}

Rational::Rational(std::int64_t numerator, std::int64_t denominator) : Rational(Rational(numerator) / denominator) {}

Rational Rational::fromDouble(double value) {
    if (!std::isfinite(value)) {
        failPast(Limit::ExponentSize);
    }
    constexpr int bits = std::numeric_limits<double>::digits;
    int exponent = 0;
    Rational result = static_cast<std::int64_t>(std::ldexp(std::frexp(value, &exponent), bits));
    (exponent > bits ? fmpq_mul_2exp : fmpq_div_2exp)(raw(result), raw(result),
                                                      static_cast<ulong>(std::abs(exponent - bits)));
    return result;
}

double Rational::toDouble() const {
    constexpr slong beyondDoubles = 4000;
    slong top = 0;
    slong bottom = 0;
    const double fraction = fmpz_get_d_2exp(&top, &raw(*this)->num) / fmpz_get_d_2exp(&bottom, &raw(*this)->den);
    return std::ldexp(fraction, static_cast<int>(std::clamp(top - bottom, -beyondDoubles, beyondDoubles)));
}

Rational::Rational(const Rational& other) : Rational() {
    fmpq_set(raw(*this), raw(other));
}

Rational::Rational(Rational&& other) noexcept : Rational() {
    fmpq_swap(raw(*this), raw(other));
}

Rational& Rational::operator=(const Rational& other) {
    if (this != &other) {
        fmpq_set(raw(*this), raw(other));
    }
    return *this;
}

Rational& Rational::operator=(Rational&& other) noexcept {
    fmpq_swap(raw(*this), raw(other));
    return *this;
}

Rational::~Rational() {
    fmpq_clear(raw(*this));
}

void Rational::assign(std::int64_t value) {
    fmpz_set_si(&raw(*this)->num, value);
}

Rational Rational::fromDecimal(std::string_view digits) {
    std::int64_t small = 0;
    if (const auto [end, fault] = std::from_chars(digits.begin(), digits.end(), small);
        fault == std::errc() && end == digits.end() && small >= 0) {
        return small;
    }
    std::string whole(digits);
    const std::size_t point = whole.find('.');
    if (point != std::string::npos) {
        whole.erase(point, 1);
    }
    if (!isDigits(whole)) {
        fail(ErrorCode::Syntax, Message("not-a-number", "“%1” is not a number.").with(digits));
    }
    Rational value;
    fmpz_set_str(&raw(value)->num, whole.c_str(), 10);
    return point == std::string::npos ? value
                                      : value / pow(Rational(10), static_cast<std::int64_t>(whole.size() - point));
}

bool Rational::isInteger() const {
    return fmpz_is_one(&raw(*this)->den) != 0;
}

int Rational::sign() const {
    return fmpq_sgn(raw(*this));
}

Rational Rational::numerator() const {
    return backend::rationalOf(&raw(*this)->num);
}

Rational Rational::denominator() const {
    return backend::rationalOf(&raw(*this)->den);
}

std::optional<std::int64_t> Rational::toInteger() const {
    const fmpz* value = &raw(*this)->num;
    return isInteger() && fmpz_fits_si(value) != 0 ? std::optional(fmpz_get_si(value)) : std::nullopt;
}

double Rational::digitCount() const {
    return (backend::log2Of(&raw(*this)->num) + backend::log2Of(&raw(*this)->den)) * std::log10(2.0);
}

std::string Rational::toString() const {
    std::string text;
    appendInteger(text, &raw(*this)->num);
    if (!isInteger()) {
        text += '/';
        appendInteger(text, &raw(*this)->den);
    }
    return text;
}

Rational Rational::operator-() const {
    Rational opposite;
    fmpq_neg(raw(opposite), raw(*this));
    return opposite;
}

Rational& Rational::operator+=(const Rational& other) {
    fmpq_add(raw(*this), raw(*this), raw(other));
    return *this;
}

Rational& Rational::operator-=(const Rational& other) {
    fmpq_sub(raw(*this), raw(*this), raw(other));
    return *this;
}

Rational& Rational::operator*=(const Rational& other) {
    fmpq_mul(raw(*this), raw(*this), raw(other));
    return *this;
}

Rational& Rational::operator/=(const Rational& other) {
    if (other.isZero()) {
        failDivisionByZero();
    }
    fmpq_div(raw(*this), raw(*this), raw(other));
    return *this;
}

bool Rational::operator==(const Rational& other) const {
    return fmpq_equal(raw(*this), raw(other)) != 0;
}

std::strong_ordering Rational::operator<=>(const Rational& other) const {
    return fmpq_cmp(raw(*this), raw(other)) <=> 0;
}

Rational abs(const Rational& value) {
    return value.sign() < 0 ? -value : value;
}

Rational floor(const Rational& value) {
    Rational whole;
    fmpz_fdiv_q(&raw(whole)->num, &raw(value)->num, &raw(value)->den);
    return whole;
}

Rational pow(const Rational& base, std::int64_t exponent) {
    if (base.isZero() && exponent < 0) {
        failDivisionByZero();
    }
    requireRoomFor(1, base.digitCount() * std::abs(static_cast<double>(exponent)));
    const bool isUnitOrZero = base.digitCount() == 0 && exponent != 0;
    Rational power;
    fmpq_pow_si(raw(power), raw(base), isUnitOrZero ? 2 + exponent % 2 : exponent);
    return power;
}

Rational gcd(const Rational& left, const Rational& right) {
    Rational divisor;
    fmpq_gcd(raw(divisor), raw(left), raw(right));
    return divisor;
}

Rational lcm(const Rational& left, const Rational& right) {
    return left.isZero() || right.isZero() ? Rational() : abs(left / gcd(left, right) * right);
}

std::optional<Rational> exactRoot(const Rational& value, std::int64_t index) {
    if (value.sign() < 0 && index % 2 == 0) {
        return std::nullopt;
    }
    Rational root;
    const bool exact = fmpz_root(&raw(root)->num, &raw(value)->num, index) != 0 &&
                       fmpz_root(&raw(root)->den, &raw(value)->den, index) != 0;
    return exact ? std::optional(root) : std::nullopt;
}

std::ostream& operator<<(std::ostream& stream, const Rational& value) {
    return stream << value.toString();
}

} // namespace polycalc
