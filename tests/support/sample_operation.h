#pragma once

#include "core/operations/calculation.h"

/// An operation with the types of parameter that none in the table has: P times a factor, to a power, with a sign.
namespace polycalc::tests::sample {

inline constexpr std::array signs = {Parameter::Choice{"plus", {"plus", "Plus"}},
                                     Parameter::Choice{"minus", {"minus", "Minus"}}};

inline constexpr Parameter scale{.name = "scale",
                                 .type = Parameter::Type::Formula,
                                 .label = {"scale", "Scale"},
                                 .prompt = {"no-scale", "Type a scale."},
                                 .isRequired = true};
inline constexpr Parameter power{.name = "power",
                                 .type = Parameter::Type::Integer,
                                 .label = {"power", "Power"},
                                 .least = 0,
                                 .most = 9,
                                 .initial = 1};
inline constexpr Parameter sign{
    .name = "sign", .type = Parameter::Type::Choice, .label = {"sign", "Sign"}, .choices = signs};
inline constexpr Parameter monic{.name = "monic", .type = Parameter::Type::Flag, .label = {"monic", "Monic"}};

inline Answer function(Calculation& calculation) {
    const Inputs& inputs = calculation.inputs();
    const Polynomial& p = calculation.polynomial(0);
    const Polynomial base = inputs.argument<bool>(monic).value_or(false) ? p / p.leadingCoefficient() : p;
    const auto factor = inputs.argument<Source>(scale);
    const RationalFunction value = pow(base, inputs.argument<int>(power).value_or(power.initial)) *
                                   (factor ? calculation.valueOf(*factor) : RationalFunction());
    return calculation.answer(inputs.argument<std::string_view>(sign) == "minus" ? -value : value);
}

inline Operation operation() {
    Operation row = defaultOperation();
    row.parameters = {&scale, &power, &sign, &monic};
    row.function = function;
    return row;
}

} // namespace polycalc::tests::sample
