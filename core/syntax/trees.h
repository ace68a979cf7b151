#pragma once

#include "core/base/variable.h"
#include "core/syntax/expression.h"

#include <functional>
#include <map>

/// Taking small expressions apart and putting them together.
namespace polycalc {

using Expressions = std::vector<Expression>;

inline bool is(const Expression& expression, Kind kind) {
    return expression.root().is(kind);
}
inline Expression part(const Expression& expression, std::size_t position) {
    return Expression(expression.root()[position]);
}
Expressions partsOf(const Expression& expression);
/// The operands if it is of this kind; else itself alone.
Expressions partsIf(Kind kind, const Expression& expression);
/// Without a minus in front.
Expression withoutMinus(const Expression& expression);

bool isSame(Node left, Node right);
bool isSame(const Expression& left, const Expression& right);
bool isReordering(const Expressions& left, const Expressions& right);
bool hasVariable(const Expression& expression);
/// Whether it has a root, a power with a fraction for its exponent, a cosine or a sine.
bool hasRoots(Node node);
/// Whether it has one of those, or i.
bool hasRadicals(Node node);

/// Whether it has no root and no absolute value of a variable.
bool isRationalFormula(Node node);

/// Whether the whole, or anything inside it, passes the test.
bool hasPart(Node whole, const std::function<bool(Node)>& test);
bool hasPart(const Expression& whole, const std::function<bool(const Expression&)>& test);
/// The parts that a test picks, outermost first and each once. It does not look inside those.
Expressions partsWhere(const Expression& expression, const std::function<bool(const Expression&)>& test);

using Rewrite = std::function<std::optional<Expression>(const Expression&)>;
/// Replaces the outermost parts that the rule applies to. A sum that replaces a term gets no brackets.
Expression rewritten(const Expression& expression, const Rewrite& rule);
Expression substituted(const Expression& expression, const std::map<Variable, Expression>& values);

/// For display: with d/dx and ∫ in place of the calls whose variable is clear.
Expression withCalculusSigns(const Expression& expression);
/// With this in place of each imaginary unit.
Expression withImaginaryUnit(const Expression& expression, const Expression& unit);
/// The imaginary unit, written with this letter.
Expression imaginaryUnit(std::string_view letter = "i");

/// Unlike sumOf and productOf, these keep brackets, zeros and ones. One operand stands for itself.
Expression joined(Kind kind, const Expressions& operands);
Expression unary(Kind kind, const Expression& operand);
/// a = b = c, leaving out a member that looks like the one before.
Expression chain(const Expressions& members);
Expression equation(const Expression& left, const Expression& right);
Expression withSignOf(const Expression& model, const Expression& size);
/// The left side less the right one; anything but an equation as it is.
Expression leftMinusRight(const Expression& expression);
/// A rule in general letters, such as "a^2 - b^2".
Expression formula(std::string_view text);
/// The label name(argument).
Expression applied(std::string_view name, const Expression& argument);

/// The first of the names that is not taken.
Variable unusedVariable(std::string_view letters, const std::vector<Variable>& taken);

} // namespace polycalc
