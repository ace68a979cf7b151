#include "app/cli/help.h"

#include "core/operations/table.h"

namespace polycalc::cli {
namespace {

constexpr std::string_view usage = R"help(Usage:
  polycalc-cli [OPERATION] P [Q] [OPTION...]        one calculation; @FILE reads an operand from a file
  polycalc-cli [OPERATION] --file FILE [OPTION...]  one calculation a line, operands split by ; (- is stdin)
  polycalc-cli --json                               one JSON request a line on stdin, one reply a line
       polycalc-cli practice TOPIC [OPTION...]           problems to practise on, one a line

Examples:
  polycalc-cli '(x+1)^2'
  polycalc-cli derive '7x^3y' --var x
  polycalc-cli evaluate 'x^2 + y' --at x=1/2 --at y=3

Operations (normalize if none is named; it is also called expand and simplify):
)help";

constexpr std::string_view ending = R"help(  --help, --version

Options of practice, besides --format and --steps:
  --topics          list the topics
  --level N         1, 2 or 3 (1)
  --count N         how many problems (10)
  --seed N          the same seed gives the same problems (a new one)
  --requests        write the problems as requests for --json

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
    if (operation.operands == Operands::Statements) {
        return " STATEMENT...";
    }
    if (operation.takesMore) {
        return " P Q...";
    }
    return operation.operands == Operands::PAndQ ? " P Q" : " P";
}

} // namespace

std::string helpText() {
    std::string text(usage);
    const auto addLine = [&text](std::string start, std::size_t column, std::string_view rest) {
        start.resize(std::max(column, start.size() + 1), ' ');
        text.append("  " + start).append(rest) += '\n';
    };
    for (const Operation& operation : allOperations()) {
        addLine(std::string(operation.name).append(operandsOf(operation)), 24, operation.summary.text());
    }
    text += "\nOptions:\n";
    for (const Parameter* parameter : parameters::all) {
        if (parameter == &parameters::digits) {
            text += "  --let 'f = …'     a name, for f, f(3) and f' in the operands; repeat it for more\n";
        }
        if (!parameter->usage.empty()) {
            addLine(std::string(parameter->usage), 18, parameter->help);
        }
    }
    return text.append(ending);
}

} // namespace polycalc::cli
