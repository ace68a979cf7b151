#include "core/steps/methods/shapes.h"
#include "core/steps/methods/simplifying.h"

#include <algorithm>

namespace polycalc::steps {
namespace {

using Applied = std::optional<Expression>;

bool multiplies(const Expression& each) {
    return is(each, Kind::Product) || is(each, Kind::Times);
}

/// Numbers and letters under products, quotients and whole powers.
bool obeysExponentLaws(const Expression& each) {
    if (is(each, Kind::Power)) {
        return isWholeNumber(withoutMinus(part(each, 1)).root()) && obeysExponentLaws(part(each, 0));
    }
    return is(each, Kind::Number) || is(each, Kind::Variable) ||
           ((multiplies(each) || is(each, Kind::Quotient) || is(each, Kind::Negative)) &&
            std::ranges::all_of(partsOf(each), obeysExponentLaws));
}

bool repeatsLetter(const Expression& term) {
    return countOfLetters(term) > variablesOf(term.root()).size();
}

std::size_t countOfCoefficients(const Expression& term) {
    std::size_t count = hasVariable(term) ? 0 : 1;
    for (const Expression& each : count > 0 || is(term, Kind::Power) ? Expressions() : partsOf(term)) {
        count += countOfCoefficients(each);
    }
    return count;
}

/// A product of numbers and powers of letters.
struct FlatProduct {
    Rational number = 1;
    /// All exponents that each letter has.
    std::map<Variable, Expressions> exponents{};

    /// False if it has any other factor.
    bool take(const Expression& each) {
        if (is(each, Kind::Negative) || multiplies(each)) {
            number *= is(each, Kind::Negative) ? -1 : 1;
            return std::ranges::all_of(partsOf(each), [this](const Expression& inner) { return take(inner); });
        }
        if (is(each, Kind::Number) || isCommonFraction(each.root())) {
            number *= numberOf(each);
            return true;
        }
        const Expression base = is(each, Kind::Power) ? part(each, 0) : each;
        if (is(base, Kind::Variable)) {
            exponents[Variable(base.root().text())].push_back(is(each, Kind::Power) ? part(each, 1)
                                                                                    : numberExpression("1"));
        }
        return is(base, Kind::Variable);
    }

    Expression written(bool showsSums) const {
        Expressions factors = {shown(number)};
        for (const auto& [letter, all] : exponents) {
            const Expression sum = joined(Kind::Sum, all);
            const Expression exponent = showsSums ? sum : shown(numberOf(sum));
            factors.push_back(isNumber(exponent.root(), "1")
                                  ? expressionOf(letter)
                                  : Expression(Kind::Power, {expressionOf(letter), exponent}));
        }
        return productOf(factors);
    }
};

/// With the sign of a product in front, and with dots where factors would else get brackets, or run into an exponent.
Expression withDots(const Expression& line) {
    return rewritten(line, [](const Expression& each) -> Applied {
        if (!is(each, Kind::Product)) {
            return std::nullopt;
        }
        const Expressions factors = mapped(partsOf(each), withDots);
        if (std::ranges::any_of(factors, [](const Expression& factor) {
                return multiplies(factor) || (is(factor, Kind::Power) && hasVariable(part(factor, 1)));
            })) {
            return joined(Kind::Times, factors);
        }
        const bool startsWithSign = is(factors.front(), Kind::Negative) && !hasVariable(factors.front());
        return startsWithSign ? productOf({factors.front(),
                                           joined(Kind::Product, Expressions(factors.begin() + 1, factors.end()))})
                              : joined(Kind::Product, factors);
    });
}

bool hasNegativeExponent(const Expression& term) {
    return !partsWhere(term, [](const Expression& each) {
                return is(each, Kind::Power) && is(part(each, 1), Kind::Negative);
            }).empty();
}

Sentence law(const Message& words, std::string_view inLetters) {
    return {words, {withDots(formula(inLetters))}};
}

/// The base of a power that is ready to be opened, with the sign of a fraction in its numerator.
Applied baseToOpen(const Expression& power) {
    if (!is(power, Kind::Power) || !hasVariable(power) || repeatsLetter(power)) {
        return std::nullopt;
    }
    const Expression base = part(power, 0);
    const Expression size = withoutMinus(base);
    return is(size, Kind::Quotient) ? Expression(Kind::Quotient, {withSignOf(base, part(size, 0)), part(size, 1)})
                                    : base;
}

Applied withZerothPower(const Expression& each) {
    return is(each, Kind::Power) && isNumber(each.root()[1], "0") ? Applied(numberExpression("1")) : std::nullopt;
}

Applied withFractionTurned(const Expression& power) {
    const Applied base = baseToOpen(power);
    if (!base || !is(*base, Kind::Quotient) || !is(part(power, 1), Kind::Negative)) {
        return std::nullopt;
    }
    const Expression turned = withSignOf(part(*base, 0), quotientOf(part(*base, 1), withoutMinus(part(*base, 0))));
    return isNumber(power.root()[1][0], "1") ? turned : Expression(Kind::Power, {turned, negated(part(power, 1))});
}

/// For a base such as 3a, whose number would else become a fraction.
Applied withPowerBelow(const Expression& power) {
    const Applied base = baseToOpen(power);
    if (!base || !is(part(power, 1), Kind::Negative) || countOfCoefficients(*base) == 0 || hasNegativeExponent(*base)) {
        return std::nullopt;
    }
    return quotientOf(numberExpression("1"), signedPower(*base, (-numberOf(part(power, 1))).toInteger().value_or(1)));
}

Expression raisedLike(const Expression& power, const Expression& base) {
    return isNumber(base.root(), "1") ? base : Expression(Kind::Power, {base, part(power, 1)});
}

Applied withQuotientRaised(const Expression& power) {
    const Applied base = baseToOpen(power);
    return base && is(*base, Kind::Quotient) ? Applied(Expression(Kind::Quotient, {raisedLike(power, part(*base, 0)),
                                                                                   raisedLike(power, part(*base, 1))}))
                                             : std::nullopt;
}

Applied withProductRaised(const Expression& power) {
    const Applied base = baseToOpen(power);
    if (!base || (!multiplies(*base) && !is(*base, Kind::Negative))) {
        return std::nullopt;
    }
    Expressions factors =
        multiplies(withoutMinus(*base)) ? partsOf(withoutMinus(*base)) : Expressions{withoutMinus(*base)};
    if (is(*base, Kind::Negative)) {
        if (hasVariable(factors.front())) {
            factors.insert(factors.begin(), numberExpression("1"));
        }
        factors.front() = negated(factors.front());
    }
    return joined(Kind::Product, mapped(factors, [&power](const Expression& each) { return raisedLike(power, each); }));
}

Applied withNumberRaised(const Expression& each) {
    return is(each, Kind::Power) && !hasVariable(each) ? Applied(shown(numberOf(each))) : std::nullopt;
}

Applied withExponentsMultiplied(const Expression& power, bool showsWork) {
    const Applied base = baseToOpen(power);
    if (!base || !is(*base, Kind::Power)) {
        return std::nullopt;
    }
    const Expression product = joined(Kind::Times, {part(*base, 1), part(power, 1)});
    return Expression(Kind::Power, {part(*base, 0), showsWork ? product : shown(numberOf(product))});
}

Applied withExponentsAdded(const Expression& each, bool showsWork) {
    FlatProduct product;
    return repeatsLetter(each) && product.take(each) ? Applied(product.written(showsWork)) : std::nullopt;
}

Applied withExponentsSubtracted(const Expression& each, bool showsWork) {
    FlatProduct above;
    FlatProduct below;
    if (!is(each, Kind::Quotient) || !repeatsLetter(each) || !above.take(part(each, 0)) || !below.take(part(each, 1))) {
        return std::nullopt;
    }
    for (auto& [letter, exponents] : above.exponents) {
        if (const auto shared = below.exponents.extract(letter)) {
            exponents.push_back(unary(Kind::Negative, shared.mapped().front()));
        }
    }
    const Rational ratio = above.number / below.number;
    above.number = ratio.numerator();
    below.number = ratio.denominator();
    return quotientOf(above.written(showsWork), below.written(showsWork));
}

bool isFractionOfLetters(const Expression& each) {
    return is(withoutMinus(each), Kind::Quotient) && hasVariable(each);
}

class ExponentLaws {
public:
    ExponentLaws(Derivation& derivation, bool showsWork) : m_derivation(derivation), m_showsWork(showsWork) {}

    void run() {
        while (openPowers() || joinFractions() || joinPowers()) {
        }
        const Expression line = m_derivation.line();
        const Expression result = shown(evaluate(line));
        if (hasNegativeExponent(line)) {
            m_derivation.write(
                law(Message("positive-exponents",
                            "A power with a negative exponent moves to the other side of the fraction bar: %1."),
                    "a^(-n) = 1/a^n"),
                result);
        } else {
            m_derivation.finish(lastSentence(line, result), result);
        }
    }

private:
    static Message lastSentence(const Expression& line, const Expression& result) {
        if (looksAlike(line, result)) {
            return Message("standard-form", "Write it in standard form.");
        }
        return is(withoutMinus(line), Kind::Quotient) ? Message("simplify-numbers", "Simplify the numbers.")
                                                      : Message("multiply-numbers", "Multiply.");
    }

    bool apply(const Sentence& sentence, const Rewrite& rule) {
        const Expression before = m_derivation.line();
        const Expression after = rewritten(before, rule);
        if (!isSame(before, after)) {
            m_derivation.write(sentence, withDots(after));
        }
        return !isSame(before, after);
    }

    /// For a law that calculates with exponents.
    bool apply(const Sentence& sentence, Applied (*rule)(const Expression&, bool)) {
        const Expression before = m_derivation.line();
        if (!apply(sentence, [&](const Expression& each) { return rule(each, m_showsWork); })) {
            return false;
        }
        const Expression after = rewritten(before, [rule](const Expression& each) { return rule(each, false); });
        m_derivation.write(Message("work-out-exponents", "Work out the exponents."), withDots(after));
        return true;
    }

    bool openPowers() {
        return apply(law(Message("zero-exponent", "Any number but 0, raised to the power 0, is 1: %1."), "a^0 = 1"),
                     withZerothPower) ||
               apply(law(Message("turn-fraction", "A negative exponent turns a fraction upside down: %1."),
                         "(a/b)^(-n) = (b/a)^n"),
                     withFractionTurned) ||
               apply(Message("negative-exponent", "A negative exponent means one over the power."), withPowerBelow) ||
               apply(law(Message("power-of-quotient", "Raise the numerator and the denominator to the power: %1."),
                         "(a/b)^n = a^n/b^n"),
                     withQuotientRaised) ||
               apply(law(Message("power-of-product", "Raise each factor to the power: %1."), "(ab)^n = a^n b^n"),
                     withProductRaised) ||
               apply(law(Message("power-of-power", "For a power of a power, multiply the exponents: %1."),
                         "(a^m)^n = a^(m n)"),
                     withExponentsMultiplied) ||
               apply(Message("powers-of-numbers", "Work out the powers of the numbers."), withNumberRaised);
    }

    bool joinFractions() {
        return apply(Message("times-reciprocal", "To divide, multiply by the reciprocal."),
                     [](const Expression& each) {
                         return is(each, Kind::Quotient) && std::ranges::any_of(partsOf(each), isFractionOfLetters)
                                    ? Applied(timesReciprocal(each))
                                    : std::nullopt;
                     }) ||
               apply(Message("multiply-fractions", "Multiply the numerators, and multiply the denominators."),
                     [](const Expression& each) {
                         return multiplies(each) && std::ranges::any_of(partsOf(each), isFractionOfLetters)
                                    ? Applied(productOfFractions(partsOf(each)))
                                    : std::nullopt;
                     });
    }

    bool joinPowers() {
        const auto hasNumbers = [this] { return countOfCoefficients(m_derivation.line()) > 1; };
        return apply(law(hasNumbers() ? Message("product-of-terms",
                                                "Multiply the numbers, and add the exponents of the same letter: %1.")
                                      : Message("product-of-powers",
                                                "To multiply powers of the same letter, add the exponents: %1."),
                         "a^m a^n = a^(m + n)"),
                     withExponentsAdded) ||
               apply(law(hasNumbers()
                             ? Message("quotient-of-terms",
                                       "Reduce the numbers, and subtract the exponents of the same letter: %1.")
                             : Message("quotient-of-powers",
                                       "To divide powers of the same letter, subtract the exponents: %1."),
                         "a^m/a^n = a^(m - n)"),
                     withExponentsSubtracted);
    }

    Derivation& m_derivation;
    bool m_showsWork;
};

} // namespace

bool applyExponentLaws(Derivation& derivation) {
    if (!hasVariable(derivation.line()) || !obeysExponentLaws(derivation.line())) {
        return false;
    }
    clearDecimals(derivation);
    // A short exercise is about one law, so it shows what that does to the exponents.
    constexpr std::size_t fewSteps = 2;
    Derivation brief(derivation.line());
    ExponentLaws(brief, false).run();
    ExponentLaws(derivation, brief.steps().size() <= fewSteps).run();
    return true;
}

} // namespace polycalc::steps
