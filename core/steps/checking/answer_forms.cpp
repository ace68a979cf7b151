#include "core/steps/checking/answer_forms.h"

#include "core/algebra/division.h"
#include "core/algebra/factor.h"
#include "core/steps/checking/forms.h"
#include "core/steps/methods/factoring.h"
#include "core/steps/methods/shapes.h"
#include "core/syntax/writer.h"

namespace polycalc::steps::checking {
namespace {

/// Without the 1 of 1/2, which x/2 does not have.
void addLeaves(Node node, std::multiset<std::string>& leaves) {
    if (isLeaf(node.kind())) {
        leaves.emplace(node.text());
    }
    for (std::size_t index = node.is(Kind::Quotient) && isNumber(node[0], "1") ? 1 : 0; index < node.size(); ++index) {
        addLeaves(node[index], leaves);
    }
}

std::size_t minusCountOf(Node node) {
    std::size_t count = node.is(Kind::Negative) ? 1 : 0;
    for (std::size_t index = 0; index < (node.is(Kind::Power) ? 1 : node.size()); ++index) {
        count += minusCountOf(node[index]);
    }
    return count;
}

/// It has just the numbers and letters of its value, in any layout: 3x/2 or (3/2)x, 3/x² or 3x⁻².
bool isWorkedOutTerm(const Expression& term) {
    std::multiset<std::string> written;
    std::multiset<std::string> needed;
    addLeaves(term.root(), written);
    addLeaves(shown(evaluate(term)).root(), needed);
    return !contains(term.root(), Kind::Sum) && written == needed && minusCountOf(term.root()) <= 1;
}

bool isWorkedOutSum(const Expression& formula) {
    const Expressions terms = partsIf(Kind::Sum, formula);
    return std::ranges::all_of(terms, isWorkedOutTerm) &&
           (terms.size() == 1 || evaluate(formula).numerator().termCount() == terms.size());
}

bool isTidyProduct(const Expression& formula) {
    Expressions terms;
    for (const Expression& each : partsIf(Kind::Product, withoutMinus(formula))) {
        const bool isPower = is(each, Kind::Power) && isWholeNumber(withoutMinus(part(each, 1)).root());
        const Expression base = isPower ? part(each, 0) : each;
        if (!is(base, Kind::Sum)) {
            terms.push_back(each);
        } else if (!isWorkedOutSum(base) || isFractional(base)) {
            return false;
        }
    }
    return terms.empty() || isWorkedOutTerm(joined(Kind::Product, terms));
}

/// Of a proper fraction; nothing for any other term.
std::optional<Polynomial> denominatorOfProper(const Expression& term) {
    const RationalFunction value = evaluate(term);
    return !value.isPolynomial() && value.numerator().degree() < value.denominator().degree() && isTidy(term)
               ? std::optional(value.denominator())
               : std::nullopt;
}

/// The terms with a letter in their denominator; nothing unless the others are worked out.
std::optional<Expressions> fractionsOf(const Expression& formula) {
    Expressions whole = partsIf(Kind::Sum, formula);
    Expressions fractions;
    std::ranges::copy_if(whole, std::back_inserter(fractions), isFractional);
    std::erase_if(whole, isFractional);
    return whole.empty() || isWorkedOutSum(joined(Kind::Sum, whole)) ? std::optional(fractions) : std::nullopt;
}

} // namespace

bool isTidy(const Expression& formula) {
    const Expression size = withoutMinus(formula);
    if (!is(size, Kind::Quotient) || !contains(size.root(), Kind::Sum)) {
        return isWorkedOutSum(formula) || isTidyProduct(formula);
    }
    const auto isHalf = [](const Expression& each) {
        return !contains(each.root(), Kind::Quotient) && !isFractional(each) && isTidyProduct(each);
    };
    return std::ranges::all_of(partsOf(size), isHalf) && !isNumber(size.root()[1], "1") &&
           gcd(polynomialOf(part(size, 0)), polynomialOf(part(size, 1))) == 1;
}

bool isSimplified(const Expression& formula, Domain& domain) {
    // With a letter for each root, only the simplest roots give the same polynomial as the value does.
    const auto withLetters = [](const Expression& expression) {
        return rewritten(expression, [](const Expression& each) {
            const bool isRoot = is(each, Kind::Root) || is(each, Kind::ImaginaryUnit) ||
                                (is(each, Kind::Power) && contains(each.root()[1], Kind::Quotient));
            return isRoot ? std::optional(Expression(Kind::Variable, '"' + write(each))) : std::nullopt;
        });
    };
    const Expression formal = withLetters(withoutDecimals(formula));
    const Expression size = withoutMinus(formal);
    const bool isOverNumber = is(size, Kind::Quotient) && is(part(size, 0), Kind::Sum) && !hasVariable(part(size, 1));
    return (isOverNumber ? isTidy(formal) : isWorkedOutSum(formal)) &&
           evaluate(formal) == evaluate(withLetters(shown(evaluate(formula, domain), domain)));
}

bool isFullyFactored(const Expression& formula) {
    Expressions terms;
    for (const Expression& each : partsIf(Kind::Product, withoutMinus(formula))) {
        const Expression base = is(each, Kind::Power) ? part(each, 0) : each;
        if (isMonomial(each)) {
            terms.push_back(each);
        } else if (!isCollected(base) || !isIrreducible(polynomialOf(base)) ||
                   abs(polynomialOf(base).content()).numerator() != 1) {
            return false;
        }
    }
    return isPlainTerm(productOf(terms));
}

bool isDividedOut(const Expression& formula) {
    const std::optional<Expressions> fractions = fractionsOf(formula);
    return fractions && (fractions->empty() || (fractions->size() == 1 && denominatorOfProper(fractions->front())));
}

bool isInPartialFractions(const Expression& formula) {
    std::vector<Polynomial> denominators;
    const auto isPartialFraction = [&denominators](const Expression& term) {
        const std::optional<Polynomial> denominator = denominatorOfProper(term);
        if (!denominator || std::ranges::count(denominators, *denominator) > 0) {
            return false;
        }
        const std::vector<PolynomialPower> factors = factor(denominators.emplace_back(*denominator)).factors;
        return factors.size() == 1 && evaluate(term).numerator().degree() < factors.front().base.degree();
    };
    const std::optional<Expressions> fractions = fractionsOf(formula);
    return fractions && std::ranges::all_of(*fractions, isPartialFraction);
}

bool isCompletedSquare(const Expression& formula) {
    const Expressions terms = partsIf(Kind::Sum, formula);
    return countOfLetters(formula) == 1 && terms.size() <= 2 && std::ranges::all_of(terms, isTidyProduct);
}

} // namespace polycalc::steps::checking
