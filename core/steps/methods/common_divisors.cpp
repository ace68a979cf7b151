#include "core/algebra/division.h"
#include "core/algebra/factor.h"
#include "core/algebra/integer_factors.h"
#include "core/steps/methods.h"
#include "core/steps/methods/dividing.h"
#include "core/steps/methods/factoring.h"
#include "core/steps/methods/simplifying.h"
#include "core/syntax/writer.h"

#include <algorithm>
#include <span>
#include <utility>

namespace polycalc::steps {
namespace {

enum class Wanted : std::uint8_t { Gcd, Lcm };

/// 12x² as 2²·3·x².
Expression inPrimeFactors(const Polynomial& term) {
    Expressions factors = mapped(partialFactorsOf(abs(term.content())),
                                 [](const IntegerPower& each) { return powerOf(shown(each.base), each.exponent); });
    if (!term.isConstant() || factors.empty()) {
        factors.push_back(shown(monomialOf(term)));
    }
    return withSignOf(shown(term), joined(Kind::Times, factors));
}

bool isWholeTerm(const Polynomial& value) {
    constexpr double fewDigits = 9;
    return value.termCount() == 1 && value.content().isInteger() && value.content().digitCount() < fewDigits;
}

Steps byPrimeFactors(const std::vector<Polynomial>& terms, const Sentence& rule, const Expression& result) {
    Steps steps;
    for (const Polynomial& term : terms) {
        if (write(inPrimeFactors(term)) != write(shown(term))) {
            steps.push_back(identity({Message("prime-factors", "Write %1 in prime factors."), {shown(term)}},
                                     equation(shown(term), inPrimeFactors(term))));
        }
    }
    steps.push_back(identity(rule, chain({inPrimeFactors(polynomialOf(result)), result})));
    return steps;
}

Steps byFactoring(const Problem& problem, Wanted wanted) {
    Steps steps;
    std::vector<Polynomial> values;
    for (const Expression& operand : problem.operands) {
        const Derivation work = factored(leftMinusRight(operand));
        if (!work.steps().empty()) {
            steps.push_back(identity(Sentence(Message("factor-operand", "Factor %1."), {leftMinusRight(operand)}),
                                     chain({leftMinusRight(operand), work.line()}), work.steps()));
        }
        values.push_back(polynomialOf(work.line()));
    }
    const Polynomial result = polynomialOf(problem.result());
    const Rational number = result.content();
    Sentence rule =
        wanted == Wanted::Lcm
            ? Message("take-all-factors", "Take every factor that any of them has, with its highest exponent.")
            : Message("take-shared-factors", "Take each factor that they all have, with its lowest exponent.");
    if (std::ranges::all_of(values, isWholeTerm) && result != 1) {
        std::ranges::move(byPrimeFactors(values, rule, problem.result()), std::back_inserter(steps));
        return steps;
    }
    if (result.isConstant() && wanted == Wanted::Gcd) {
        rule = Message("no-shared-factor", "They share no factor that has a variable.");
    }
    if (number != 1) {
        const Expression first =
            joined(Kind::Series, mapped(std::span(values).first(values.size() - 1),
                                        [](const Polynomial& each) { return shown(abs(each.content())); }));
        const Expressions numbers = {first, shown(abs(values.back().content())), shown(number)};
        steps.push_back(
            remark({wanted == Wanted::Gcd
                        ? Message("gcd-of-numbers", "The greatest common divisor of the numbers %1 and %2 is %3.")
                        : Message("lcm-of-numbers", "The least common multiple of the numbers %1 and %2 is %3."),
                    numbers}));
    }
    Derivation derivation(factoredFormOf(result));
    derivation.add(steps);
    derivation.add(remark(rule, derivation.line()));
    derivation.write(problem.isFactored ? Message("chosen-order", "Write the terms in the chosen order.")
                                        : Message("multiply-out-result", "Multiply out."),
                     problem.result());
    return derivation.steps();
}

Steps byEuclid(const Problem& problem, Wanted wanted) {
    Steps steps;
    const Polynomial p = polynomialOf(prepared(problem.operands[0], steps));
    const Polynomial q = polynomialOf(prepared(problem.operands[1], steps));
    Polynomial larger = p.degree() < q.degree() ? q : p;
    Polynomial smaller = p.degree() < q.degree() ? p : q;
    for (auto sentence = Message("euclid-start", "Use Euclid's algorithm. Divide %1 by %2."); !smaller.isConstant();
         sentence = Message("euclid-round",
                            "Divide the last divisor by the remainder, with its common number taken out: %1 by %2.")) {
        const auto [quotient, remainder] = divide(larger, smaller);
        steps.push_back(identity({sentence, {shown(larger), shown(smaller)}},
                                 divisionIdentity(shown(larger), shown(smaller), shown(quotient), shown(remainder)),
                                 roundsOfDivision(larger, smaller)));
        larger = std::exchange(smaller, remainder.primitivePart());
    }
    const Polynomial divisor = smaller.isZero() ? larger.primitivePart() : 1;
    if (divisor != gcd(p, q).primitivePart()) {
        throw NoWorking();
    }
    steps.push_back(remark(
        smaller.isZero()
            ? Message("euclid-done", "The remainder is 0, so the last divisor gives the greatest common divisor.")
            : Message("euclid-coprime", "The remainder is a number, so the two share no factor that has a variable."),
        wanted == Wanted::Gcd ? problem.result() : shown(divisor)));
    if (wanted == Wanted::Lcm) {
        steps.push_back(
            remark(Message("lcm-from-gcd",
                           "For the least common multiple, multiply the two polynomials, and divide by that divisor."),
                   problem.result()));
    }
    return steps;
}

Working commonDivisorWorking(const Problem& problem, Wanted wanted) {
    const Polynomial p = polynomialOf(problem.operands[0]);
    const Polynomial q = polynomialOf(problem.operands[1]);
    if (problem.operands.size() > 2) {
        return {byFactoring(problem, wanted)};
    }
    if (p.isZero() || q.isZero()) {
        return {{remark(wanted == Wanted::Gcd
                            ? Message("gcd-with-zero", "Everything divides 0, so only the other polynomial counts.")
                            : Message("lcm-with-zero", "The only multiple of 0 is 0."),
                        problem.result())}};
    }
    const auto factorsByHand = [](const Polynomial& each) {
        return isByHand(factored(shown(each)).steps()) &&
               std::ranges::all_of(factor(each).factors,
                                   [](const PolynomialPower& power) { return power.base.degree() <= 2; });
    };
    const bool suitsEuclid = p.variables().size() == 1 && p.variables() == q.variables();
    if (!suitsEuclid || p.termCount() == 1 || q.termCount() == 1) {
        return {byFactoring(problem, wanted)};
    }
    const bool takesEuclid = !factorsByHand(p) || !factorsByHand(q) ||
                             problem.choice->among({Approach::Factoring, Approach::Euclid}) == Approach::Euclid;
    return {takesEuclid ? byEuclid(problem, wanted) : byFactoring(problem, wanted)};
}

} // namespace

Working explainGcd(const Problem& problem) {
    return commonDivisorWorking(problem, Wanted::Gcd);
}

Working explainLcm(const Problem& problem) {
    return commonDivisorWorking(problem, Wanted::Lcm);
}

} // namespace polycalc::steps
