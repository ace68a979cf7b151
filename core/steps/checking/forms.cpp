#include "core/steps/checking/forms.h"

#include "core/solving/statement.h"

#include <algorithm>

namespace polycalc::steps::checking {

bool mentions(const Expression& expression, const Variable& letter) {
    return std::ranges::binary_search(lettersIn(expression), letter);
}

bool hasOnly(const Expression& expression, const std::vector<Variable>& letters) {
    return std::ranges::all_of(lettersIn(expression),
                               [&letters](const Variable& each) { return std::ranges::count(letters, each) > 0; });
}

Expressions partsOfKind(const Expression& whole, Kind kind) {
    Expressions found(is(whole, kind) ? 1 : 0, whole);
    for (const Expression& each : partsOf(whole)) {
        std::ranges::move(partsOfKind(each, kind), std::back_inserter(found));
    }
    return found;
}

Variable mainLetterOf(const std::vector<Variable>& letters) {
    const Variable x("x");
    return letters.empty() || std::ranges::count(letters, x) > 0 ? x : letters.front();
}

Expressions withEachSign(const Expression& expression) {
    if (!contains(expression.root(), Kind::PlusMinus)) {
        return {expression};
    }
    return {solving::withSign(expression, true), solving::withSign(expression, false)};
}

Expressions casesOf(const Expression& statement) {
    if (!is(statement, Kind::Alternatives)) {
        return isConnective(statement.root().kind()) ? Expressions{statement} : withEachSign(statement);
    }
    Expressions cases;
    for (const Expression& each : partsOf(statement)) {
        std::ranges::move(casesOf(each), std::back_inserter(cases));
    }
    return cases;
}

bool isSingleRelation(const Expression& statement) {
    return isRelation(statement.root().kind()) && !isRelation(statement.root()[1].kind());
}

bool isEquationChain(const Expression& statement) {
    return is(statement, Kind::Equation) && !hasInequality(statement.root());
}

bool isPlainChain(const Expression& statement) {
    return isEquationChain(statement) && !contains(statement.root(), Kind::PlusMinus);
}

bool hasZeroOnRight(const Expression& statement) {
    return isRelation(statement.root().kind()) && isNumber(statement.root()[1], "0");
}

bool givesNumbers(const Expression& statement) {
    return casesOf(statement).size() == 1 && std::ranges::all_of(relationsOf(statement), [](const Expression& each) {
               return is(each, Kind::Equation) && isolatedIn(each) && lettersIn(each).size() == 1;
           });
}

bool isRestriction(const Expression& statement) {
    return std::ranges::all_of(relationsOf(statement), [](const Expression& each) { return is(each, Kind::NotEqual); });
}

std::optional<Variable> isolatedIn(const Expression& relation) {
    for (std::size_t side = 0; side < 2 && isRelation(relation.root().kind()); ++side) {
        if (const Expression own = part(relation, side);
            is(own, Kind::Variable) && !mentions(part(relation, 1 - side), letterOf(own))) {
            return letterOf(own);
        }
    }
    return std::nullopt;
}

bool isSolved(const Expression& statement) {
    return hasVariable(statement) && std::ranges::all_of(relationsOf(statement), [](const Expression& each) {
               return isolatedIn(each) || !hasVariable(each);
           });
}

bool isPolynomialForm(const Expression& expression) {
    return isRationalFormula(expression.root()) && !hasPart(expression, [](const Expression& each) {
               return (is(each, Kind::Quotient) && hasVariable(part(each, 1))) ||
                      (is(each, Kind::Power) && hasVariable(part(each, 0)) && contains(each.root()[1], Kind::Negative));
           });
}

Expression anyOf(const Expressions& statements) {
    return statements.empty() ? neverTrue() : joined(Kind::Alternatives, statements);
}

} // namespace polycalc::steps::checking
