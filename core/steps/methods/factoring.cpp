#include "core/steps/methods/factoring.h"

#include "core/algebra/division.h"
#include "core/algebra/factor.h"
#include "core/presentation/book_forms.h"
#include "core/steps/methods.h"
#include "core/steps/methods/common_denominator.h"
#include "core/steps/methods/factor_patterns.h"
#include "core/steps/methods/shapes.h"
#include "core/steps/methods/simplifying.h"

#include <algorithm>

namespace polycalc::steps {
namespace {

Message noSchoolMethod() {
    return Message("computer-factors", "No school method fits %1. PolyCalc found its factors with a computer "
                                       "algorithm; multiplying them out shows that they are right.");
}

Split splitByComputer(const Polynomial& polynomial) {
    std::vector<PolynomialPower> factors = factor(polynomial).factors;
    factors.push_back({polynomial.content(), 1});
    return {.rule = {noSchoolMethod(), {shown(polynomial)}},
            .factors = factors,
            .details = {identity(Message("check-by-multiplying", "Check by multiplying out."),
                                 equation(factoredFormOf(polynomial), shown(polynomial)))}};
}

/// Four terms, in the order in which they are written. They may stand in their brackets already.
std::optional<Split> splitIntoPairs(const Expression& sum) {
    Expressions terms;
    for (const Expression& each : partsIf(Kind::Sum, sum)) {
        std::ranges::copy(partsIf(Kind::Sum, each), std::back_inserter(terms));
    }
    if (terms.size() != 4 || !std::ranges::all_of(terms, isPlainTerm)) {
        return std::nullopt;
    }
    const Polynomial first = polynomialOf(terms[0]) + polynomialOf(terms[1]);
    const Polynomial second = polynomialOf(terms[2]) + polynomialOf(terms[3]);
    return first.termCount() == 2 && second.termCount() == 2 ? splitIntoGroups(first, second) : std::nullopt;
}

/// For terms with a bracket in common, as in x(x + 1) + 2(x + 1).
std::optional<Split> splitOffBracket(const Expression& sum) {
    const Expressions terms = partsIf(Kind::Sum, sum);
    Polynomial shared;
    for (const Expression& term : terms) {
        shared = gcd(shared, polynomialOf(term));
    }
    if (terms.size() < 2 || shared.termCount() < 2) {
        return std::nullopt;
    }
    const auto overShared = [&shared](const Expression& term) {
        return shown(divide(polynomialOf(term), shared).quotient);
    };
    const Expression rest = joined(Kind::Sum, mapped(terms, overShared));
    return Split{{{{Message("common-bracket", "Take out the common factor %1."), {factoredFormOf(shared)}},
                   productOf({shown(shared), rest})}},
                 Message("inside-brackets", "Simplify inside the brackets first."),
                 {{shared, 1}, {polynomialOf(rest), 1}}};
}

std::optional<Split> splitWrittenGroups(const Expression& sum) {
    const std::optional<Split> pairs = splitIntoPairs(sum);
    return pairs ? pairs : splitOffBracket(sum);
}

/// A product on its way to being factored: a term, times powers of brackets.
class Factorer {
public:
    Factorer(Derivation& derivation, bool isBackwards) : m_derivation(derivation), m_isBackwards(isBackwards) {}

    void run() {
        takeTypedFactors();
        while (takeCommonFactor() || splitOne()) {
        }
        const Polynomial value = polynomialOf(m_derivation.line());
        m_derivation.finish(Message("join-factors", "Write equal factors as powers, and the numbers in front."),
                            m_isBackwards ? inFactors(value, {.backwardDifferences = {value}}) : factoredFormOf(value));
    }

private:
    struct Bracket {
        Expression form;
        Exponent exponent;
    };

    Expression product() const {
        Expressions factors = {shown(m_front)};
        for (const auto& [form, exponent] : m_brackets) {
            factors.push_back(powerOf(form, exponent));
        }
        return productOf(factors);
    }

    /// What is typed as a product stays one.
    void takeTypedFactors() {
        const Expression line = m_derivation.line();
        m_front = is(line, Kind::Negative) ? -1 : 1;
        for (const Expression& each : partsIf(Kind::Product, withoutMinus(line))) {
            const bool isPower =
                is(each, Kind::Power) && isWholeNumber(each.root()[1]) && !isNumber(each.root()[1], "0");
            if (isMonomial(each)) {
                m_front *= polynomialOf(each);
            } else {
                m_brackets.push_back(
                    {isPower ? part(each, 0) : each, isPower ? numberOf(part(each, 1)).toInteger().value_or(1) : 1});
            }
        }
    }

    /// That of the term which a bracket starts with.
    int signOf(const Polynomial& value) const {
        return value.coefficient(m_isBackwards ? value.termCount() - 1 : 0).sign();
    }

    void replace(std::size_t index, const Split& split) {
        if (split.work) {
            m_derivation.embed(*split.work, [&](const Expression& form) {
                m_brackets[index].form = form;
                return product();
            });
        }
        for (const auto& [sentence, form] : split.rewritings) {
            m_brackets[index].form = form;
            m_derivation.write(sentence, product());
        }
        const Exponent outer = m_brackets[index].exponent;
        auto at = m_brackets.erase(m_brackets.begin() + static_cast<std::ptrdiff_t>(index));
        for (const auto& [base, exponent] : split.factors) {
            if (base.termCount() > 1) {
                at = m_brackets.insert(at, {m_isBackwards ? backwards(base) : shown(base), exponent * outer}) + 1;
            } else {
                m_front *= pow(base, exponent * outer);
            }
        }
        m_derivation.write(split.rule, product(), split.details);
    }

    /// For a bracket that is not multiplied out: (x + 1)² − 9 and x(x + 1) + 2(x + 1) need not be.
    static Split splitAsTyped(const Expression& form) {
        if (const auto substitution = substitutionInTrinomial(form)) {
            return splitBy(*substitution, form);
        }
        if (const auto groups = splitWrittenGroups(form)) {
            return *groups;
        }
        const Expressions terms = partsIf(Kind::Sum, form);
        const auto a = terms.size() == 2 ? exactRootOf(polynomialOf(terms[0]), 2) : std::nullopt;
        if (const auto b = a ? exactRootOf(-polynomialOf(terms[1]), 2) : std::nullopt; a && b) {
            return differenceOfSquares(*a, *b);
        }
        const Derivation work = simplified(form);
        return {.rule = std::ranges::all_of(terms, isPlainTerm)
                            ? Message("combine-like-terms", "Combine the like terms.")
                            : Message("multiply-out-and-combine", "Multiply out, and combine the like terms."),
                .factors = {{polynomialOf(form), 1}},
                .details = work.steps().size() > 1 ? work.steps() : Steps()};
    }

    bool takeCommonFactor() {
        for (std::size_t index = 0; index < m_brackets.size(); ++index) {
            const Expression form = m_brackets[index].form;
            if (!isCollected(form)) {
                replace(index, splitAsTyped(form));
                return true;
            }
            const Polynomial value = polynomialOf(form);
            if (const Polynomial common = commonFactorOf(value) * value.content().sign() * signOf(value); common != 1) {
                replace(index,
                        {.rule = common == -1
                                     ? Sentence(Message("take-out-minus",
                                                        "Take out a minus, so that the leading term is positive."))
                                     : Sentence(Message("common-factor", "Take out the common factor %1."),
                                                {shown(common)}),
                         .factors = {{common, 1}, {divide(value, common).quotient, 1}}});
                return true;
            }
        }
        return false;
    }

    Split splitOf(const Expression& form) const {
        const Polynomial value = polynomialOf(form);
        const Expressions terms = partsIf(Kind::Sum, form);
        std::optional<Split> split;
        if (terms.size() == 2) {
            split = splitBinomial(polynomialOf(terms[0]), polynomialOf(terms[1]));
        } else if (!m_isBackwards) {
            split = splitIntoPairs(form);
        }
        if (!split && !m_isBackwards) {
            split = splitBySchoolMethod(value);
        }
        return split ? *split : splitByComputer(value);
    }

    bool splitOne() {
        for (std::size_t index = 0; index < m_brackets.size(); ++index) {
            const Polynomial value = polynomialOf(m_brackets[index].form);
            if (!isIrreducible(value)) {
                replace(index, splitOf(m_brackets[index].form));
                return true;
            }
        }
        return false;
    }

    Derivation& m_derivation;
    bool m_isBackwards;
    Polynomial m_front = 1;
    std::vector<Bracket> m_brackets;
};

/// Nothing where there is plainly nothing to try.
std::optional<Sentence> whyNoFurther(const Polynomial& polynomial, const Expression& form) {
    const std::vector<Polynomial> terms = termsOf(polynomial);
    if (std::ranges::any_of(polynomial.variables(),
                            [&polynomial](const Variable& each) { return polynomial.degree(each) == 1; })) {
        return std::nullopt;
    }
    if (terms.size() == 2 && terms[1].content() > 0 && exactRootOf(terms[0], 2) && exactRootOf(terms[1], 2)) {
        return Sentence(Message("sum-of-squares-stays", "%1 is a sum of two squares, and does not factor."), {form});
    }
    if (terms.size() == 2) {
        return Sentence(
            Message("binomial-stays",
                    "%1 does not factor: it is not a difference of squares, nor a sum or a difference of cubes."),
            {form});
    }
    if (terms.size() == 3 && terms[1] * terms[1] == terms[0] * terms[2]) {
        return Sentence(Message("cube-trinomial-stays", "%1 does not factor any further."), {form});
    }
    if (terms.size() == 3 && polynomial.degree() == 2 &&
        pow(monomialOf(terms[1]), 2) == monomialOf(terms[0] * terms[2])) {
        return Sentence(
            Message("quadratic-stays", "%1 does not factor: no two integers have the product %2 and the sum %3."),
            {form, shown((terms[0] * terms[2]).content()), shown(terms[1].content())});
    }
    return Sentence(
        Message("stays-by-computer", "No pattern fits %1, and a computer algorithm confirms that it does not factor."),
        {form});
}

} // namespace

Expression factoredFormOf(const Polynomial& polynomial) {
    const Factorization parts = factor(polynomial);
    Expressions factors = {shown(parts.constant)};
    for (const auto& [base, exponent] : parts.factors) {
        factors.push_back(shownPower(base, exponent));
    }
    return productOf(factors);
}

bool isIrreducible(const Polynomial& polynomial) {
    const std::vector<PolynomialPower> factors = factor(polynomial).factors;
    return factors.size() == 1 && factors.front().exponent == 1;
}

bool hasBegunFactoring(const Expression& expression) {
    return !is(expression, Kind::Sum) || (!isCollected(expression) && splitWrittenGroups(expression));
}

bool isByHand(const Steps& steps) {
    return std::ranges::none_of(steps,
                                [](const Step& step) { return step.sentence.message.key() == noSchoolMethod().key(); });
}

Derivation factored(const Expression& expression, bool isBackwards) {
    if (polynomialOf(expression).termCount() <= 1) {
        return simplified(expression);
    }
    Derivation derivation(expression);
    Factorer(derivation, isBackwards).run();
    return derivation;
}

Working explainFactor(const Problem& problem) {
    const Expression typed = problem.operand(0);
    const Polynomial numerator = evaluate(typed).numerator();
    const bool isBackwards = !isFractional(typed) && numerator.content() < 0 && !is(problem.result(), Kind::Negative);
    Derivation derivation = isFractional(typed) ? Derivation(typed) : factored(typed, isBackwards);
    if (isBackwards && !isByHand(derivation.steps())) {
        derivation = factored(typed); // the school methods take the leading term first
    }
    if (isFractional(typed)) {
        toOneFraction(derivation);
        factorFraction(derivation);
        cancel(derivation);
    }
    derivation.finish(isBackwards
                          ? Message("turn-brackets", "Write the brackets backwards, which removes the minus in front.")
                          : Message("standard-form", "Write it in standard form."),
                      problem.result());
    for (const auto& [base, exponent] : factor(numerator).factors) {
        if (const auto reason = whyNoFurther(base, isBackwards ? backwards(base) : shown(base))) {
            derivation.add(remark(*reason, problem.result()));
        }
    }
    if (derivation.steps().empty()) {
        derivation.add(remark(
            Message("nothing-to-factor", "The terms have no common factor, and this does not factor any further."),
            problem.result()));
    }
    Working working{restrictionsOn(problem.operands)};
    std::ranges::copy(derivation.steps(), std::back_inserter(working.steps));
    return working;
}

} // namespace polycalc::steps
