#include "core/algebra/division.h"
#include "core/algebra/factor.h"
#include "core/steps/methods.h"
#include "core/steps/methods/dividing.h"
#include "core/steps/methods/factoring.h"
#include "core/steps/methods/simplifying.h"

#include <algorithm>
#include <span>
#include <utility>

namespace polycalc::steps {
namespace {

enum class Wanted : std::uint8_t { Gcd, Lcm };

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
            ? Message("take-all-factors", "Take every factor that occurs, with its highest exponent.")
            : Message("take-shared-factors", "Take each factor that they all have, with its lowest exponent.");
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
    derivation.write(Message("multiply-out-result", "Multiply out."), problem.result());
    return derivation.steps();
}

Steps byEuclid(const Problem& problem, Wanted wanted) {
    Steps steps;
    const Polynomial p = polynomialOf(prepared(problem.operands[0], steps));
    const Polynomial q = polynomialOf(prepared(problem.operands[1], steps));
    Polynomial larger = p.degree() < q.degree() ? q : p;
    Polynomial smaller = p.degree() < q.degree() ? p : q;
    for (auto sentence = Message("euclid-start", "Use Euclid's algorithm. Divide %1 by %2."); !smaller.isConstant();
         sentence =
             Message("euclid-round",
                     "Divide the last divisor by the remainder, whose number factor does not matter: %1 by %2.")) {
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
            ? Message("euclid-done",
                      "The remainder is 0, so the last divisor is the greatest common divisor, up to a number.")
            : Message("euclid-coprime", "The remainder is a number, so P and Q share no factor that has a variable."),
        wanted == Wanted::Gcd ? problem.result() : shown(divisor)));
    if (wanted == Wanted::Lcm) {
        steps.push_back(
            remark(Message("lcm-from-gcd", "Up to a number, the least common multiple is P times Q over that divisor."),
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
    return {suitsEuclid && !(factorsByHand(p) && factorsByHand(q)) ? byEuclid(problem, wanted)
                                                                   : byFactoring(problem, wanted)};
}

} // namespace

Working explainGcd(const Problem& problem) {
    return commonDivisorWorking(problem, Wanted::Gcd);
}

Working explainLcm(const Problem& problem) {
    return commonDivisorWorking(problem, Wanted::Lcm);
}

} // namespace polycalc::steps
