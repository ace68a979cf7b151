#pragma once

#include "core/syntax/trees.h"

/// Equations and inequalities, and what "and", "or" and commas make of them.
namespace polycalc {

constexpr bool isInequality(Kind kind) {
    return kind >= Kind::Less && kind <= Kind::NotEqual;
}

constexpr bool isRelation(Kind kind) {
    return kind == Kind::Equation || isInequality(kind);
}

/// Whether it joins statements.
constexpr bool isConnective(Kind kind) {
    return kind == Kind::Conjunction || kind == Kind::System || kind == Kind::Alternatives;
}

inline bool isStatement(Node node) {
    return isRelation(node.kind()) || isConnective(node.kind());
}

/// A formula, or one equation, which other operations read as its left side less its right one.
inline bool isOneValue(Node node) {
    return !isStatement(node.is(Kind::Equation) ? node[1] : node);
}

bool hasInequality(Node node);

/// The relation that holds when the sides are swapped, or multiplied by a negative number.
Kind reversed(Kind relation);

/// Whether the relation holds where its left side less its right one has this sign.
bool holdsForSign(Kind relation, int sign);

Expression relation(Kind kind, const Expression& left, const Expression& right);

/// A relation such as a < b ≤ c, taken apart. In a tree, the rest of a chain is the right side of its first relation.
struct Chain {
    /// A bare expression equals 0.
    explicit Chain(const Expression& statement);

    Expression whole() const;

    /// Each member with its neighbour.
    Expressions links() const;

    Expressions members;
    std::vector<Kind> relations;
};

/// Every link of every chain in the statement.
Expressions relationsOf(const Expression& statement);

/// With commas in place of each brace.
Expression inOneLine(const Expression& statement);

} // namespace polycalc
