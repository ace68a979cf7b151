#include "core/steps/checking/slips.h"

#include "core/algebra/division.h"
#include "core/steps/methods/shapes.h"

#include <algorithm>

namespace polycalc::steps {
namespace {

/// Each of these gives what a part of a line can turn into by one kind of slip.
using Slip = Expressions (*)(const Expression&);

Expressions powerOfEachTerm(const Expression& each) {
    if (!is(each, Kind::Power) || !is(part(each, 0), Kind::Sum)) {
        return {};
    }
    Expressions withSigns;
    Expressions signsKept;
    for (const Expression& term : partsOf(part(each, 0))) {
        withSigns.push_back({Kind::Power, {term, part(each, 1)}});
        signsKept.push_back(withSignOf(term, Expression(Kind::Power, {withoutMinus(term), part(each, 1)})));
    }
    return {joined(Kind::Sum, withSigns), joined(Kind::Sum, signsKept)};
}

/// The first term of a product's one bracket, the rest of it, and what it is multiplied by.
struct Bracketed {
    RationalFunction factor;
    RationalFunction first;
    RationalFunction rest;
};

std::optional<Bracketed> bracketOf(const Expression& size) {
    Expressions factors = partsIf(Kind::Product, size);
    if (is(size, Kind::Quotient) && is(part(size, 0), Kind::Sum)) {
        factors = {part(size, 0), quotientOf(numberExpression("1"), part(size, 1))};
    }
    const auto bracket = std::ranges::find_if(factors, [](const Expression& each) { return is(each, Kind::Sum); });
    if (bracket == factors.end()) {
        return std::nullopt;
    }
    const Expression sum = std::move(*bracket);
    factors.erase(bracket);
    return Bracketed{evaluate(productOf(factors)), evaluate(part(sum, 0)), evaluate(sum) - evaluate(part(sum, 0))};
}

Expressions minusNotCarried(const Expression& each) {
    if (!is(each, Kind::Negative)) {
        return {};
    }
    Expressions outcomes;
    if (const auto bracket = bracketOf(part(each, 0))) {
        outcomes.push_back(shown(bracket->factor * (bracket->rest - bracket->first)));
    }
    // Also after the bracket has been multiplied out, and where only one term is missed.
    if (!isFractional(each) && !isMonomial(each)) {
        const Polynomial inside = polynomialOf(part(each, 0));
        outcomes.push_back(shown(inside.rest() - inside.leadingTerm()));
        for (const Polynomial& term : termsOf(inside.rest())) {
            outcomes.push_back(shown(2 * term - inside));
        }
    }
    return outcomes;
}

Expressions onlyFirstTermMultiplied(const Expression& each) {
    const auto bracket = is(each, Kind::Product) ? bracketOf(each) : std::nullopt;
    return bracket ? Expressions{shown(bracket->factor * bracket->first + bracket->rest)} : Expressions();
}

Polynomial withExponentsMultiplied(const Polynomial& left, const Polynomial& right) {
    Polynomial sum;
    for (const Polynomial& one : termsOf(left)) {
        for (const Polynomial& other : termsOf(right)) {
            RationalFunction product = one * other;
            for (const Variable& variable : one.variables()) {
                const Exponent a = one.degree(variable);
                const Exponent b = other.degree(variable);
                product = b > 0 ? product * pow(RationalFunction(Polynomial(variable)), a * b - a - b) : product;
            }
            sum += product.numerator();
        }
    }
    return sum;
}

Expressions exponentsMultiplied(const Expression& each) {
    constexpr Exponent highest = 1000;
    if (!is(each, Kind::Product) || isFractional(each) || polynomialOf(each).degree() > highest) {
        return {};
    }
    Polynomial product = 1;
    for (const Expression& factor : partsOf(each)) {
        product = withExponentsMultiplied(product, polynomialOf(factor));
    }
    return {shown(product)};
}

Expressions exponentsAdded(const Expression& each) {
    if (!is(each, Kind::Power) || !is(part(each, 0), Kind::Power)) {
        return {};
    }
    const Expression inner = part(each, 0);
    return {Expression(Kind::Power, {part(inner, 0), joined(Kind::Sum, {part(inner, 1), part(each, 1)})})};
}

Expressions numberNotRaised(const Expression& each) {
    if (!is(each, Kind::Power) || !isMonomial(each)) {
        return {};
    }
    const Polynomial base = polynomialOf(part(each, 0));
    return {shown(base.leadingCoefficient() * monomialOf(polynomialOf(each)))};
}

/// Two terms of a sum merged into one with the sum of their coefficients.
Expressions merged(const Expression& each, bool areAlike) {
    Expressions outcomes;
    const Expressions terms = partsIf(Kind::Sum, each);
    for (std::size_t second = 0; second < terms.size(); ++second) {
        for (std::size_t first = 0; first < second && isMonomial(terms[second]); ++first) {
            const Polynomial a = isMonomial(terms[first]) ? polynomialOf(terms[first]) : 0;
            const Polynomial b = polynomialOf(terms[second]);
            if (a.isZero() || (monomialOf(a) == monomialOf(b)) != areAlike) {
                continue;
            }
            for (const Polynomial& letters : {monomialOf(a), monomialOf(b), monomialOf(a * b)}) {
                outcomes.push_back(
                    shown(evaluate(each) + ((a.leadingCoefficient() + b.leadingCoefficient()) * letters - a - b)));
            }
        }
    }
    return outcomes;
}

Expressions cancelledFromSum(const Expression& each) {
    if (!is(each, Kind::Quotient) || !contains(each.root(), Kind::Sum) || isFractional(part(each, 0)) ||
        isFractional(part(each, 1))) {
        return {};
    }
    const Polynomial numerator = polynomialOf(part(each, 0));
    const Polynomial denominator = polynomialOf(part(each, 1));
    Expressions outcomes;
    const auto add = [&outcomes](const Polynomial& top, const Polynomial& bottom) {
        outcomes.push_back(shown({top.isZero() ? 1 : top, bottom.isZero() ? 1 : bottom}));
    };
    for (const Polynomial& a : termsOf(numerator)) {
        for (const Polynomial& b : termsOf(denominator)) {
            const Polynomial common = gcd(a, b);
            add(numerator - a + divide(a, common).quotient, denominator - b + divide(b, common).quotient);
            if (a == b) {
                add(numerator - a, denominator - b);
            }
        }
    }
    return outcomes;
}

Expressions movedWithItsSign(const Expression& each) {
    Expressions outcomes;
    for (std::size_t side = 0; side < 2 && is(each, Kind::Equation); ++side) {
        for (const Expression& term : partsIf(Kind::Sum, part(each, side))) {
            const Expression from = sumOf({part(each, side), negated(term)});
            const Expression to = sumOf({part(each, 1 - side), term});
            outcomes.push_back(side == 0 ? equation(from, to) : equation(to, from));
        }
    }
    return outcomes;
}

/// The whole line with the slip made at one place.
Expressions withOneSlip(const Expression& whole, Slip slip) {
    Expressions outcomes = slip(whole);
    const Expressions parts = partsOf(whole);
    for (std::size_t position = 0; position < parts.size(); ++position) {
        for (const Expression& inner : withOneSlip(parts[position], slip)) {
            Expressions replaced = parts;
            replaced[position] = inner;
            outcomes.emplace_back(whole.root().kind(), replaced);
        }
    }
    return outcomes;
}

} // namespace

std::optional<Sentence> slipIn(const Expression& before, const std::function<bool(const Expression&)>& isTheLine) {
    constexpr std::size_t maxWeight = 250;
    const std::vector<std::pair<Slip, Sentence>> slips = {
        {powerOfEachTerm,
         {Message("slip-power-of-sum", "A power of a sum is not the sum of the powers: %1."),
          {formula("(a + b)^2 = a^2 + 2ab + b^2")}}},
        {minusNotCarried,
         {Message("slip-minus", "A minus in front of a bracket changes every sign in it: %1."),
          {formula("-(a - b) = -a + b")}}},
        {onlyFirstTermMultiplied,
         {Message("slip-distribute", "A factor multiplies every term in the bracket: %1."),
          {formula("a(b + c) = ab + ac")}}},
        {exponentsMultiplied,
         {Message("slip-exponents-multiplied", "When powers are multiplied, their exponents add: %1."),
          {formula("x^2*x^3 = x^5")}}},
        {exponentsAdded,
         {Message("slip-exponents-added", "In a power of a power, the exponents multiply: %1."),
          {formula("(x^2)^3 = x^6")}}},
        {numberNotRaised,
         {Message("slip-number-not-raised", "The power applies to the number too: %1."), {formula("(3x)^2 = 9x^2")}}},
        {cancelledFromSum,
         Message("slip-cancel",
                 "Only a factor of the whole top and the whole bottom cancels, never one term of a sum.")},
        {movedWithItsSign, Message("slip-move", "A term that moves to the other side changes its sign.")},
        {[](const Expression& each) { return merged(each, true); },
         {Message("slip-like-terms", "When like terms are added, the exponent stays: %1."), {formula("2x + 3x = 5x")}}},
        {[](const Expression& each) { return merged(each, false); },
         Message("slip-unlike-terms", "Only like terms combine: those with the same letters and the same exponents.")}};
    for (const auto& [slip, sentence] : slips) {
        try {
            Expressions outcomes = before.weight() <= maxWeight ? withOneSlip(before, slip) : Expressions();
            if (!outcomes.empty()) {
                // The same slip, made everywhere.
                outcomes.push_back(rewritten(before, [slip = slip](const Expression& each) {
                    const Expressions own = slip(each);
                    return own.empty() ? std::nullopt : std::optional(own.front());
                }));
            }
            if (std::ranges::any_of(outcomes, isTheLine)) {
                return sentence;
            }
        } catch (const NoWorking&) {
            continue;
        } catch (const Failure&) {
            continue; // the slip would divide by zero
        }
    }
    return std::nullopt;
}

} // namespace polycalc::steps
