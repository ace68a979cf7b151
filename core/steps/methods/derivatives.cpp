#include "core/presentation/book_forms.h"
#include "core/steps/methods.h"
#include "core/steps/methods/common_denominator.h"
#include "core/steps/methods/power_rule.h"
#include "core/steps/methods/radical_rules.h"
#include "core/steps/methods/shapes.h"
#include "core/steps/methods/simplifying.h"

#include <algorithm>

namespace polycalc::steps {
namespace {

/// Takes the derivative of a formula as it was typed.
class Differentiator {
public:
    explicit Differentiator(Variable variable) : m_variable(std::move(variable)) {}

    /// The usual one first.
    std::vector<Approach> approachesTo(const Expression& inside) const {
        const RationalFunction value = evaluate(inside);
        const Expression size = withoutMinus(inside);
        const bool isFraction = is(size, Kind::Quotient) && hasX(part(size, 1));
        std::vector<Approach> approaches;
        const bool isPlain = isSumOfPowers(value, m_variable) && partsWhere(inside, [this](const Expression& each) {
                                                                     return isPowerOfBracket(each);
                                                                 }).empty();
        if (isPlain && isFraction && !contains(size.root()[1], Kind::Sum)) {
            approaches.push_back(Approach::PowerRule);
        }
        if (const Expressions factors = variableFactorsOf(asProduct(inside));
            factors.size() == 1 && isPowerOfBracket(factors.front())) {
            approaches.push_back(Approach::ChainRule);
        } else if (factors.size() > 1 && std::ranges::any_of(factors, [](const Expression& each) {
                       return contains(each.root(), Kind::Sum);
                   })) {
            approaches.push_back(Approach::ProductRule);
        }
        if (isFraction) {
            approaches.push_back(Approach::QuotientRule);
        } else if (approaches.empty() ||
                   (isSumOfPowers(value, m_variable) && value.numerator().termCount() <= fewTerms)) {
            approaches.push_back(Approach::Expanding);
        }
        return approaches;
    }

    void run(Derivation& derivation, Approach approach) const {
        const Expression inside = part(derivation.line(), 0);
        if (approach == Approach::ChainRule) {
            chainRule(derivation);
        } else if (approach == Approach::ProductRule) {
            productRule(derivation);
        } else if (approach == Approach::QuotientRule) {
            quotientRule(derivation);
        } else if (is(inside, Kind::Sum) && std::ranges::any_of(partsOf(inside), [this](const Expression& term) {
                       return needsOwnRule(term);
                   })) {
            const Expression signs = joined(Kind::Sum, mapped(partsOf(inside), [this](const Expression& term) {
                                                return withSignOf(term, signOn(withoutMinus(term)));
                                            }));
            derivation.write(Message("sum-rule", "Differentiate term by term (the sum rule)."), signs);
            workOutDerivatives(derivation);
        } else {
            simplifyInside(derivation);
            isSumOfPowers(evaluate(inside), m_variable) ? applyPowerRule(derivation) : quotientRule(derivation);
        }
    }

private:
    static constexpr std::size_t fewTerms = 8;

    bool hasX(const Expression& expression) const {
        return std::ranges::binary_search(variablesOf(expression.root()), m_variable);
    }
    bool isPowerOfBracket(const Expression& each) const {
        return is(each, Kind::Power) && contains(each.root()[0], Kind::Sum) && hasX(each);
    }
    Expression signOn(const Expression& inside) const { return {Kind::Derivative, {inside, expressionOf(m_variable)}}; }

    bool needsOwnRule(const Expression& term) const {
        const Approach usual = approachesTo(term).front();
        return usual != Approach::PowerRule && usual != Approach::Expanding;
    }

    Expressions variableFactorsOf(const Expression& term) const {
        Expressions factors = factorsOf(term);
        std::erase_if(factors, [this](const Expression& each) { return !hasX(each); });
        return factors;
    }

    static std::vector<Polynomial> bracketsIn(const Expression& term) {
        std::vector<Polynomial> values;
        for (const Expression& bracket : partsWhere(term, [](const Expression& each) { return is(each, Kind::Sum); })) {
            if (const Polynomial value = evaluate(bracket).numerator(); value.content() < 0) {
                values.push_back(-value.primitivePart());
            }
        }
        return values;
    }

    Expression constantFactorOf(const Expression& term) const {
        Expressions factors = factorsOf(term);
        std::erase_if(factors, [this](const Expression& each) { return hasX(each); });
        return productOf(factors);
    }

    /// With no fraction bar, where only one half has the variable: 3/(x + 1)² as 3(x + 1)⁻².
    Expression asProduct(const Expression& term) const {
        const Expression size = withoutMinus(term);
        if (!is(size, Kind::Quotient) || hasX(part(size, 0)) == hasX(part(size, 1))) {
            return term;
        }
        const Expression above = is(term, Kind::Negative) ? negated(part(size, 0)) : part(size, 0);
        const Expression below = part(size, 1);
        const Expression constant =
            shown(evaluate(Expression(Kind::Quotient, {constantFactorOf(above), constantFactorOf(below)})));
        Expressions factors = variableFactorsOf(above);
        for (const Expression& each : variableFactorsOf(below)) {
            const bool isPower = is(each, Kind::Power);
            factors.push_back(signedPower(isPower ? part(each, 0) : each,
                                          isPower ? (-numberOf(part(each, 1))).toInteger().value_or(1) : -1));
        }
        return !hasX(below) || factors.size() == 1 ? productOf({constant, productOf(factors)}) : term;
    }

    /// Replaces each derivative sign in the line by what it gives.
    void workOutDerivatives(Derivation& derivation) const {
        Steps details;
        const Expression line = derivation.line();
        std::size_t count = 0;
        const Expression after = rewritten(line, [&](const Expression& each) -> std::optional<Expression> {
            if (!is(each, Kind::Derivative)) {
                return std::nullopt;
            }
            ++count;
            Derivation work(each);
            run(work, approachesTo(part(each, 0)).front());
            if (needsOwnRule(part(each, 0))) {
                const bool isProduct =
                    evaluate(each).isPolynomial() &&
                    partsWhere(each, [this](const Expression& inner) { return isPowerOfBracket(inner); }).empty();
                work.finish(Message("simplify", "Simplify."),
                            isProduct ? shown(evaluate(each))
                                      : inFactors(evaluate(each), {.backwardDifferences = bracketsIn(each)}));
            }
            details.push_back(identity({Message("differentiate-part", "Differentiate %1."), {part(each, 0)}},
                                       equation(each, work.line()), work.steps().size() > 1 ? work.steps() : Steps()));
            return work.line();
        });
        derivation.write(count == 1 ? Message("inner-derivative", "Differentiate the inside.")
                                    : Message("both-derivatives", "Work out each derivative."),
                         after, details);
    }

    void chainRule(Derivation& derivation) const {
        const Expression typed = part(derivation.line(), 0);
        const Expression inside = asProduct(typed);
        if (isFractional(typed)) {
            derivation.write(Message("as-negative-power", "Write it with a negative exponent."), signOn(inside));
        }
        const Expression power = variableFactorsOf(inside).front();
        const Exponent exponent = numberOf(part(power, 1)).toInteger().value_or(1);
        const Expression outer = productOf({shown(exponent), signedPower(part(power, 0), exponent - 1)});
        Expressions factors = {constantFactorOf(inside), outer, signOn(part(power, 0))};
        std::erase_if(factors, [](const Expression& each) { return isNumber(each.root(), "1"); });
        derivation.write(
            Message("chain-rule",
                    "Use the chain rule: the power rule for the bracket, times the derivative of what is inside."),
            joined(Kind::Times, factors));
        workOutDerivatives(derivation);
    }

    void productRule(Derivation& derivation) const {
        const Expression inside = asProduct(part(derivation.line(), 0));
        const Expressions factors = variableFactorsOf(inside);
        const Expression u = productOf({constantFactorOf(inside), factors.front()});
        const Expression v = productOf(Expressions(factors.begin() + 1, factors.end()));
        derivation.write(Message("product-rule", "Use the product rule: the derivative of the first factor times the "
                                                 "second, plus the first times the derivative of the second."),
                         joined(Kind::Sum, {joined(Kind::Times, {signOn(u), v}), joined(Kind::Times, {u, signOn(v)})}));
        workOutDerivatives(derivation);
    }

    void quotientRule(Derivation& derivation) const {
        const Expression inside = part(derivation.line(), 0);
        const Expression u = withSignOf(inside, part(withoutMinus(inside), 0));
        const Expression v = part(withoutMinus(inside), 1);
        derivation.write(
            Message("quotient-rule", "Use the quotient rule: the derivative of the top times the bottom, minus the top "
                                     "times the derivative of the bottom, all over the bottom squared."),
            Expression(Kind::Quotient,
                       {differenceOf(joined(Kind::Times, {signOn(u), v}), joined(Kind::Times, {u, signOn(v)})),
                        powerOf(v, 2)}));
        workOutDerivatives(derivation);
        const Derivation work = simplified(part(derivation.line(), 0));
        const Expression square = is(v, Kind::Power)
                                      ? signedPower(part(v, 0), (2 * numberOf(part(v, 1))).toInteger().value_or(1))
                                      : powerOf(v, 2);
        derivation.write(Message("simplify-numerator", "Simplify the numerator."), quotientOf(work.line(), square),
                         work.steps());
        toOneFraction(derivation);
        cancel(derivation);
    }

    Variable m_variable;
};

/// From a line whose derivatives have all been taken.
void finishDerivative(Derivation& derivation, Approach approach, const Problem& problem) {
    const Expression line = derivation.line();
    const Expression& result = problem.result();
    if (looksAlike(line, result)) {
        derivation.finish(Message("chosen-order", "Write the terms in the chosen order."), result);
    } else if (!problem.isFactored || isCollected(result)) {
        const Derivation work = simplified(line);
        derivation.writeSummary(isFractional(result)
                                    ? Message("as-one-fraction", "Write it as one fraction, multiplied out.")
                                    : Message("multiply-out-and-combine", "Multiply out, and combine the like terms."),
                                work.line(), work);
        derivation.finish(Message("chosen-order", "Write the terms in the chosen order."), result);
    } else if (approach == Approach::QuotientRule && !is(result, Kind::Sum)) {
        finishInFactors(derivation, result);
    } else if (is(line, Kind::Sum) && !is(result, Kind::Sum) && !isFractional(line)) {
        derivation.write(Message("factor-derivative", "Take out the common factors, and simplify what is left."),
                         result);
    } else {
        derivation.write(Message("simplify", "Simplify."), result);
    }
}

} // namespace

Working explainDerive(const Problem& problem) {
    const Differentiator differentiator(problem.unknown());
    Derivation derivation(Expression(Kind::Derivative, {problem.operand(0), expressionOf(problem.unknown())}));
    derivation.add(restrictionsOn(problem.operands));
    const Approach approach = problem.choice->among(differentiator.approachesTo(problem.operand(0)));
    differentiator.run(derivation, approach);
    finishDerivative(derivation, approach, problem);
    return {derivation.steps()};
}

} // namespace polycalc::steps
