#include "core/algebra/division.h"
#include "core/algebra/factor.h"
#include "core/steps/methods.h"
#include "core/steps/methods/factoring.h"
#include "core/steps/methods/quadratics.h"
#include "core/steps/methods/shapes.h"
#include "core/steps/methods/simplifying.h"

#include <algorithm>
#include <utility>

namespace polycalc::steps {
namespace {

class Solver {
public:
    explicit Solver(const Problem& problem)
        : m_problem(problem), m_variable(problem.unknown()), m_x(expressionOf(m_variable)),
          m_derivation(is(problem.operands[0], Kind::Equation) ? problem.operands[0] : equalsZero(problem.operands[0]),
                       Claim::SameSolutions) {}

    Steps run() {
        m_derivation.add(valuesLeftOut(m_problem.operands));
        const Expression start = m_derivation.line();
        if (!isFractional(start) && isLinear(part(start, 0)) && isLinear(part(start, 1)) &&
            polynomialOf(start).mentions(m_variable)) {
            solveLinear(m_derivation);
        } else {
            solveGenerally();
        }
        conclude();
        return m_derivation.steps();
    }

private:
    bool isLinear(const Expression& side) const { return polynomialOf(side).degree(m_variable) <= 1; }

    void solveLinear(Derivation& derivation) const {
        for (const std::size_t index : {0U, 1U}) {
            Expressions sides = partsOf(derivation.line());
            if (!isCollected(sides[index])) {
                const Derivation work = simplified(sides[index]);
                sides[index] = work.line();
                derivation.writeSummary(index == 0 ? Message("simplify-left", "Simplify the left side.")
                                                   : Message("simplify-right", "Simplify the right side."),
                                        equation(sides[0], sides[1]), work);
            }
        }
        Polynomial left = polynomialOf(part(derivation.line(), 0));
        Polynomial right = polynomialOf(part(derivation.line(), 1));
        if (!left.mentions(m_variable)) {
            std::swap(left, right);
            derivation.write(Message("swap-sides", "Swap the two sides."), equation(shown(left), shown(right)));
        }
        const auto subtract = [&](const Polynomial& amount) {
            if (!amount.isZero()) {
                const bool adds = amount.leadingCoefficient() < 0;
                left -= amount;
                right -= amount;
                derivation.write({adds ? Message("add-to-both", "Add %1 to both sides.")
                                       : Message("subtract-from-both", "Subtract %1 from both sides."),
                                  {shown(adds ? -amount : amount)}},
                                 equation(shown(left), shown(right)));
            }
        };
        subtract(right - right.evaluate({{m_variable, 0}}));
        subtract(left.evaluate({{m_variable, 0}}));
        const Polynomial slope = left.evaluate({{m_variable, 1}});
        const bool multiplies = slope.isConstant() && (!slope.content().isInteger() || slope == -1);
        derivation.write(
            multiplies ? Sentence(Message("multiply-both", "Multiply both sides by %1."), {shown(1 / slope.content())})
                       : Sentence(Message("divide-both", "Divide both sides by %1."), {shown(slope)}),
            equation(m_x, shown({right, slope})));
    }

    void solveGenerally() {
        Expressions terms = {part(m_derivation.line(), 0)};
        for (const Expression& term : partsIf(Kind::Sum, part(m_derivation.line(), 1))) {
            terms.push_back(isNumber(term.root(), "0") ? term : negated(term));
        }
        m_derivation.write(Message("move-left", "Move every term to the left side, changing its sign."),
                           equalsZero(sumOf(terms)));
        if (Derivation work(part(m_derivation.line(), 0)); isFractional(work.line())) {
            simplify(work);
            m_derivation.writeSummary(
                Message("left-as-fraction", "Write the left side as one fraction, in lowest terms."),
                equalsZero(work.line()), work);
            if (isFractional(work.line())) {
                m_derivation.write(Message("numerator-zero", "A fraction is 0 where its numerator is 0."),
                                   equalsZero(part(withoutMinus(work.line()), 0)));
            }
        }
        const Derivation work = factored(part(m_derivation.line(), 0));
        const Polynomial value = polynomialOf(work.line());
        std::vector<Polynomial> factors;
        for (const auto& [base, exponent] : factor(value).factors) {
            if (base.mentions(m_variable)) {
                factors.push_back(base);
            }
        }
        if (factors.empty() || isIrreducible(value)) {
            solveUnfactored(value);
        } else {
            m_derivation.writeSummary(Message("factor-left", "Factor the left side."), equalsZero(work.line()), work);
            solveFactors(factors);
        }
    }

    void solveUnfactored(const Polynomial& value) {
        const Derivation work = simplified(part(m_derivation.line(), 0));
        m_derivation.writeSummary(Message("simplify-left", "Simplify the left side."), equalsZero(work.line()), work);
        if (!value.mentions(m_variable)) {
            return;
        }
        if (const Rational content = value.content(); content != 1) {
            m_derivation.write(
                content.isInteger()
                    ? Sentence(Message("divide-both", "Divide both sides by %1."), {shown(content)})
                    : Sentence(Message("multiply-both", "Multiply both sides by %1."), {shown(1 / content)}),
                equalsZero(shown(value.primitivePart())));
        }
        solveIrreducible(m_derivation, value.primitivePart());
    }

    void solveIrreducible(Derivation& derivation, const Polynomial& polynomial) const {
        const Exponent degree = polynomial.degree(m_variable);
        if (degree <= 2) {
            degree == 1 ? solveLinear(derivation) : solveQuadratic(derivation, polynomial, m_variable);
        } else if (polynomial.termCount() == 2) {
            const Expression number = shown(solvedForLeading(polynomial));
            derivation.write({Message("isolate-power", "Get %1 alone on one side."), {powerOf(m_x, degree)}},
                             equation(powerOf(m_x, degree), number));
            derivation.add(remark(
                {Message("nth-roots",
                         "The solutions are the %1 complex roots of %2. They lie evenly spaced on a circle round 0."),
                 {shown(degree), number}}));
        } else if (degree == 4 && polynomial == polynomial.evaluate({{m_variable, -Polynomial(m_variable)}})) {
            solveBiquadratic(derivation, polynomial);
        } else {
            derivation.add(
                remark({Message("numeric-roots", "No school method solves %1. PolyCalc approximates its roots, "
                                                 "and proves every digit with interval arithmetic."),
                        {equalsZero(shown(polynomial))}}));
        }
    }

    void solveBiquadratic(Derivation& derivation, const Polynomial& polynomial) const {
        const Variable u = unusedVariable("ut", {m_variable});
        const Polynomial inU = deflated(polynomial, 2, u);
        Derivation work(equalsZero(shown(inU)), Claim::SameSolutions);
        solveQuadratic(work, inU, u);
        Steps details = work.steps();
        for (Step& step : details) {
            step.given = {{u, powerOf(m_x, 2)}};
        }
        const Expression values = part(work.line(), 1);
        derivation.write({Message("solve-by-substitution", "With %1 this is the quadratic equation %2. Solve that."),
                          {equation(expressionOf(u), powerOf(m_x, 2)), equalsZero(shown(inU))}},
                         equation(powerOf(m_x, 2), values), details);
        takeSquareRoots(derivation, m_x, values);
    }

    void solveFactors(const std::vector<Polynomial>& factors) {
        Expressions cases = mapped(factors, [](const Polynomial& each) { return equalsZero(shown(each)); });
        m_derivation.write(Message("zero-product", "A product is 0 exactly where one of its factors is 0."),
                           joined(Kind::Alternatives, cases));
        if (factors.size() == 1) {
            solveIrreducible(m_derivation, factors.front());
            return;
        }
        // The linear ones come first, and are solved together.
        Steps linear;
        for (std::size_t index = 0; index < factors.size(); ++index) {
            Derivation work(cases[index], Claim::SameSolutions);
            solveIrreducible(work, factors[index]);
            const Sentence sentence(Message("solve-case", "Solve %1."), {cases[index]});
            if (factors[index].degree(m_variable) == 1) {
                cases[index] = work.line();
                if (work.steps().size() > 1) {
                    linear.push_back(remark(sentence, work.line(), work.steps()));
                }
                continue;
            }
            m_derivation.write(Message("solve-linear-cases", "Solve each linear equation."),
                               joined(Kind::Alternatives, cases), std::exchange(linear, {}));
            cases[index] = work.line();
            if (!m_derivation.write(sentence, joined(Kind::Alternatives, cases), work.steps())) {
                m_derivation.add(work.steps());
            }
        }
        m_derivation.write(Message("solve-linear-cases", "Solve each linear equation."),
                           joined(Kind::Alternatives, cases), linear);
    }

    void conclude() {
        const Expressions roots = rootEquations(m_x, m_problem.results);
        const Polynomial numerator = evaluate(m_problem.operands[0]).numerator();
        const bool dropsRoots =
            withoutFactorsOf(numerator, divisorsOf(m_problem.operands[0])).degree() < numerator.degree();
        if (dropsRoots) {
            m_derivation.add(
                remark(Message("roots-without-excluded", "Leave out what makes a denominator of the input 0.")));
        }
        if (m_problem.isOverReals && !isReordering(partsIf(Kind::Alternatives, m_derivation.line()), roots)) {
            m_derivation.add(conclusionInReals(roots));
        } else if (roots.empty()) {
            m_derivation.add(remark(Message("no-solution", "This is never true, so there are no roots.")));
        } else if (!m_derivation.steps().empty() &&
                   isReordering(partsIf(Kind::Alternatives, m_derivation.line()), roots) && !dropsRoots) {
            m_derivation.finish(Message("the-roots", "So these are the roots."), joined(Kind::Alternatives, roots));
        } else {
            m_derivation.add(
                remark(Message("the-roots", "So these are the roots."), joined(Kind::Alternatives, roots)));
        }
    }

    const Problem& m_problem;
    Variable m_variable;
    Expression m_x;
    Derivation m_derivation;
};

} // namespace

Expressions rootEquations(const Expression& x, const Expressions& roots) {
    return mapped(roots, [&x](const Expression& root) {
        return is(root, Kind::Approximation) ? Expression(Kind::Approximation, {x, part(root, 0)}) : equation(x, root);
    });
}

Step conclusionInReals(const Expressions& roots) {
    return roots.empty()
               ? remark(Message("no-real-roots", "There are no real roots."))
               : remark(Message("the-real-roots", "So these are the real roots."), joined(Kind::Alternatives, roots));
}

Working explainRoots(const Problem& problem) {
    return {Solver(problem).run()};
}

} // namespace polycalc::steps
