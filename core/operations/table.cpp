#include "core/operations/table.h"

#include "core/operations/functions/functions.h"
#include "core/steps/methods.h"
#include "core/syntax/vocabulary.h"

#include <algorithm>

namespace polycalc {

const std::vector<Operation>& allOperations() {
    static const std::vector<Operation> table = {
        {"add", Message("add-title", "Add"), Message("add-symbol", "P + Q"), Message("add-summary", "P plus Q"),
         Operands::PAndQ, Options::None, Yields::Value, Prominence::Button, operations::add, steps::adding},
        {"subtract", Message("subtract-title", "Subtract"), Message("subtract-symbol", "P − Q"),
         Message("subtract-summary", "P minus Q"), Operands::PAndQ, Options::None, Yields::Value, Prominence::Button,
         operations::subtract, steps::subtracting},
        {"multiply", Message("multiply-title", "Multiply"), Message("multiply-symbol", "P × Q"),
         Message("multiply-summary", "P times Q, multiplied out"), Operands::PAndQ, Options::None, Yields::Value,
         Prominence::Button, operations::multiply, steps::multiplying},
        {"divide", Message("divide-title", "Divide"), Message("divide-symbol", "P ÷ Q"),
         Message("divide-summary", "The quotient and the remainder of P divided by Q"), Operands::PAndQ,
         Options::OptionalVariable, Yields::Nothing, Prominence::Button, operations::divide, steps::dividing},
        {"gcd", Message("gcd-title", "Greatest common divisor"), Message("gcd-symbol", "GCD"),
         Message("gcd-summary", "The greatest common divisor of P and Q"), Operands::PAndQ, Options::None,
         Yields::Value, Prominence::Button, operations::gcd, steps::findingGcd},
        {"lcm", Message("lcm-title", "Least common multiple"), Message("lcm-symbol", "LCM"),
         Message("lcm-summary", "The least common multiple of P and Q"), Operands::PAndQ, Options::None, Yields::Value,
         Prominence::Button, operations::lcm, steps::findingLcm},
        {"compose", Message("compose-title", "Compose"), Message("compose-symbol", "P(Q)"),
         Message("compose-summary", "P with Q in place of the variable"), Operands::PAndQ, Options::Variable,
         Yields::Value, Prominence::Button, operations::compose, steps::composing},
        {"normalize", Message("normalize-title", "Simplify"), std::nullopt,
         Message("normalize-summary", "P multiplied out, collected and cancelled"), Operands::P, Options::None,
         Yields::SameValue, Prominence::Button, operations::normalize, steps::simplifying},
        {"factor", Message("factor-title", "Factor"), std::nullopt,
         Message("factor-summary", "P as a product of factors with rational coefficients"), Operands::P, Options::None,
         Yields::SameValue, Prominence::Button, operations::factor, steps::factoring},
        {"derive", Message("derive-title", "Derivative"), std::nullopt,
         Message("derive-summary", "The derivative of P"), Operands::P, Options::Variable, Yields::Value,
         Prominence::Button, operations::derive, steps::deriving},
        {"integrate", Message("integrate-title", "Integral"), std::nullopt,
         Message("integrate-summary", "The antiderivative of P, or its integral between two bounds"), Operands::P,
         Options::VariableAndBounds, Yields::Value, Prominence::Button, operations::integrate, steps::integrating},
        {"evaluate", Message("evaluate-title", "Evaluate"), std::nullopt,
         Message("evaluate-summary", "P with values put in for its variables"), Operands::P, Options::Values,
         Yields::Value, Prominence::Button, operations::evaluate, steps::evaluating},
        {"roots", Message("roots-title", "Roots"), std::nullopt,
         Message("roots-summary", "All real and complex roots of P"), Operands::P, Options::VariableAndDigits,
         Yields::Nothing, Prominence::Button, operations::roots, steps::solving},
        {"tidy", Message("tidy-title", "Tidy"), std::nullopt,
         Message("tidy-summary", "P simplified with its brackets kept"), Operands::P, Options::None, Yields::SameValue,
         Prominence::Menu, operations::tidy, steps::tidying},
        {"collect", Message("collect-title", "Collect"), std::nullopt,
         Message("collect-summary", "P grouped by powers of the variable"), Operands::P, Options::Variable,
         Yields::SameValue, Prominence::Menu, operations::collect, steps::collecting},
        {"complete-square", Message("complete-square-title", "Complete the square"), std::nullopt,
         Message("complete-square-summary", "A quadratic P as a square and a constant"), Operands::P, Options::Variable,
         Yields::SameValue, Prominence::Menu, operations::completeSquare, steps::completingTheSquare},
        {"apart", Message("apart-title", "Partial fractions"), std::nullopt,
         Message("apart-summary", "P as a sum of simple fractions"), Operands::P, Options::Variable, Yields::SameValue,
         Prominence::Menu, operations::apart, steps::splittingFractions},
        {"horner", Message("horner-title", "Horner form"), std::nullopt,
         Message("horner-summary", "P nested, as Horner's scheme evaluates it"), Operands::P, Options::Variable,
         Yields::SameValue, Prominence::Menu, operations::horner, steps::nesting},
        {"is-root", Message("is-root-title", "Is it a root?"), std::nullopt,
         Message("is-root-summary", "Whether P is zero at the given values"), Operands::P, Options::Values,
         Yields::Nothing, Prominence::Menu, operations::isRoot, steps::testingRoot},
        {"discriminant", Message("discriminant-title", "Discriminant"), std::nullopt,
         Message("discriminant-summary", "The discriminant of P"), Operands::P, Options::Variable, Yields::Value,
         Prominence::Menu, operations::discriminant, steps::findingDiscriminant},
        {"resultant", Message("resultant-title", "Resultant"), std::nullopt,
         Message("resultant-summary", "The resultant of P and Q, which eliminates the variable"), Operands::PAndQ,
         Options::Variable, Yields::Value, Prominence::Menu, operations::resultant, steps::findingResultant},
        {"interpolate", Message("interpolate-title", "Interpolate"), std::nullopt,
         Message("interpolate-summary", "The polynomial of least degree through the given points"), Operands::Points,
         Options::Variable, Yields::Value, Prominence::Menu, operations::interpolate, steps::interpolating},
        {"degree", Message("degree-title", "Degree"), std::nullopt,
         Message("degree-summary", "The total degree of P, or its degree in one variable"), Operands::P,
         Options::OptionalVariable, Yields::Value, Prominence::Menu, operations::degree, steps::readingOff},
        {"leading-coefficient", Message("leading-coefficient-title", "Leading coefficient"), std::nullopt,
         Message("leading-coefficient-summary", "The coefficient of the first term of P"), Operands::P, Options::None,
         Yields::Value, Prominence::Menu, operations::leadingCoefficient, steps::readingOff},
        {"leading-term", Message("leading-term-title", "Leading term"), std::nullopt,
         Message("leading-term-summary", "The first term of P"), Operands::P, Options::None, Yields::Value,
         Prominence::Menu, operations::leadingTerm, steps::readingOff},
        {"rest", Message("rest-title", "Rest"), std::nullopt, Message("rest-summary", "P without its leading term"),
         Operands::P, Options::None, Yields::Value, Prominence::Menu, operations::rest, steps::readingOff},
        {"coefficients", Message("coefficients-title", "Coefficient list"), std::nullopt,
         Message("coefficients-summary", "The coefficients of P, highest power first"), Operands::P, Options::None,
         Yields::Nothing, Prominence::Menu, operations::coefficients, steps::readingOff},
        {"terms", Message("terms-title", "Term list"), std::nullopt,
         Message("terms-summary", "The terms of P, as a list"), Operands::P, Options::None, Yields::Nothing,
         Prominence::Menu, operations::terms, steps::readingOff},
        {"tree", Message("tree-title", "Tree"), std::nullopt,
         Message("tree-summary", "The structure of P after tidying"), Operands::P, Options::None, Yields::Nothing,
         Prominence::Menu, operations::tree, steps::tidying},
        {"check", Message("check-title", "Check my work"), std::nullopt,
         Message("check-summary", "The first wrong line of a working, less the line before it"), Operands::Lines,
         Options::None, Yields::Nothing, Prominence::OwnTab, operations::check, nullptr},
    };
    return table;
}

const Operation* operationNamed(std::string_view name) {
    const auto call = vocabulary::callNamed(name);
    const auto found = std::ranges::find(allOperations(), call ? call->operation : name, &Operation::name);
    return found == allOperations().end() ? nullptr : &*found;
}

} // namespace polycalc
