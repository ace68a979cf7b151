#pragma once

#include "core/steps/problem.h"

namespace polycalc {

class Calculation;
struct Answer;

enum class Operands : std::uint8_t { P, PAndQ, Points, Lines };

/// What an operation takes besides its operands.
enum class Options : std::uint8_t {
    None,
    Variable,         ///< chosen by rule if none is given
    OptionalVariable, ///< it means something else without one
    VariableAndBounds,
    VariableAndDigits,
    Values,
};

/// What a call of the operation stands for inside an expression.
enum class Yields : std::uint8_t {
    Value,
    SameValue, ///< only the form changes
    Nothing,   ///< a list, a tree or several values
};

enum class Prominence : std::uint8_t { Button, Menu, OwnTab };

struct Operation {
    std::string_view name;
    Message title;
    std::optional<Message> symbol; ///< stands for the title on a button, as "P + Q" does
    Message summary;
    Operands operands;
    Options options;
    Yields yields;
    Prominence prominence;
    Answer (*function)(Calculation&);
    steps::Method method; ///< null where the answer is its own working

    const Message& label() const { return symbol ? *symbol : title; }
    std::size_t operandCount() const { return operands == Operands::PAndQ ? 2 : 1; }
    bool takesVariable() const { return options != Options::None && options != Options::Values; }
};

/// The one table behind the buttons, the menus, the command line and its help.
const std::vector<Operation>& allOperations();

/// Also knows the other names of calls, such as "expand". Null if there is none.
const Operation* operationNamed(std::string_view name);

} // namespace polycalc
