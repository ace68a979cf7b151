#pragma once

#include "core/operations/request.h"

#include <span>

namespace polycalc {

/// What an operation takes besides its operands. Flags, help, JSON, calls, the options bar and storage follow from it.
struct Parameter {
    enum class Type : std::uint8_t { Variable, Formula, Bindings, Integer, Choice, Flag };

    struct Choice {
        std::string_view value;
        MessageLiteral title;
    };

    /// Of the flag, the JSON field, Error::option and the stored key. One of the Bindings is named as in "at.x".
    std::string_view name;
    Type type;
    std::string_view usage{}; ///< with `help`, its line in --help
    std::string_view help{};
    MessageLiteral label{};       ///< in the options bar
    MessageLiteral spokenLabel{}; ///< where the label does not stand alone
    MessageLiteral prompt{};      ///< asks for a Formula or Bindings that are missing
    std::string_view example{};   ///< in a call
    /// A Variable that is required and not given is chosen by rule.
    bool isRequired = false;
    /// The Formula that ends the interval which this one starts. Both are given, or neither.
    const Parameter* upperEnd = nullptr;
    /// It has its place in the Request, and every operation accepts it.
    bool isSetting = false;
    int least = 0; ///< these three are for an Integer
    int most = 0;
    int initial = 0;
    std::span<const Choice> choices{}; ///< the first is the default
    /// A Variable that may be a list, such as "x, y". Its value is kept as it is typed.
    bool takesSeveral = false;

    /// Whether it is mathematics, which is typed into a field and read.
    constexpr bool isTyped() const { return type == Type::Formula || type == Type::Bindings; }
    /// Nothing unless the text is a whole number in the range.
    std::optional<int> integerIn(std::string_view text) const;
};

// clang-format off
namespace parameters {

using Type = Parameter::Type;

inline constexpr Parameter variable{
    .name = "var", .type = Type::Variable, .usage = "--var NAME",
    .help = "the variable to work in (x, else the first); to solve, also 'x, y'",
    .label = MessageLiteral("var-label", "Variable"), .example = "x", .isRequired = true};
/// For an operation that means something else without one.
inline constexpr Parameter optionalVariable{.name = "var", .type = Type::Variable, .example = "x"};
inline constexpr Parameter unknowns{.name = "var", .type = Type::Variable, .example = "x", .takesSeveral = true};
inline constexpr Parameter at{
    .name = "at", .type = Type::Bindings, .usage = "--at NAME=VALUE",
    .help = "a value to put in; repeat it for more variables",
    .prompt = MessageLiteral("at-prompt", "Type a value to put in."), .example = "x = 2", .isRequired = true};
inline constexpr Parameter to{
    .name = "to", .type = Type::Formula, .label = MessageLiteral("to-label", "to"),
    .spokenLabel = MessageLiteral("to-spoken", "Upper bound"),
    .prompt = MessageLiteral("bound-prompt", "Type the other bound too, or leave both empty for the antiderivative."),
    .example = "1"};
inline constexpr Parameter from{
    .name = "from", .type = Type::Formula, .usage = "--from A --to B", .help = "the bounds of a definite integral",
    .label = MessageLiteral("from-label", "From"), .spokenLabel = MessageLiteral("from-spoken", "Lower bound"),
    .prompt = to.prompt, .example = "0", .upperEnd = &to};

inline constexpr Parameter degree{
    .name = "degree", .type = Type::Integer, .usage = "--degree N", .help = "the degree of a fit (1)",
    .label = MessageLiteral("degree-label", "Degree"), .example = "1", .most = 1000, .initial = 1};
/// In the order of steps::Goal.
inline constexpr auto goals = std::to_array<Parameter::Choice>({
    {"simplified", {}}, {"factored", {}}, {"tidy", {}}, {"solved", {}}, {"divided", {}}, {"partial-fractions", {}},
    {"square", {}}});
inline constexpr Parameter goal{
    .name = "goal", .type = Type::Choice, .usage = "--goal FORM",
    .help = "the form that a checked working is to reach, such as factored or solved", .choices = goals};
inline constexpr Parameter columns{
    .name = "columns", .type = Type::Choice, .usage = "--columns X,Y",
    .help = "the names or numbers of the columns that hold the points", .isSetting = true};
inline constexpr Parameter imaginary{
    .name = "imaginary", .type = Type::Choice, .usage = "--imaginary i",
    .help = "the letter that is the imaginary unit: i, j or I (none)", .isSetting = true};
inline constexpr Parameter over{
    .name = "over", .type = Type::Choice, .usage = "--over NUMBERS",
    .help = "factor over rationals, reals, complex, or numbers such as '√2, i'", .isSetting = true};
inline constexpr Parameter mod{
    .name = "mod", .type = Type::Choice, .usage = "--mod PRIME", .help = "work modulo a prime", .isSetting = true};
inline constexpr Parameter digits{
    .name = "digits", .type = Type::Integer, .usage = "--digits N",
    .help = "significant digits of roots and decimals (15)", .label = MessageLiteral("digits-label", "Digits"),
    .isSetting = true, .least = 1, .most = Settings::mostDigits, .initial = 15};
inline constexpr Parameter decimal{
    .name = "decimal", .type = Type::Flag, .usage = "--decimal",
    .help = "write fractions as decimals, with ≈ where they are rounded", .isSetting = true};
inline constexpr Parameter factored{
    .name = "factored", .type = Type::Flag, .usage = "--factored",
    .help = "leave a fraction, an lcm or a derivative in factors", .isSetting = true};
inline constexpr Parameter method{
    .name = "method", .type = Type::Choice, .usage = "--method NAME",
    .help = "which working --steps shows, such as formula or elimination", .isSetting = true};
inline constexpr Parameter steps{
    .name = "steps", .type = Type::Flag, .usage = "--steps", .help = "show the working before the result",
    .isSetting = true};
inline constexpr Parameter format{
    .name = "format", .type = Type::Choice, .usage = "--format FORMAT",
    .help = "text, unicode, latex, python, explicit, html, mathml or spoken", .isSetting = true};
inline constexpr Parameter order{
    .name = "order", .type = Type::Choice, .usage = "--order ORDER", .help = "degree, alphabetical or ascending",
    .isSetting = true};

/// Each name once, in the order of --help and of the options bar.
inline constexpr std::array all = {&variable, &at, &from, &to, &degree, &goal, &columns, &imaginary, &over, &mod, &digits,
                                   &decimal, &factored, &method, &steps, &format, &order};

} // namespace parameters
// clang-format on

using Parameters = std::span<const Parameter* const>;

/// Null if there is none.
const Parameter* parameterNamed(std::string_view name, Parameters among = parameters::all);

/// "at.x" as "at" and "x"; any other name with nothing after it.
std::pair<std::string, std::string> splitOptionName(std::string_view name);

} // namespace polycalc
