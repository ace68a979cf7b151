#include "core/algebra/partial_fractions.h"

#include "core/algebra/division.h"
#include "core/algebra/factor.h"
#include "core/steps/methods.h"
#include "core/steps/methods/dividing.h"
#include "core/steps/methods/factoring.h"
#include "core/steps/methods/simplifying.h"
#include "core/steps/solving/methods.h"
#include "core/syntax/reader.h"

#include <algorithm>

namespace polycalc::steps {
namespace {

/// The form that the answer must have, with capital letters for its unknown numbers.
class Ansatz {
public:
    Ansatz(const Polynomial& numerator, const Polynomial& denominator, const Variable& variable)
        : m_numerator(numerator), m_denominator(denominator), m_variable(variable) {
        const std::vector<PartialFraction> known = partialFractionsOf({numerator, denominator}, variable).fractions;
        for (const auto& [base, highest] : factor(denominator).factors) {
            for (Exponent exponent = 1; exponent <= highest; ++exponent) {
                const auto found = std::ranges::find_if(known, [&base = base, exponent](const PartialFraction& each) {
                    return each.base == base && each.exponent == exponent;
                });
                addFraction({base, exponent}, found == known.end() ? Polynomial() : found->numerator.numerator());
            }
        }
    }

    Steps steps(ApproachChoice& choice) const {
        Expressions fractions;
        Expressions products;
        Polynomial expanded;
        for (const auto& [numerator, power] : m_fractions) {
            const Polynomial others = divide(m_denominator, pow(power.base, power.exponent)).quotient;
            fractions.push_back(quotientOf(shown(numerator), shownPower(power.base, power.exponent)));
            products.push_back(productOf({shown(numerator), factoredFormOf(others)}));
            expanded += numerator * others;
        }
        Steps steps = {identity(Message("ansatz", "Write a fraction for each factor, and for each power of a repeated "
                                                  "factor. The numbers on top are still unknown."),
                                equation(quotientOf(shown(m_numerator), factoredFormOf(m_denominator)),
                                         joined(Kind::Sum, fractions))),
                       identity(Message("clear-denominators", "Multiply both sides by the denominator."),
                                equation(shown(m_numerator), joined(Kind::Sum, products)))};
        const bool areAllSimple = std::ranges::all_of(
            m_fractions, [](const auto& each) { return each.second.base.degree() == 1 && each.second.exponent == 1; });
        std::ranges::copy(areAllSimple &&
                                  choice.among({Approach::CoverUp, Approach::CompareCoefficients}) == Approach::CoverUp
                              ? byPuttingInRoots(expanded)
                              : byComparing(expanded),
                          std::back_inserter(steps));
        return withGiven(steps, m_values);
    }

private:
    void addFraction(const PolynomialPower& power, const Polynomial& known) {
        Polynomial numerator;
        for (Exponent degree = power.base.degree() - 1; degree >= 0; --degree) {
            std::vector<Variable> taken = m_unknowns;
            taken.push_back(m_variable);
            const Variable& unknown = m_unknowns.emplace_back(unusedVariable("ABCDEFGHJKLMN", taken));
            m_values.emplace(unknown, shown(coefficientOf(known, degree)));
            numerator += Polynomial(unknown) * pow(Polynomial(m_variable), degree);
        }
        m_fractions.emplace_back(numerator, power);
    }

    Polynomial coefficientOf(const Polynomial& polynomial, Exponent degree) const {
        const auto coefficients = polynomial.coefficientsIn(m_variable);
        const auto found = std::ranges::find(coefficients, degree, &std::pair<Exponent, Polynomial>::first);
        return found == coefficients.end() ? Polynomial() : found->second;
    }

    Expression solved(const Variable& unknown) const { return equation(expressionOf(unknown), m_values.at(unknown)); }

    Steps byPuttingInRoots(const Polynomial& expanded) const {
        Steps steps;
        for (const auto& [numerator, power] : m_fractions) {
            const Polynomial root = solvedForLeading(power.base);
            const Expression there = equation(shown(m_numerator.evaluate({{m_variable, root}})),
                                              shown(expanded.evaluate({{m_variable, root}})));
            steps.push_back(identity({Message("cover-up", "Put in %1, which makes the other terms 0. That leaves %2."),
                                      {equation(expressionOf(m_variable), shown(root)), there}},
                                     solved(numerator.variables().front())));
        }
        return steps;
    }

    Steps byComparing(const Polynomial& expanded) const {
        const Expression x = expressionOf(m_variable);
        Expressions equations;
        Expressions groups;
        for (Exponent degree = m_denominator.degree() - 1; degree >= 0; --degree) {
            const Expression coefficient = shown(coefficientOf(expanded, degree));
            equations.push_back(equation(coefficient, shown(coefficientOf(m_numerator, degree))));
            groups.push_back(productOf({coefficient, signedPower(x, degree)}));
        }
        Steps steps = {
            identity({Message("group-by-powers", "Multiply out, and group the terms by their power of %1."), {x}},
                     equation(shown(m_numerator), joined(Kind::Sum, groups))),
            identity(
                {Message("compare-coefficients",
                         "Each power of %1 has the same coefficient on both sides. That gives a system of equations."),
                 {x}},
                joined(Kind::System, equations))};
        std::map<Variable, Expression> known;
        while (solveNext(equations, known, steps)) {
        }
        if (!equations.empty()) {
            solveTogether(equations, known, steps);
        }
        return steps;
    }

    /// Uses up an equation that has one unknown left. False if there is none.
    bool solveNext(Expressions& equations, std::map<Variable, Expression>& known, Steps& steps) const {
        const auto unknownsIn = [&known](const Expression& each) {
            return variablesOf(substituted(each, known).root());
        };
        const auto next =
            std::ranges::find_if(equations, [&](const Expression& each) { return unknownsIn(each).size() == 1; });
        if (next == equations.end()) {
            return false;
        }
        const Variable unknown = unknownsIn(*next).front();
        if (const Expression filled = substituted(*next, known); !isSame(filled, *next)) {
            steps.push_back(
                identity({Message("next-unknown", "With what is known, %1 becomes %2. Solve that."), {*next, filled}},
                         solved(unknown)));
        } else if (!isSame(filled, solved(unknown))) {
            steps.push_back(identity({Message("solve-case", "Solve %1."), {filled}}, solved(unknown)));
        }
        known.emplace(unknown, m_values.at(unknown));
        equations.erase(next);
        return true;
    }

    /// The steps of the system's own working claim here that their lines hold for the values that it finds.
    void solveTogether(const Expressions& equations, const std::map<Variable, Expression>& known, Steps& steps) const {
        const Expression system = substituted(joined(Kind::System, equations), known);
        Radicals numbers;
        const Problem inner{.operands = {system}, .domain = &numbers, .unknowns = variablesOf(system.root())};
        const auto asIdentities = [](Steps all, const auto& self) -> Steps {
            for (Step& step : all) {
                if (step.claim == Claim::SameSolutions || step.claim == Claim::Consequence) {
                    step = identity(step.sentence, step.after.value_or(Expression()), self(step.steps, self));
                }
            }
            return all;
        };
        if (!known.empty()) {
            steps.push_back(identity(Message("put-in-known", "Put what is known into the other equations."), system));
        }
        if (inner.unknowns.size() <= maxUnknownsOfSystem) {
            std::ranges::move(asIdentities(solveSystem(system, inner), asIdentities), std::back_inserter(steps));
        } else {
            steps.push_back(identity(
                Message("solve-system", "Solve these linear equations."),
                joined(Kind::Series, mapped(inner.unknowns, [this](const Variable& each) { return solved(each); }))));
        }
    }

    Polynomial m_numerator;
    Polynomial m_denominator;
    Variable m_variable;
    std::vector<Variable> m_unknowns;
    std::map<Variable, Expression> m_values;
    std::vector<std::pair<Polynomial, PolynomialPower>> m_fractions;
};

} // namespace

Working explainApart(const Problem& problem) {
    const Expression typed = problem.operand(0);
    const RationalFunction value = evaluate(typed);
    Derivation derivation(typed);
    if (variablesOf(shown(value).root()) != std::vector{problem.unknown()} || value.isPolynomial()) {
        derivation.add(identity(
            value.isPolynomial()
                ? Message("no-denominator", "No variable is left in a denominator, so there is nothing to split.")
                : Message("fractions-by-computer", "With other letters in it, PolyCalc splits this by a computer "
                                                   "algorithm. Adding the fractions up gives the input again."),
            chain({typed, problem.result()})));
        return {derivation.steps()};
    }
    const Rational scale = value.numerator().content().denominator();
    const Polynomial denominator = scale * value.denominator();
    const auto [whole, numerator] = divide(scale * value.numerator(), denominator);
    const auto withDenominator = [&whole = whole, &numerator = numerator](const Expression& form) {
        return sumOf({shown(whole), quotientOf(shown(numerator), form)});
    };
    const bool isTypedReduced =
        is(withoutMinus(typed), Kind::Quotient) && evaluate(part(withoutMinus(typed), 1)) == denominator;
    if (!isTypedReduced) {
        const Derivation work = simplified(typed);
        derivation.writeSummary(Message("simplify-first", "Simplify first."), work.line(), work);
    }
    const Expression below = isTypedReduced ? part(withoutMinus(typed), 1) : shown(denominator);
    const Derivation factors = factored(below);
    if (!whole.isZero()) {
        derivation.write(Message("divide-first", "The degree on top is at least the degree below, so divide first."),
                         withDenominator(below), roundsOfDivision(scale * value.numerator(), denominator));
    }
    if (!factors.steps().empty()) {
        derivation.write(Message("factor-denominator", "Factor the denominator."), withDenominator(factors.line()),
                         factors.steps());
    }
    if (isIrreducible(denominator)) {
        derivation.finish(Message("standard-form", "Write it in standard form."), problem.result());
        derivation.add(remark(Message("denominator-stays",
                                      "The denominator does not factor, so the fraction does not split any further."),
                              problem.result()));
        return {derivation.steps()};
    }
    derivation.add(Ansatz(numerator, denominator, problem.unknown()).steps(*problem.choice));
    if (!derivation.write(Message("fill-in-ansatz", "Put these numbers into the fractions."), problem.result())) {
        derivation.add(remark(Message("split-already", "So this was in partial fractions already."), problem.result()));
    }
    return {derivation.steps()};
}

} // namespace polycalc::steps
