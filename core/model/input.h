#pragma once

#include "core/operations/forecast.h"

#include <QString>

namespace polycalc {

/// Names one of the texts that a calculation is made from.
struct InputId {
    enum class Role : std::uint8_t { P, Q, From, To, Value };

    static InputId p() { return {Role::P}; }
    static InputId q() { return {Role::Q}; }
    static InputId from() { return {Role::From}; }
    static InputId to() { return {Role::To}; }
    static InputId valueOf(const Variable& variable);
    /// The input that an error's span lies in.
    static std::optional<InputId> blamedBy(const Error& error);

    Role role = Role::P;
    std::string variable{}; ///< for a Value, as it is typed

    bool operator==(const InputId&) const = default;
    auto operator<=>(const InputId&) const = default;
};

/// A text and how it is read. A blank one, and one that is still being read, have neither a reading nor a fault.
struct Input {
    QString text{};
    std::optional<Reading> reading{};
    std::optional<Error> fault{};
    /// The text is faulty as a polynomial, but would do as points to interpolate.
    bool looksLikePoints = false;
    Bulk bulk{};

    bool isBlank() const { return QStringView(text).trimmed().isEmpty(); }
};

Input readInput(const QString& text, bool asPoints, const ReadOptions& options);

/// The name as a request has to spell it.
std::string typedNameOf(const Variable& variable);

} // namespace polycalc
