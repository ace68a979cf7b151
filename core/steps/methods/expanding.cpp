#include "core/presentation/book_forms.h"
#include "core/steps/methods/shapes.h"
#include "core/steps/methods/simplifying.h"
#include "core/steps/methods/special_products.h"

#include <algorithm>
#include <set>
#include <utility>

namespace polycalc::steps {
namespace {

Message ruleForTerm(const Expression& term) {
    const Expression size = withoutMinus(term);
    if (is(size, Kind::Negative)) {
        return Message("two-minus-signs", "Two minus signs make a plus.");
    }
    if (!hasVariable(term)) {
        return Message("work-out-numbers", "Work out the numbers.");
    }
    if (!partsWhere(term, [](const Expression& each) {
             return is(each, Kind::Power) && isNumber(each.root()[1], "0");
         }).empty()) {
        return Message("zeroth-power", "A power with the exponent 0 is 1.");
    }
    if (is(size, Kind::Power) && !is(part(size, 0), Kind::Variable)) {
        return Message("power-of-term",
                       "Raise each factor to the power. For a power of a power, multiply the exponents.");
    }
    return countOfLetters(term) > variablesOf(term.root()).size()
               ? Message("multiply-factors", "Multiply the numbers, and add the exponents of the same letter.")
               : Message("multiply-numbers", "Multiply.");
}

/// Where a power of a term is one factor among others, it is worked out first.
void workOutPowers(Derivation& derivation) {
    if (contains(derivation.line().root(), Kind::Times)) {
        return;
    }
    const auto isPowerOfTerm = [](const Expression& each) {
        return is(each, Kind::Power) && hasVariable(each) && isMonomial(each) && !is(part(each, 0), Kind::Variable);
    };
    std::optional<Message> rule;
    const Expression after = rewritten(derivation.line(), [&](const Expression& each) -> std::optional<Expression> {
        Expressions factors = partsOf(each);
        if (!is(each, Kind::Product) || !isMonomial(each) || std::ranges::none_of(factors, isPowerOfTerm)) {
            return std::nullopt;
        }
        for (Expression& factor : factors) {
            rule = isPowerOfTerm(factor) ? ruleForTerm(factor) : rule;
            factor = isPowerOfTerm(factor) ? shown(polynomialOf(factor)) : factor;
        }
        return joined(Kind::Times, factors);
    });
    if (rule) {
        derivation.write(*rule, after);
    }
}

bool workOutTerms(Derivation& derivation) {
    derivation.write(Message("inside-brackets", "Simplify inside the brackets first."),
                     rewritten(derivation.line(), [](const Expression& each) {
                         return is(each, Kind::Sum) && !hasVariable(each) ? std::optional(shown(numberOf(each)))
                                                                          : std::nullopt;
                     }));
    workOutPowers(derivation);
    Steps details;
    Steps worthTelling;
    const Expression after = rewritten(derivation.line(), [&](const Expression& each) -> std::optional<Expression> {
        if (!isMonomial(each)) {
            return std::nullopt;
        }
        if (isPlainTerm(each)) {
            return each;
        }
        Expression value = shown(polynomialOf(each));
        details.push_back(identity(ruleForTerm(each), chain({each, value})));
        const bool raisesTerm = is(withoutMinus(each), Kind::Power) && hasVariable(each);
        if (raisesTerm || countOfLetters(each) > countOfLetters(value)) {
            worthTelling.push_back(details.back());
        }
        return value;
    });
    if (details.empty()) {
        return false;
    }
    const bool isOneRule = details.size() == 1 || std::ranges::all_of(details, [](const Step& each) {
                               return each.sentence.message.key() == "zeroth-power";
                           });
    const Sentence sentence = isOneRule ? details.front().sentence : Message("work-out-terms", "Work out each term.");
    derivation.write(sentence, after, details.size() == 1 ? Steps() : worthTelling);
    return true;
}

/// A term as its operands, one of which has to be multiplied out before the rest.
struct Piece {
    Kind kind;
    Expressions operands;
    std::size_t position = 0;
};

/// The first factor that is not collected; or else the first two brackets, as one operand.
std::optional<Piece> pieceOfProduct(const Expression& product) {
    Expressions factors = partsOf(product);
    const auto isSum = [](const Expression& each) { return is(each, Kind::Sum); };
    auto first = std::ranges::find_if_not(factors, isCollected);
    if (first == factors.end()) {
        first = std::ranges::find_if(factors, isSum);
        const auto second = first == factors.end() ? first : std::find_if(first + 1, factors.end(), isSum);
        if (second == factors.end()) {
            return std::nullopt;
        }
        *first = joined(Kind::Product, {*first, *second});
        factors.erase(second);
    }
    return Piece{Kind::Product, factors, static_cast<std::size_t>(first - factors.begin())};
}

std::optional<Piece> pieceOf(const Expression& size) {
    if (isCollected(size) && !is(size, Kind::Negative)) {
        return std::nullopt;
    }
    if (is(size, Kind::Product) || is(size, Kind::Times)) {
        return pieceOfProduct(size);
    }
    if ((is(size, Kind::Power) || is(size, Kind::Quotient)) && !isCollected(part(size, 0))) {
        return Piece{size.root().kind(), partsOf(size)};
    }
    return is(size, Kind::Quotient) ? std::nullopt : std::optional(Piece{Kind::Product, {size}});
}

Sentence sentenceFor(const Expression& piece) {
    if (const auto expansion = expansionOf(piece); expansion && expansion->hasName) {
        return expansion->rule;
    }
    return is(piece, Kind::Sum) ? Sentence(Message("inside-brackets", "Simplify inside the brackets first."))
                                : Sentence(Message("multiply-out", "Multiply out %1."), {piece});
}

bool expandOnePiece(Derivation& derivation) {
    if (const auto expansion = expansionOf(derivation.line())) {
        derivation.write(expansion->rule, expansion->form);
        return true;
    }
    Expressions terms = partsIf(Kind::Sum, derivation.line());
    for (auto term = terms.begin(); term != terms.end(); ++term) {
        auto piece = pieceOf(withoutMinus(*term));
        if (!piece) {
            continue;
        }
        Expression& operand = piece->operands[piece->position];
        if (isSame(operand, derivation.line())) {
            throw NoWorking();
        }
        Derivation work(operand);
        expand(work);
        const Sentence sentence = sentenceFor(operand);
        operand = work.line();
        const Expression value = withSignOf(*term, joined(piece->kind, piece->operands));
        const Expressions spread = is(*term, Kind::Sum) ? Expressions{value} : partsIf(Kind::Sum, value);
        terms.insert(terms.erase(term), spread.begin(), spread.end());
        Steps details = work.steps();
        if (!details.empty() && details.front().sentence.message == sentence.message) {
            details.front().sentence = Message("into-formula", "Put the terms into the formula.");
        }
        derivation.write(sentence, joined(Kind::Sum, terms), details.size() > 1 ? details : Steps());
        return true;
    }
    return false;
}

struct Distribution {
    Sentence rule;
    Expression written; ///< term by term, before they are worked out
    Expressions terms;
    bool multiplies;
};

/// For a collected bracket with a sign, a factor or a divisor.
Distribution distributionOf(const Expression& term) {
    const Expression size = withoutMinus(term);
    const Expressions parts = is(size, Kind::Sum) ? Expressions{size} : partsOf(size);
    const Expression bracket = *std::ranges::find_if(parts, [](const Expression& each) { return is(each, Kind::Sum); });
    const Polynomial factor = (evaluate(term) / evaluate(bracket)).numerator();
    const bool divides = is(size, Kind::Quotient);
    Expressions written;
    Expressions terms;
    for (const Expression& inner : partsOf(bracket)) {
        terms.push_back(shown(factor * polynomialOf(inner)));
        written.push_back(divides ? terms.back() : joined(Kind::Times, {shown(factor), inner}));
    }
    if (factor == 1 || factor == -1) {
        return {sentenceForBrackets(factor == 1 ? bracket : negated(bracket)), term, terms, false};
    }
    return {divides ? Sentence(Message("divide-terms", "Divide each term by %1."), {parts[1]})
                    : Sentence(Message("distribute", "Multiply each term in the bracket by %1."), {shown(factor)}),
            joined(Kind::Sum, written), terms, true};
}

bool removeBrackets(Derivation& derivation) {
    Expressions terms;
    std::vector<Distribution> made;
    Steps details;
    for (const Expression& term : partsIf(Kind::Sum, derivation.line())) {
        if (isMonomial(term)) {
            terms.push_back(term);
            continue;
        }
        const Distribution& each = made.emplace_back(distributionOf(term));
        terms.insert(terms.end(), each.terms.begin(), each.terms.end());
        if (each.multiplies || is(term, Kind::Negative)) {
            details.push_back(identity(each.rule, chain({term, each.written, joined(Kind::Sum, each.terms)})));
        }
    }
    if (made.empty()) {
        return false;
    }
    const bool multiplies = std::ranges::any_of(made, &Distribution::multiplies);
    if (made.size() == 1 && terms.size() == made.front().terms.size() && multiplies) {
        derivation.write(made.front().rule, made.front().written);
    } else if (!multiplies) {
        derivation.write(details.empty() ? made.front().rule : details.front().sentence, joined(Kind::Sum, terms));
    } else {
        const Sentence sentence =
            details.size() == 1 ? std::exchange(details.front().sentence, Message("term-by-term", "Term by term:"))
                                : Message("multiply-brackets", "Multiply out the brackets.");
        derivation.write(sentence, joined(Kind::Sum, terms), details);
    }
    return true;
}

/// The like terms over their least common denominator. Beside others, only if finding that takes thought.
Expressions overCommonDenominator(const Expressions& terms, bool areAll) {
    std::set<Rational> denominators = {1};
    Rational common = 1;
    for (const Expression& term : terms) {
        common = lcm(common, *denominators.insert(polynomialOf(term).content().denominator()).first);
    }
    if (terms.size() == 1 || denominators.size() <= (areAll ? 1U : 2U)) {
        return terms;
    }
    const bool isInFront =
        std::ranges::any_of(terms, [](const Expression& term) { return !isSame(term, withTermsAsFractions(term)); });
    return mapped(terms, [&](const Expression& term) {
        const Polynomial above = polynomialOf(term) * common;
        return isInFront ? productOf({quotientOf(shown(above.content()), shown(common)), shown(monomialOf(above))})
                         : quotientOf(shown(above), shown(common));
    });
}

void combineLikeTerms(Derivation& derivation) {
    const Expression result = shown(polynomialOf(derivation.line()));
    const auto comesFirst = [](const Polynomial& left, const Polynomial& right) {
        return left != right && (left + right).leadingTerm() == left;
    };
    std::map<Polynomial, Expressions, decltype(comesFirst)> groups;
    for (const Expression& term : partsIf(Kind::Sum, derivation.line())) {
        groups[monomialOf(polynomialOf(term))].push_back(term);
    }
    Expressions grouped;
    Expressions inOrder;
    Expressions extended;
    Steps details;
    for (const auto& [letters, terms] : groups) {
        const Expression& group = grouped.emplace_back(joined(Kind::Sum, terms));
        inOrder.insert(inOrder.end(), terms.begin(), terms.end());
        extended.push_back(joined(Kind::Sum, overCommonDenominator(terms, groups.size() == 1)));
        if (terms.size() > 1) {
            details.push_back(
                identity(letters.isConstant()
                             ? Sentence(Message("add-constants", "Add the numbers."))
                             : Sentence(Message("add-coefficients", "Add the coefficients of %1."), {shown(letters)}),
                         chain({group, shown(polynomialOf(group))})));
        }
    }
    if (details.empty()) {
        // A longer sum is sorted in a step of its own, so that the one before can be followed term by term.
        const auto sentence = Message("sort-terms", "Put the terms in order, from the highest degree down.");
        groups.size() > 2 ? static_cast<void>(derivation.write(sentence, result))
                          : derivation.finish(Message("standard-form", "Write it in standard form."), result);
        return;
    }
    if (details.size() > 1 && !isSame(joined(Kind::Sum, inOrder), derivation.line())) {
        derivation.write(Message("group-like-terms", "Group the like terms."), joined(Kind::Sum, grouped));
    }
    if (!isReordering(grouped, extended)) {
        derivation.write(Message("like-terms-denominator", "Write the like terms over their least common denominator."),
                         sumOf(extended));
    }
    derivation.write(Message("combine-like-terms", "Combine the like terms."), result,
                     groups.size() > 1 ? details : Steps());
}

} // namespace

Message sentenceForBrackets(const Expression& line) {
    return partsWhere(
               line,
               [](const Expression& each) {
                   return is(each, Kind::Negative) && is(part(each, 0), Kind::Sum);
               }).empty()
               ? Message("plus-bracket", "Remove the brackets. With no minus in front, no sign changes.")
               : Message("minus-bracket",
                         "Remove the brackets. A minus in front of a bracket changes every sign in it.");
}

void expand(Derivation& derivation) {
    clearDecimals(derivation);
    while (hasVariable(derivation.line()) &&
           (workOutTerms(derivation) || expandOnePiece(derivation) || removeBrackets(derivation))) {
    }
    hasVariable(derivation.line()) ? combineLikeTerms(derivation) : workOutNumbers(derivation);
}

} // namespace polycalc::steps
