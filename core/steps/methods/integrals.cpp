#include "core/algebra/partial_fractions.h"
#include "core/presentation/book_forms.h"
#include "core/steps/methods.h"
#include "core/steps/methods/power_rule.h"
#include "core/steps/methods/shapes.h"
#include "core/steps/methods/simplifying.h"
#include "core/steps/methods/substitution.h"

#include <algorithm>

namespace polycalc::steps {
namespace {

/// Takes a line that is one integral to an antiderivative, plus a constant.
class Integrator {
public:
    Integrator(Variable variable, Expression constant)
        : m_variable(std::move(variable)), m_constant(std::move(constant)) {}

    /// The usual one first.
    std::vector<Approach> approachesTo(const Expression& integrand) const {
        constexpr std::size_t fewTerms = 8;
        if (!substitutionInIntegral(integrand, m_variable)) {
            return {Approach::Expanding};
        }
        const RationalFunction value = evaluate(integrand);
        return isSumOfPowers(value, m_variable) && value.numerator().termCount() <= fewTerms
                   ? std::vector{Approach::Substitution, Approach::Expanding}
                   : std::vector{Approach::Substitution};
    }

    void run(Derivation& derivation, Approach approach) const {
        const Expression integrand = part(derivation.line(), 0);
        const auto hasSubstitution = [this](const Expression& term) {
            return substitutionInIntegral(term, m_variable).has_value();
        };
        if (const auto substitution = substitutionInIntegral(integrand, m_variable);
            substitution && approach == Approach::Substitution) {
            substitute(derivation, *substitution);
        } else if (is(integrand, Kind::Sum) && std::ranges::any_of(partsOf(integrand), hasSubstitution) &&
                   eachHasAntiderivative(integrand)) {
            termByTerm(derivation);
        } else if (isSumOfPowers(evaluate(integrand), m_variable)) {
            simplifyInside(derivation);
            applyPowerRule(derivation, m_constant);
        } else if (const Expression fractions = inPartialFractions(evaluate(integrand));
                   is(fractions, Kind::Sum) && eachHasAntiderivative(fractions)) {
            derivation.write(Message("integrand-apart", "Split it into partial fractions."), signOn(fractions));
            termByTerm(derivation);
        } else if (const auto inPower = substitutionInIntegral(fractions, m_variable)) {
            derivation.write(Message("denominator-as-power", "Simplify it, with the denominator as a power."),
                             signOn(fractions));
            substitute(derivation, *inPower);
        } else {
            derivation.write(Message("integral-by-computer",
                                     "PolyCalc finds this by a computer algorithm. Differentiate it to check."),
                             sumOf({inFactors(evaluate(derivation.line())), m_constant}));
        }
    }

private:
    Expression signOn(const Expression& integrand) const {
        return {Kind::Integral, {integrand, expressionOf(m_variable)}};
    }

    bool eachHasAntiderivative(const Expression& sum) const {
        return std::ranges::all_of(partsOf(sum), [this](const Expression& term) {
            return integralOf(evaluate(term), m_variable).rest.empty();
        });
    }

    Expression inPartialFractions(const RationalFunction& value) const {
        const auto [whole, fractions] = partialFractionsOf(value, m_variable);
        Expressions terms = {shown(whole)};
        for (const auto& [numerator, base, exponent] : fractions) {
            terms.push_back(quotientOf(shown(numerator), shownPower(base, exponent)));
        }
        return sumOf(terms);
    }

    void substitute(Derivation& derivation, const Substitution& substitution) const {
        const Expression u = expressionOf(substitution.letter);
        const auto differential = [](const Expression& letter) {
            return productOf({Expression(Kind::Variable, "d"), letter});
        };
        const Expression slope = shown(evaluate(substitution.meaning).derivative(m_variable));
        const Expression dx = differential(expressionOf(m_variable));
        derivation.let(substitution.letter, substitution.meaning);
        derivation.write(
            {Message("integral-in-letter", "Then %1. Write the integral with %2."),
             {equation(differential(u), isNumber(slope.root(), "1") ? dx : joined(Kind::Times, {slope, dx})), u}},
            Expression(Kind::Integral, {substitution.form, u}));
        applyPowerRule(derivation, m_constant);
        derivation.write({Message("substitute-back", "Put %1 back in place of %2."), {substitution.meaning, u}},
                         sumOf({antiderivativeBy(substitution), m_constant}));
    }

    void termByTerm(Derivation& derivation) const {
        const Expressions terms = partsOf(part(derivation.line(), 0));
        derivation.write(Message("integral-sum-rule", "Integrate term by term (the sum rule)."),
                         joined(Kind::Sum, mapped(terms, [this](const Expression& term) {
                                    return withSignOf(term, signOn(withoutMinus(term)));
                                })));
        Steps details;
        Expressions results;
        for (const Expression& term : terms) {
            Derivation work(signOn(term), Claim::SameDerivative);
            Integrator(m_variable, {}).run(work, approachesTo(term).front());
            details.push_back(remark({Message("integrate-part", "Integrate %1."), {term}}, work.line(), work.steps()));
            results.push_back(work.line());
        }
        derivation.write(Message("each-integral", "Work out each integral."), sumOf({sumOf(results), m_constant}),
                         details);
    }

    Variable m_variable;
    Expression m_constant;
};

Step valueAt(const Expression& antiderivative, const Variable& variable, const Expression& bound,
             const Message& sentence) {
    const Expression filled = substituted(antiderivative, {{variable, bound}});
    const Derivation work = simplified(filled);
    return identity({sentence, {bound}}, chain({applied("F", bound), filled, work.line()}),
                    work.steps().size() > 1 ? work.steps() : Steps());
}

} // namespace

Working explainIntegrate(const Problem& problem) {
    const Variable variable = problem.unknown();
    const Expression start(Kind::Integral, {problem.operand(0), expressionOf(variable)});
    const Expression constant =
        problem.bounds ? Expression() : expressionOf(unusedVariable("C", variablesOf(start.root())));
    const Integrator integrator(variable, constant);
    Derivation derivation(start, Claim::SameDerivative);
    integrator.run(derivation, problem.choice->among(integrator.approachesTo(problem.operand(0))));
    if (!problem.bounds) {
        const Expression result = sumOf({problem.result(), constant});
        const bool shifts = evaluate(result) != evaluate(derivation.line());
        derivation.finish(
            shifts
                ? Sentence(Message("into-constant",
                                   "Write it in standard form. The constant by which that differs becomes part of %1."),
                           {constant})
                : Sentence(Message("standard-form", "Write it in standard form.")),
            result);
        return {derivation.steps()};
    }
    const auto& [from, to] = *problem.bounds;
    const Expression antiderivative = withTermsAsFractions(derivation.line());
    const auto at = [&](const Expression& bound) {
        return shown(evaluate(substituted(antiderivative, {{variable, bound}})));
    };
    return {{remark(Message("find-antiderivative", "Find an antiderivative."),
                    equation(applied("F", expressionOf(variable)), antiderivative), derivation.steps()),
             valueAt(antiderivative, variable, to, Message("upper-bound", "Put in the upper bound, %1.")),
             valueAt(antiderivative, variable, from, Message("lower-bound", "Put in the lower bound, %1.")),
             identity(Message("subtract-bounds", "The integral is the difference of the two."),
                      chain({joined(Kind::Sum, {applied("F", to), negated(applied("F", from))}),
                             differenceOf(at(to), at(from)), problem.result()}))}};
}

} // namespace polycalc::steps
