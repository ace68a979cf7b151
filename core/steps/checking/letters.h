#pragma once

#include "core/steps/checking/forms.h"

#include <set>

namespace polycalc::steps::checking {

/// The letters that a working brings in, and what they stand for: u = x², the a, b, c and Δ of a quadratic, the
/// constants of partial fractions, and derivatives such as y′ and du.
class Letters {
public:
    explicit Letters(Radicals& domain) : m_domain(&domain) {}

    /// The letters of the exercise, which stand for themselves.
    const std::vector<Variable>& own() const { return m_own; }
    void addOwn(const Expression& exercise);
    bool isOwn(const Variable& letter) const { return std::ranges::binary_search(m_own, letter); }
    /// It has no meaning yet, or only a number that the working was free to choose.
    bool isNew(const Variable& letter) const;

    /// A letter of the exercise keeps its place, and only its derivatives follow from this.
    void define(const Variable& letter, const Expression& value);
    /// Defines the new letters in an identity such as 1/(x² − 1) = A/(x − 1) + B/(x + 1), if it decides them.
    bool defineByCoefficients(const Expression& identity);
    /// With each of them replaced by what it stands for.
    Expression resolved(const Expression& expression) const;

    /// Keeps each quadratic of a line, to which a, b, c and Δ may refer.
    void noteQuadratics(const Expression& line);
    /// It is about a, b, c or Δ, and about nothing else.
    bool isAboutCoefficients(const Expression& statement) const;
    /// Looks for a quadratic that the statement is true of, and makes it the one that is referred to.
    bool chooseQuadratic(const Expression& statement);
    /// The unknown of that quadratic.
    Expression unknownOfQuadratic() const;

private:
    std::map<Variable, Expression> coefficientsOf(const Polynomial& quadratic) const;
    std::optional<Expression> derivativeNamed(const std::string& name) const;
    Expression slopeOf(const Expression& letter) const;

    Radicals* m_domain;
    std::vector<Variable> m_own;
    std::map<Variable, Expression> m_values;
    /// Those whose values follow from the exercise.
    std::set<Variable> m_decided;
    std::vector<Polynomial> m_quadratics;
    bool m_integrates = false;
};

/// A variable such as y′ or dy.
bool isDerivativeName(const Expression& expression);
bool isDiscriminantName(const Variable& letter);

} // namespace polycalc::steps::checking
