#pragma once

#include "core/operations/size_bound.h"

#include <QString>

namespace polycalc {

/// Names one of the texts that a calculation is made from: P, Q, or an option as Error::option names it.
struct InputId {
    static InputId p() { return {"P"}; }
    static InputId q() { return {"Q"}; }
    static InputId of(const Parameter& formula) { return {std::string(formula.name)}; }
    static InputId of(const Parameter& bindings, const Variable& variable);
    /// The input that an error's span lies in.
    static std::optional<InputId> locationOf(const Error& error);

    std::string name;

    bool isOperand() const { return *this == p() || *this == q(); }
    std::string parameter() const { return splitOptionName(name).first; }
    /// As it is typed; empty unless this is one of some Bindings.
    std::string variable() const { return splitOptionName(name).second; }

    auto operator<=>(const InputId&) const = default;
};

/// A text and how it is read. A blank one, and one that is still being read, have neither a reading nor a fault.
struct Input {
    QString text{};
    std::optional<Reading> reading{};
    std::optional<Error> fault{};
    /// How many points the text would give, where it looks like several; else 0.
    std::size_t pointCount = 0;
    SizeBound bound{};
    bool hasImaginaryUnit = false;
    /// Whether it is an equation, an inequality or a system. Nothing while a fault hides that.
    std::optional<bool> isStatement{};
    /// It is such as y = x², which names a function as much as it asks for solutions.
    bool namesFunction = false;
    std::size_t equationCount = 0;

    bool isBlank() const { return QStringView(text).trimmed().isEmpty(); }
};

inline bool isFit(const Operation& operation) {
    return operation.parameter(parameters::degree.name) != nullptr;
}

Input readInput(const QString& text, bool asPoints, const ReadOptions& options);

/// The name as a request has to spell it.
std::string typedNameOf(const Variable& variable);

} // namespace polycalc
