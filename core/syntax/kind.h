#pragma once

#include <array>
#include <cstdint>
#include <string_view>

namespace polycalc {

/// Public, so it only grows at the end.
enum class Kind : std::uint8_t {
    // Leaves, which have a text.
    Number,        ///< digits, perhaps with a decimal point; never a sign
    Variable,      ///< a Variable's name
    Word,          ///< upright text: "true", or a call's name
    Name,          ///< a defined name, with its primes; a Call that starts with one puts values into it
    ImaginaryUnit, ///< its letter, if that is not i
    Pi,            ///< only in the angle of a Cosine or a Sine: elsewhere π is a variable
    // Branches, which have operands.
    Sum,
    Negative,
    Product,
    Quotient,
    Power,
    Root, ///< the radicand, then the index as a Number
    Call, ///< a Word, then the arguments
    Equation,
    Approximation, ///< "a ≈ b", or "≈ b" with one operand
    List,
    Tuple,
    // Branches that only worked steps have.
    Times,      ///< a product with its signs written out
    Divided,    ///< a ÷ b
    PlusMinus,  ///< like Negative
    Derivative, ///< of an expression, then by a Variable
    Integral,   ///< likewise
    Series,     ///< with commas between
    Alternatives,
    // Of a fraction of π.
    Cosine,
    Sine,
    // What Solve reads and writes.
    Absolute,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
    NotEqual,
    Conjunction, ///< with "and" between
    System,      ///< the same, with commas between or behind a brace
    Interval,    ///< a Word that holds its two brackets, such as "[)", then its ends
    Union,
    Infinity, ///< a leaf
};

enum class Arity : std::uint8_t { Leaf, One, Two, OneOrMore, Any, Three };

struct KindInfo {
    std::string_view name; ///< it is stored, so it never changes
    Arity arity;
};

/// In the order of Kind.
// clang-format off
inline constexpr auto kindTable = std::to_array<KindInfo>({
    {"number", Arity::Leaf}, {"variable", Arity::Leaf}, {"word", Arity::Leaf}, {"name", Arity::Leaf}, {"i", Arity::Leaf},
    {"pi", Arity::Leaf}, {"sum", Arity::OneOrMore}, {"negative", Arity::One}, {"product", Arity::OneOrMore},
    {"quotient", Arity::Two}, {"power", Arity::Two}, {"root", Arity::Two}, {"call", Arity::OneOrMore},
    {"equation", Arity::Two}, {"about", Arity::OneOrMore}, {"list", Arity::Any}, {"tuple", Arity::OneOrMore},
    {"times", Arity::OneOrMore}, {"divided", Arity::Two}, {"plus-minus", Arity::One}, {"derivative", Arity::Two},
    {"integral", Arity::Two}, {"series", Arity::OneOrMore}, {"alternatives", Arity::OneOrMore},
    {"cos", Arity::One}, {"sin", Arity::One}, {"abs", Arity::One}, {"less", Arity::Two}, {"at-most", Arity::Two},
    {"greater", Arity::Two}, {"at-least", Arity::Two}, {"not-equal", Arity::Two}, {"and", Arity::OneOrMore},
    {"system", Arity::OneOrMore}, {"interval", Arity::Three}, {"union", Arity::OneOrMore}, {"infinity", Arity::Leaf}});
// clang-format on

constexpr const KindInfo& infoOf(Kind kind) {
    return kindTable[static_cast<std::size_t>(kind)];
}

constexpr bool isLeaf(Kind kind) {
    return infoOf(kind).arity == Arity::Leaf;
}

constexpr bool takesOperands(Kind kind, std::size_t count) {
    const Arity arity = infoOf(kind).arity;
    return arity == Arity::Any || (arity == Arity::OneOrMore && count > 0) || (arity == Arity::One && count == 1) ||
           (arity == Arity::Two && count == 2) || (arity == Arity::Three && count == 3);
}

} // namespace polycalc
