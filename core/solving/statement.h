#pragma once

#include "core/evaluation/evaluate.h"
#include "core/syntax/statements.h"

/// From statements to the sets of their solutions, exactly.
namespace polycalc::solving {

/// A root or an absolute value of N/D, which has an unknown in it. Its variable stands for that value times D, and so
/// is a root of a monic polynomial.
struct Radical {
    Variable variable;
    RationalFunction radicand;
    /// Nothing for an absolute value.
    std::optional<Exponent> index;

    Polynomial relation() const;
};

/// One equation or inequality. It is false wherever a side has no real value.
struct Relation {
    Kind kind;
    /// Its left side less its right one.
    RationalFunction difference;
    std::vector<Polynomial> divisors;
    /// The positions of all that its sides had, inner ones first.
    std::vector<std::size_t> radicals;
};

struct Condition {
    /// Else one of them is enough.
    bool needsAll = true;
    std::vector<Condition> parts{};
    /// Positions among the statement's relations.
    std::vector<std::size_t> relations{};
    bool isNegated = false;
};

/// A statement with its sides evaluated.
struct Statement {
    /// `domain` grows by the roots of numbers that are met.
    Statement(std::vector<Variable> wanted, Radicals& domain) : unknowns(std::move(wanted)), numbers(&domain) {}

    /// Asks for this too. A bare expression equals 0, and ± makes two statements of one.
    void add(Node statement, const Environment& environment);
    /// Asks that this does not hold. Only for one unknown and no other letter.
    void exclude(Node statement, const Environment& environment);

    const NumberField& field() const { return numbers->field(); }

    /// Whether there are letters besides the unknowns.
    bool hasConstants() const;
    /// An inequality, or a radical of an unknown, is about real numbers only.
    bool isReal() const;

    /// With each root of other letters written out.
    Expression shown(const RationalFunction& value) const;

    /// The relations that must hold together, for each way in which the statement can.
    std::vector<std::vector<Relation>> cases() const;

    std::vector<Variable> unknowns;
    Radicals* numbers;
    Condition condition;
    std::vector<Relation> relations;
    std::vector<Radical> radicals;
    /// A root or an absolute value of other letters counts as one more such letter.
    std::map<Variable, Expression> constantRadicals;
};

/// With + for each ±, or with −.
Expression withSign(const Expression& expression, bool isUpper);

} // namespace polycalc::solving
