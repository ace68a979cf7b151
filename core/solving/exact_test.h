#pragma once

#include "core/algebra/systems/common_zeros.h"
#include "core/solving/statement.h"

namespace polycalc::solving {

/// Decides what holds at one point. Balls show that a value is not 0; that it is 0 follows from a polynomial which it
/// is a root of, and whose other roots the ball excludes.
class ExactTest {
public:
    ExactTest(const Statement& statement, AlgebraicPoint point) : m_statement(statement), m_point(std::move(point)) {}

    bool holds(const Condition& condition);
    bool holds(const Relation& relation);

    /// Of its left side less its right one, which must be real. Nothing where that has no value.
    std::optional<int> signOf(const Relation& relation);

    /// Whether the radical at this position, and those inside it, are real here.
    bool hasValue(std::size_t radical);
    bool hasValues(const Polynomial& polynomial);

    /// These take a polynomial in the unknowns and the radicals that has a value here.
    bool isZero(const Polynomial& polynomial);
    int signOf(const Polynomial& polynomial);

    /// A polynomial in the unknowns that is 0 wherever this one starts or stops being 0, as long as each absolute
    /// value opens as it does here.
    Polynomial boundaryOf(const Polynomial& polynomial);

private:
    bool hasValue(const Relation& relation);
    int signOfRadicand(std::size_t radical);
    std::optional<Box> boxOf(const Polynomial& polynomial, long bits);
    Polynomial normOf(Polynomial polynomial, const std::function<Polynomial(const Polynomial&)>& simplified);

    const Statement& m_statement;
    AlgebraicPoint m_point;
    std::map<std::size_t, int> m_radicandSigns;
};

} // namespace polycalc::solving
