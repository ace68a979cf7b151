#pragma once

#include "core/operations/parameters.h"
#include "core/steps/problem.h"

namespace polycalc {

class Calculation;
struct Answer;

enum class Operands : std::uint8_t { P, PAndQ, Points, Lines, Statements };

/// What the values of an answer are, which tells a client how to show them.
enum class Shape : std::uint8_t {
    Value,
    Form,     ///< the operand's value, written another way
    Division, ///< a quotient and a remainder
    Roots,
    Truth,
    List,
    Tree,
    Verdict,
    Solutions,
};

/// What the size of an answer follows.
enum class Growth : std::uint8_t { Text, Operands, Product, Composition, Roots };

enum class Prominence : std::uint8_t { Button, Menu, OwnTab, Detail };

struct Operation {
    std::string_view name;
    Message title;
    Message summary;
    /// Over its problems on a worksheet. %1 stands for the values to put in, the degree, or P(Q(x)).
    Message instruction;
    std::optional<Message> symbol{}; ///< stands for the title on a button, as "P + Q" does
    std::optional<Kind> sign{};      ///< joins P and Q in the history; Negative stands for a difference
    Operands operands = Operands::P;
    bool takesMore = false; ///< than P and Q
    std::vector<const Parameter*> parameters{};
    Shape shape = Shape::Value;
    Growth growth = Growth::Operands;
    Prominence prominence = Prominence::Menu;
    std::optional<char> shortcut{}; ///< with Ctrl
    bool worksModulo = true;
    bool splits = false; ///< into factors, as far as `over` says
    Answer (*function)(Calculation&);
    steps::Method method = nullptr; ///< none where the answer is its own working
    /// For roots and i, or a modulus. Without one, a sentence says that there are no steps.
    steps::Method methodInField = nullptr;

    const Message& label() const { return symbol ? *symbol : title; }
    std::size_t operandCount() const { return operands == Operands::PAndQ ? 2 : 1; }
    /// Its own parameter of that name; null if it has none.
    const Parameter* parameter(std::string_view wanted) const { return parameterNamed(wanted, parameters); }
};

/// The one table behind the buttons, the menus, the command line and its help.
const std::vector<Operation>& allOperations();

/// The one that is done if none is named. Where its operand is a call, it does what the call says.
const Operation& defaultOperation();

/// Also knows the other names of calls, such as "expand". Null if there is none.
const Operation* operationNamed(std::string_view name);

} // namespace polycalc
