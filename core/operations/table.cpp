#include "core/operations/table.h"

#include "core/operations/functions/functions.h"
#include "core/steps/methods.h"
#include "core/syntax/vocabulary.h"

#include <algorithm>

namespace polycalc {

const std::vector<Operation>& allOperations() {
    using namespace parameters;
    // clang-format off
    static const std::vector<Operation> table = {
        {.name = "add", .title = Message("add-title", "Add"), .summary = Message("add-summary", "P plus Q"),
         .symbol = Message("add-symbol", "P + Q"), .sign = Kind::Sum, .operands = Operands::PAndQ,
         .prominence = Prominence::Button, .shortcut = '1', .function = operations::add, .method = steps::explainAdd,
         .methodInField = steps::explainAdd},
        {.name = "subtract", .title = Message("subtract-title", "Subtract"),
         .summary = Message("subtract-summary", "P minus Q"), .symbol = Message("subtract-symbol", "P − Q"),
         .sign = Kind::Negative, .operands = Operands::PAndQ, .prominence = Prominence::Button, .shortcut = '2',
         .function = operations::subtract, .method = steps::explainSubtract,
         .methodInField = steps::explainSubtract},
        {.name = "multiply", .title = Message("multiply-title", "Multiply"),
         .summary = Message("multiply-summary", "P times Q, multiplied out"),
         .symbol = Message("multiply-symbol", "P × Q"), .sign = Kind::Times, .operands = Operands::PAndQ,
         .growth = Growth::Product, .prominence = Prominence::Button, .shortcut = '3', .function = operations::multiply,
         .method = steps::explainMultiply,
         .methodInField = steps::explainMultiply},
        {.name = "divide", .title = Message("divide-title", "Divide"),
         .summary = Message("divide-summary", "The quotient and the remainder of P divided by Q"),
         .symbol = Message("divide-symbol", "P ÷ Q"), .sign = Kind::Divided, .operands = Operands::PAndQ,
         .parameters = {&optionalVariable}, .shape = Shape::Division, .prominence = Prominence::Button, .shortcut = '4',
         .function = operations::divide, .method = steps::explainDivide,
         .methodInField = steps::explainDivide},
        {.name = "gcd", .title = Message("gcd-title", "Greatest common divisor"),
         .summary = Message("gcd-summary", "The greatest common divisor of P and Q"),
         .symbol = Message("gcd-symbol", "GCD"), .operands = Operands::PAndQ, .prominence = Prominence::Button,
         .function = operations::gcd, .method = steps::explainGcd,
         .methodInField = steps::explainGcdInField},
        {.name = "lcm", .title = Message("lcm-title", "Least common multiple"),
         .summary = Message("lcm-summary", "The least common multiple of P and Q"),
         .symbol = Message("lcm-symbol", "LCM"), .operands = Operands::PAndQ, .growth = Growth::Product,
         .prominence = Prominence::Button, .function = operations::lcm, .method = steps::explainLcm},
        {.name = "compose", .title = Message("compose-title", "Compose"),
         .summary = Message("compose-summary", "P with Q in place of the variable"),
         .symbol = Message("compose-symbol", "P(Q)"), .operands = Operands::PAndQ, .parameters = {&variable},
         .growth = Growth::Composition, .prominence = Prominence::Button, .function = operations::compose,
         .method = steps::explainCompose,
         .methodInField = steps::explainCompose},
        {.name = "normalize", .title = Message("normalize-title", "Simplify"),
         .summary = Message("normalize-summary", "P multiplied out, collected and cancelled"), .shape = Shape::Form,
         .prominence = Prominence::Button, .shortcut = '5', .function = operations::normalize,
         .method = steps::explainNormalize,
         .methodInField = steps::explainNormalize},
        {.name = "factor", .title = Message("factor-title", "Factor"),
         .summary = Message("factor-summary", "P as a product of irreducible factors"),
         .shape = Shape::Form, .prominence = Prominence::Button, .shortcut = '6', .splits = true, .function = operations::factor,
         .method = steps::explainFactor,
         .methodInField = steps::explainFactorInField},
        {.name = "derive", .title = Message("derive-title", "Derivative"),
         .summary = Message("derive-summary", "The derivative of P"), .parameters = {&variable},
         .prominence = Prominence::Button, .shortcut = '7', .function = operations::derive, .method = steps::explainDerive,
         .methodInField = steps::explainDeriveInField},
        {.name = "integrate", .title = Message("integrate-title", "Integral"),
         .summary = Message("integrate-summary", "The antiderivative of P, or its integral between two bounds"),
         .parameters = {&variable, &from, &to}, .prominence = Prominence::Button, .shortcut = '8',
         .function = operations::integrate, .method = steps::explainIntegrate,
         .methodInField = steps::explainIntegrateInField},
        {.name = "evaluate", .title = Message("evaluate-title", "Evaluate"),
         .summary = Message("evaluate-summary", "P with values put in for its variables"), .parameters = {&at},
         .prominence = Prominence::Button, .function = operations::evaluate, .method = steps::explainEvaluate,
         .methodInField = steps::explainEvaluate},
        {.name = "roots", .title = Message("roots-title", "Roots"),
         .summary = Message("roots-summary", "All real and complex roots of P"), .parameters = {&variable, &digits},
         .shape = Shape::Roots, .growth = Growth::Roots, .prominence = Prominence::Button, .shortcut = '9',
         .function = operations::roots, .method = steps::explainRoots,
         .methodInField = steps::explainRootsInField},
        {.name = "tidy", .title = Message("tidy-title", "Tidy"),
         .summary = Message("tidy-summary", "P simplified with its brackets kept"), .shape = Shape::Form,
         .growth = Growth::Text, .worksModulo = false, .function = operations::tidy, .method = steps::explainTidy},
        {.name = "collect", .title = Message("collect-title", "Collect"),
         .summary = Message("collect-summary", "P grouped by powers of the variable"), .parameters = {&variable},
         .shape = Shape::Form, .function = operations::collect, .method = steps::explainCollect},
        {.name = "complete-square", .title = Message("complete-square-title", "Complete the square"),
         .summary = Message("complete-square-summary", "A quadratic P as a square and a constant"),
         .parameters = {&variable}, .shape = Shape::Form, .function = operations::completeSquare,
         .method = steps::explainCompleteSquare},
        {.name = "apart", .title = Message("apart-title", "Partial fractions"),
         .summary = Message("apart-summary", "P as a sum of simple fractions"), .parameters = {&variable},
         .shape = Shape::Form, .splits = true, .function = operations::apart, .method = steps::explainApart},
        {.name = "horner", .title = Message("horner-title", "Horner form"),
         .summary = Message("horner-summary", "P nested, as Horner's scheme evaluates it"), .parameters = {&variable},
         .shape = Shape::Form, .function = operations::horner, .method = steps::explainHorner},
        {.name = "is-root", .title = Message("is-root-title", "Is it a root?"),
         .summary = Message("is-root-summary", "Whether P is zero at the given values"), .parameters = {&at},
         .shape = Shape::Truth, .function = operations::isRoot, .method = steps::explainIsRoot,
         .methodInField = steps::explainIsRoot},
        {.name = "discriminant", .title = Message("discriminant-title", "Discriminant"),
         .summary = Message("discriminant-summary", "The discriminant of P"), .parameters = {&variable},
         .function = operations::discriminant, .method = steps::explainDiscriminant},
        {.name = "resultant", .title = Message("resultant-title", "Resultant"),
         .summary = Message("resultant-summary", "The resultant of P and Q, which eliminates the variable"),
         .operands = Operands::PAndQ, .parameters = {&variable}, .function = operations::resultant,
         .method = steps::explainResultant},
        {.name = "interpolate", .title = Message("interpolate-title", "Interpolate"),
         .summary = Message("interpolate-summary", "The polynomial of least degree through the given points"),
         .operands = Operands::Points, .parameters = {&variable}, .function = operations::interpolate,
         .method = steps::explainInterpolate},
        {.name = "degree", .title = Message("degree-title", "Degree"),
         .summary = Message("degree-summary", "The total degree of P, or its degree in one variable"),
         .parameters = {&optionalVariable}, .growth = Growth::Text, .function = operations::degree,
         .method = steps::explainParts},
        {.name = "leading-coefficient", .title = Message("leading-coefficient-title", "Leading coefficient"),
         .summary = Message("leading-coefficient-summary", "The coefficient of the first term of P"),
         .function = operations::leadingCoefficient, .method = steps::explainParts},
        {.name = "leading-term", .title = Message("leading-term-title", "Leading term"),
         .summary = Message("leading-term-summary", "The first term of P"), .function = operations::leadingTerm,
         .method = steps::explainParts},
        {.name = "rest", .title = Message("rest-title", "Rest"),
         .summary = Message("rest-summary", "P without its leading term"), .function = operations::rest,
         .method = steps::explainParts},
        {.name = "coefficients", .title = Message("coefficients-title", "Coefficient list"),
         .summary = Message("coefficients-summary", "The coefficients of P, highest power first"), .shape = Shape::List,
         .function = operations::coefficients, .method = steps::explainParts},
        {.name = "terms", .title = Message("terms-title", "Term list"),
         .summary = Message("terms-summary", "The terms of P, as a list"), .shape = Shape::List,
         .function = operations::terms, .method = steps::explainParts},
        {.name = "tree", .title = Message("tree-title", "Tree"),
         .summary = Message("tree-summary", "The structure of P after tidying"), .shape = Shape::Tree,
         .growth = Growth::Text, .worksModulo = false, .function = operations::tree, .method = steps::explainTidy},
        {.name = "check", .title = Message("check-title", "Check my work"),
         .summary = Message("check-summary", "The first wrong line of a working, less the line before it"),
         .operands = Operands::Lines, .shape = Shape::Verdict, .prominence = Prominence::OwnTab,
         .worksModulo = false, .function = operations::check},
    };
    // clang-format on
    return table;
}

const Operation& defaultOperation() {
    return *operationNamed(Request().operation);
}

const Operation* operationNamed(std::string_view name) {
    const auto call = vocabulary::callNamed(name);
    const auto found = std::ranges::find(allOperations(), call ? call->operation : name, &Operation::name);
    return found == allOperations().end() ? nullptr : &*found;
}

} // namespace polycalc
