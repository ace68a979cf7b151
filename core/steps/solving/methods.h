#pragma once

#include "core/steps/methods/substitution.h"
#include "core/steps/solving/context.h"

/// The methods that solve a derivation's line for one unknown. Each stops on a solved line, on one that is plainly true
/// or false, or on candidates that it has checked. Its caller states the answer.
namespace polycalc::steps {

/// Chooses among the others.
void solveLine(Derivation& derivation, const Context& context);

/// An equation, an inequality, or a chain with the unknown only in its middle.
void solveLinear(Derivation& derivation, const Context& context);
void solvePolynomialEquation(Derivation& derivation, const Context& context);
/// With roots of numbers, or i, among its coefficients.
void solveInField(Derivation& derivation, const Context& context);
void solveRationalEquation(Derivation& derivation, const Context& context);
void solveRadicalEquation(Derivation& derivation, const Context& context);
void solveWithAbsoluteValues(Derivation& derivation, const Context& context);
void solveBySignChart(Derivation& derivation, const Context& context);

/// Solves for the letter, and goes on from its values.
void solveBySubstitution(Derivation& derivation, const Substitution& substitution, const Context& context);
/// For an equation that has the unknown only in one power of something linear. False for any other.
bool solveByTakingRoots(Derivation& derivation, const Context& context);
/// That power.
std::optional<Expression> lonePowerIn(const Expression& line, const Context& context);
/// For a quadratic equation with numbers for coefficients, and with a linear term.
void solveByCompletingTheSquare(Derivation& derivation, const Context& context);

constexpr std::size_t maxUnknownsOfSystem = 6;
/// For several unknowns.
Steps solveSystem(const Expression& system, const Problem& problem);

/// Multiplies by the least common denominator of the terms. False if that is 1.
bool clearDenominators(Derivation& derivation, const Context& context);

/// Multiplies out and collects each side of a line that has no unknown in a denominator.
void simplifySides(Derivation& derivation, const Context& context);
/// Gets this part alone on the left. False unless the line is linear in it, and has only numbers besides.
bool isolate(Derivation& derivation, const Expression& target, const Context& context);
/// Adds what is subtracted, or subtracts what is added, in words.
Sentence subtractionOf(const Polynomial& amount, const Context& context);
/// Brings the line to a collected polynomial on the left and 0 on the right, with coprime whole coefficients. A left
/// side that `hasBegunFactoring` stays as it is.
void toStandardForm(Derivation& derivation, const Context& context);

/// For a polynomial on the left, and 0 on the right.
void factorLeftSide(Derivation& derivation);

/// Adds a step for each solution of the derivation's line that puts it into `original`.
void checkCandidates(Derivation& derivation, const Expression& original, const Context& context);

/// A root of the unknown, or a power of it with a fraction for its exponent.
bool isRootOfUnknown(const Expression& expression, const Context& context);

/// The sentence for dividing by this, which it turns into a multiplication where that is simpler.
Sentence divisionBy(const Polynomial& divisor, const Chain& line, const Context& context);

/// A line as polynomials, with a letter in place of each of the given parts.
class Placeholders {
public:
    explicit Placeholders(Expressions parts) : m_parts(std::move(parts)) {}

    static Variable letterAt(std::size_t index) { return Variable("√" + std::to_string(index)); } // it sorts last

    Expression hidden(const Expression& expression) const;
    Expression restored(const Expression& expression) const;

private:
    Expressions m_parts;
};

} // namespace polycalc::steps
