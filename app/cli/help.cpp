#include "app/cli/help.h"

#include "core/operations/table.h"

namespace polycalc::cli {
namespace {

constexpr std::string_view usage = R"help(Usage:
  polycalc-cli [OPERATION] P [Q] [OPTION...]        one calculation; @FILE reads an operand from a file
  polycalc-cli [OPERATION] --file FILE [OPTION...]  one calculation a line, operands split by ; (- is stdin)
  polycalc-cli --json                               one JSON request a line on stdin, one reply a line

Examples:
  polycalc-cli '(x+1)^2'
  polycalc-cli derive '7x^3y' --var x
  polycalc-cli evaluate 'x^2 + y' --at x=1/2 --at y=3

Operations (normalize if none is named; it is also called expand and simplify):
)help";

constexpr std::string_view options = R"help(
Options:
  --var NAME        the variable to work in (x if it occurs, else the first)
  --at NAME=VALUE   a value to put in; repeat it for more variables
  --from A --to B   the bounds of a definite integral
  --let 'f = …'     a name, for f, f(3) and f' in the operands; repeat it for more
  --digits N        significant digits of roots and decimals (15)
  --decimal         write fractions as decimals, with ≈ where they are rounded
  --steps           show the working before the result
  --format FORMAT   text, unicode, latex, python, explicit, html, mathml or spoken
  --order ORDER     degree, alphabetical or ascending
  --help, --version

Values go to stdout, notes and errors to stderr.
Exit status: 0, 1 if a calculation failed, 2 for a wrong call.
)help";

std::string_view operandsOf(const Operation& operation) {
    if (operation.operands == Operands::Points) {
        return " POINTS";
    }
    if (operation.operands == Operands::Lines) {
        return " LINE...";
    }
    return operation.operands == Operands::PAndQ ? " P Q" : " P";
}

} // namespace

std::string helpText() {
    constexpr std::size_t column = 26;
    std::string text(usage);
    for (const Operation& operation : allOperations()) {
        std::string line = "  " + std::string(operation.name).append(operandsOf(operation));
        line.resize(column, ' ');
        text += line + operation.summary.text() + '\n';
    }
    return text.append(options);
}

} // namespace polycalc::cli
