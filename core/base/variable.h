#pragma once

#include <compare>
#include <string>
#include <string_view>

namespace polycalc {

/// The two parts of a name such as "x_1" or "v_max". Any other name is all stem.
struct NameParts {
    std::string_view stem;
    std::string_view subscript;
    bool stemIsLetter = false;
};

NameParts partsOf(std::string_view name);

/// A variable, known by its name: "x", "α", "x_1", "v_max" or "rate".
class Variable {
public:
    explicit Variable(std::string_view name) : m_name(name) {}

    const std::string& name() const { return m_name; }

    bool operator==(const Variable&) const = default;
    /// By code point, then by subscript as a number: X, x, x_2, x_10, y.
    std::strong_ordering operator<=>(const Variable& other) const;

private:
    std::string m_name;
};

} // namespace polycalc
