#include "core/operations/book_answer.h"

#include "core/algebra/partial_fractions.h"
#include "core/evaluation/monomials.h"
#include "core/presentation/values.h"
#include "core/steps/methods/substitution.h"
#include "core/steps/problem.h"
#include "core/syntax/trees.h"
#include "core/syntax/writer.h"

#include <algorithm>

namespace polycalc {
namespace {

bool inputHas(const Calculation& calculation, const std::function<bool(Node)>& test) {
    return std::ranges::any_of(calculation.inputs().operands,
                               [&test](const Source& each) { return hasPart(each.node, test); });
}

bool isBracketPower(Node node) {
    return node.is(Kind::Power) && contains(node[0], Kind::Sum);
}

void gatherStyle(Node node, BookStyle& style) {
    if (node.is(Kind::Sum) && node.size() == 2 && !node[0].is(Kind::Negative) &&
        std::ranges::all_of(node, [](Node each) { return isMonomial(each); })) {
        if (const Polynomial value = sumOfMonomials(std::vector{node[0], node[1]});
            value.termCount() == 2 && value.content() < 0) {
            style.backwardDifferences.push_back(-value.primitivePart());
        }
    }
    const bool isDecimal = node.is(Kind::Number) && !isWholeNumber(node);
    if (isDecimal || (node.is(Kind::Product) && isCommonFraction(node[0].is(Kind::Negative) ? node[0][0] : node[0]))) {
        style.keepsFractionsInFront = true;
    }
    std::ranges::for_each(node, [&style](Node each) { gatherStyle(each, style); });
}

/// Nothing where the answer is to stay as it is.
std::optional<BookStyle> styleFor(const Answer& answer, const Calculation& calculation) {
    constexpr std::size_t heaviest = 10 * steps::maxProblemWeight;
    constexpr Exponent highestDegree = 1000;
    const auto isLow = [](const Polynomial& each) {
        return each.termCount() <= 1 || each.wideDegree() <= highestDegree;
    };
    const Settings& settings = calculation.settings();
    if (!settings.isFactored || !calculation.field().isRational() || !answer.value || answer.value->isConstant() ||
        answer.reply.values.front().expression.weight() > heaviest || !isLow(answer.value->numerator()) ||
        !isLow(answer.value->denominator())) {
        return std::nullopt;
    }
    // Only a fraction that stands by itself can be turned into a decimal.
    BookStyle style{.order = settings.order, .keepsFractionsInFront = settings.decimals != Decimals::BesideIfTyped};
    for (const Source& operand : calculation.inputs().operands) {
        gatherStyle(operand.node, style);
    }
    return style;
}

Answer withForm(Answer answer, const Expression& form) {
    Expression& shown = answer.reply.values.front().expression;
    answer.reply.isFactored = write(form) != write(shown);
    shown = form;
    return answer;
}

Expression termsOrFactors(const RationalFunction& value, const BookStyle& style) {
    return value.denominator().termCount() == 1 ? inTerms(value, style) : inFactors(value, style);
}

/// A sum is worked term by term, unless the answer is shorter in one piece. Terms with no bracket go together.
template <typename FormOfTerm, typename Operate>
Expression termwise(const RationalFunction& value, const BookStyle& style, Calculation& calculation,
                    FormOfTerm formOfTerm, Operate operate) {
    constexpr std::size_t maxTerms = 12;
    const Node typed = calculation.inputs().operands.front().node;
    const Expression whole = termsOrFactors(value, style);
    if (!typed.is(Kind::Sum) || typed.size() > maxTerms) {
        return formOfTerm(typed, value).value_or(whole);
    }
    Expressions terms;
    RationalFunction rest = value;
    for (const Node term : typed) {
        Calculation scratch = calculation.inner({});
        const std::optional<RationalFunction> own = operate(scratch.valueOf({term}));
        if (const auto form = own ? formOfTerm(term, *own) : std::nullopt; own && form) {
            terms.push_back(*form);
            rest = rest - *own;
        }
    }
    terms.push_back(termsOrFactors(rest, style));
    return write(sumOf(terms)).size() < write(whole).size() ? sumOf(terms) : whole;
}

} // namespace

Answer inBookForm(Answer answer, Calculation& calculation, BookForm form) {
    const std::optional<BookStyle> style = styleFor(answer, calculation);
    return style && answer.value ? withForm(answer, form(*answer.value, *style, calculation)) : std::move(answer);
}

Answer withFactorsAsTyped(Answer answer, Calculation& calculation) {
    const std::optional<BookStyle> style = styleFor(answer, calculation);
    const bool turns =
        style && answer.value && factorsBackwards(*answer.value, *style) && isQuickToFactor(answer.value->numerator());
    if (turns) {
        answer.reply.values.front().expression = inFactors(*answer.value, *style);
    }
    return answer;
}

Expression simplifiedForm(const RationalFunction& value, const BookStyle& style, Calculation& calculation) {
    const auto hasBracket = [&calculation](std::size_t half) {
        return inputHas(calculation, [half](Node each) {
            return each.is(Kind::Quotient) && contains(each[half], Kind::Sum) && contains(each[half], Kind::Variable);
        });
    };
    const bool staysFraction =
        !value.numerator().content().isInteger() && !style.keepsFractionsInFront && hasBracket(0);
    return !value.isPolynomial() || hasBracket(1) || staysFraction ? inFactors(value, style) : inTerms(value, style);
}

Expression productForm(const RationalFunction& value, const BookStyle& style, Calculation& /*calculation*/) {
    return inFactors(value, {.order = style.order});
}

Expression derivativeForm(const RationalFunction& value, const BookStyle& style, Calculation& calculation) {
    const Variable x = calculation.variable();
    const auto formOfTerm = [&style](Node term, const RationalFunction& derivative) {
        const bool hasBrackets =
            !term.is(Kind::Sum) && (hasPart(term, isBracketPower) || derivative.denominator().termCount() > 1);
        return hasBrackets ? std::optional(inFactors(derivative, style)) : std::nullopt;
    };
    return termwise(value, style, calculation, formOfTerm,
                    [&x](const RationalFunction& each) { return std::optional(each.derivative(x)); });
}

Expression antiderivativeForm(const RationalFunction& value, const BookStyle& style, Calculation& calculation) {
    const Variable x = calculation.variable();
    const auto formOfTerm = [&x](Node term, const RationalFunction& /*antiderivative*/) {
        const auto substitution = steps::substitutionInIntegral(Expression(term), x);
        return substitution ? std::optional(steps::antiderivativeBy(*substitution)) : std::nullopt;
    };
    return termwise(value, style, calculation, formOfTerm, [&x](const RationalFunction& each) {
        const RationalIntegral integral = integralOf(each, x);
        return integral.rest.empty() ? std::optional(integral.antiderivative) : std::nullopt;
    });
}

} // namespace polycalc
