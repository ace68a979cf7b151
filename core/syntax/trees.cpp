#include "core/syntax/trees.h"

#include "core/syntax/reader.h"

#include <algorithm>

namespace polycalc {
namespace {

bool isRoot(Node node) {
    return node.is(Kind::Root) || (node.is(Kind::Power) && (contains(node[1], Kind::Quotient) ||
                                                            (node[1].is(Kind::Number) && !isWholeNumber(node[1]))));
}

} // namespace

Expressions partsOf(const Expression& expression) {
    return {expression.root().begin(), expression.root().end()};
}

Expressions partsIf(Kind kind, const Expression& expression) {
    return is(expression, kind) ? partsOf(expression) : Expressions{expression};
}

Expression withoutMinus(const Expression& expression) {
    return is(expression, Kind::Negative) ? part(expression, 0) : expression;
}

bool isSame(Node left, Node right) {
    return left.kind() == right.kind() && left.text() == right.text() &&
           std::ranges::equal(left, right, [](Node one, Node other) { return isSame(one, other); });
}

bool isSame(const Expression& left, const Expression& right) {
    return isSame(left.root(), right.root());
}

bool isReordering(const Expressions& left, const Expressions& right) {
    return std::ranges::is_permutation(
        left, right, [](const Expression& one, const Expression& other) { return isSame(one, other); });
}

bool hasVariable(const Expression& expression) {
    return contains(expression.root(), Kind::Variable);
}

bool hasRoots(Node node) {
    return isRoot(node) || node.is(Kind::Cosine) || node.is(Kind::Sine) || std::ranges::any_of(node, hasRoots);
}

bool isRationalFormula(Node node) {
    return isRoot(node) || node.is(Kind::Absolute) ? !contains(node[0], Kind::Variable)
                                                   : std::ranges::all_of(node, isRationalFormula);
}

bool hasRadicals(Node node) {
    return hasRoots(node) || contains(node, Kind::ImaginaryUnit);
}

namespace {

Expression withPartsRewritten(const Expression& expression, const Rewrite& rule) {
    const Kind kind = expression.root().kind();
    if (isLeaf(kind)) {
        return expression;
    }
    Expressions operands;
    for (const Expression& operand : partsOf(expression)) {
        const std::optional<Expression> replacement = rule(operand);
        if (replacement && kind == Kind::Sum) {
            std::ranges::copy(partsIf(Kind::Sum, *replacement), std::back_inserter(operands));
        } else {
            operands.push_back(replacement ? *replacement : withPartsRewritten(operand, rule));
        }
    }
    return {kind, operands};
}

} // namespace

Expression rewritten(const Expression& expression, const Rewrite& rule) {
    const std::optional<Expression> replacement = rule(expression);
    return replacement ? *replacement : withPartsRewritten(expression, rule);
}

bool hasPart(Node whole, const std::function<bool(Node)>& test) {
    return test(whole) || std::ranges::any_of(whole, [&test](Node each) { return hasPart(each, test); });
}

bool hasPart(const Expression& whole, const std::function<bool(const Expression&)>& test) {
    return hasPart(whole.root(), [&test](Node each) { return test(Expression(each)); });
}

Expressions partsWhere(const Expression& expression, const std::function<bool(const Expression&)>& test) {
    Expressions found;
    rewritten(expression, [&](const Expression& each) -> std::optional<Expression> {
        if (!test(each)) {
            return std::nullopt;
        }
        if (std::ranges::none_of(found, [&each](const Expression& other) { return isSame(each, other); })) {
            found.push_back(each);
        }
        return each;
    });
    return found;
}

Expression substituted(const Expression& expression, const std::map<Variable, Expression>& values) {
    if (isLeaf(expression.root().kind())) {
        const auto value =
            is(expression, Kind::Variable) ? values.find(Variable(expression.root().text())) : values.end();
        return value == values.end() ? expression : value->second;
    }
    Expressions operands = partsOf(expression);
    for (Expression& operand : operands) {
        operand = substituted(operand, values);
    }
    return {expression.root().kind(), operands};
}

Expression withCalculusSigns(const Expression& expression) {
    constexpr std::size_t maxWeight = 10'000;
    if (expression.weight() > maxWeight) {
        return expression;
    }
    return rewritten(expression, [](const Expression& each) -> std::optional<Expression> {
        const Node call = each.root();
        const std::string_view name = call.is(Kind::Call) && call[0].is(Kind::Word) ? call[0].text() : "";
        if ((name != "derive" && name != "integrate") || call.size() > 3 ||
            (call.size() == 3 && !call[2].is(Kind::Variable))) {
            return std::nullopt;
        }
        const std::vector<Variable> variables = variablesOf(call[call.size() - 1]);
        if (variables.size() != 1 || (call.size() == 2 && contains(call[1], Kind::Name))) {
            return std::nullopt;
        }
        return Expression(name == "derive" ? Kind::Derivative : Kind::Integral,
                          {withCalculusSigns(part(each, 1)), Expression(Kind::Variable, variables.front().name())});
    });
}

Expression withImaginaryUnit(const Expression& expression, const Expression& unit) {
    if (!contains(expression.root(), Kind::ImaginaryUnit)) {
        return expression;
    }
    return rewritten(expression, [&unit](const Expression& each) {
        return is(each, Kind::ImaginaryUnit) ? std::optional(unit) : std::nullopt;
    });
}

Expression imaginaryUnit(std::string_view letter) {
    return {Kind::ImaginaryUnit, letter == "i" ? "" : letter};
}

Expression joined(Kind kind, const Expressions& operands) {
    return operands.size() == 1 ? operands.front() : Expression(kind, operands);
}

Expression unary(Kind kind, const Expression& operand) {
    return {kind, Expressions{operand}};
}

Expression chain(const Expressions& members) {
    Expression result = members.back();
    for (std::size_t index = members.size() - 1; index-- > 0;) {
        if (!isSame(members[index], members[index + 1])) {
            result = equation(members[index], result);
        }
    }
    return result;
}

Expression equation(const Expression& left, const Expression& right) {
    return {Kind::Equation, {left, right}};
}

Expression withSignOf(const Expression& model, const Expression& size) {
    return is(model, Kind::Negative) ? unary(Kind::Negative, size) : size;
}

Expression leftMinusRight(const Expression& expression) {
    if (!is(expression, Kind::Equation)) {
        return expression;
    }
    const Expression right = part(expression, 1);
    return isNumber(right.root(), "0") ? part(expression, 0) : sumOf({part(expression, 0), negated(right)});
}

Expression formula(std::string_view text) {
    return readOrFail(text).expression;
}

Expression applied(std::string_view name, const Expression& argument) {
    return {Kind::Call, {Expression(Kind::Variable, name), argument}};
}

Variable unusedVariable(std::string_view letters, const std::vector<Variable>& taken) {
    for (std::size_t index = 0;; ++index) {
        Variable candidate(index < letters.size()
                               ? std::string(1, letters[index])
                               : letters.front() + ('_' + std::to_string(index - letters.size() + 1)));
        if (std::ranges::count(taken, candidate) == 0) {
            return candidate;
        }
    }
}

} // namespace polycalc
