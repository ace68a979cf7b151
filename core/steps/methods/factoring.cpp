#include "core/steps/methods/factoring.h"

#include "core/algebra/division.h"
#include "core/algebra/factor.h"
#include "core/steps/methods.h"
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
    return {.rule = {noSchoolMethod(), {shown(polynomial)}},
            .factors = factor(polynomial).factors,
            .details = {identity(Message("check-by-multiplying", "Check by multiplying out."),
                                 equation(factoredFormOf(polynomial), shown(polynomial)))}};
}

/// A product on its way to being factored: a term, times powers of brackets.
class Factorer {
public:
    explicit Factorer(Derivation& derivation) : m_derivation(derivation) {}

    void run() {
        takeTypedFactors();
        while (takeCommonFactor() || splitOne()) {
        }
        m_derivation.finish(Message("join-factors", "Write equal factors as powers, and the numbers in front."),
                            factoredFormOf(polynomialOf(m_derivation.line())));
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

    void replace(std::size_t index, const Split& split) {
        for (const auto& [sentence, form] : split.rewritings) {
            m_brackets[index].form = form;
            m_derivation.write(sentence, product());
        }
        const Exponent outer = m_brackets[index].exponent;
        auto at = m_brackets.erase(m_brackets.begin() + static_cast<std::ptrdiff_t>(index));
        for (const auto& [base, exponent] : split.factors) {
            if (base.termCount() > 1) {
                at = m_brackets.insert(at, {shown(base), exponent * outer}) + 1;
            } else {
                m_front *= pow(base, exponent * outer);
            }
        }
        m_derivation.write(split.rule, product(), split.details);
    }

    /// For a bracket that is not multiplied out: (x + 1)² − 9 and x(x + 1) + 2(x + 1) need not be.
    static Split splitAsTyped(const Expression& form) {
        const Expressions terms = partsIf(Kind::Sum, form);
        Polynomial shared;
        for (const Expression& term : terms) {
            shared = gcd(shared, polynomialOf(term));
        }
        if (terms.size() > 1 && shared.termCount() > 1) {
            const auto overShared = [&shared](const Expression& term) {
                return shown(divide(polynomialOf(term), shared).quotient);
            };
            const Expression sum = joined(Kind::Sum, mapped(terms, overShared));
            return {{{{Message("common-bracket", "Take out the common factor %1."), {factoredFormOf(shared)}},
                      productOf({shown(shared), sum})}},
                    Message("inside-brackets", "Simplify inside the brackets first."),
                    {{shared, 1}, {polynomialOf(sum), 1}}};
        }
        const auto a = terms.size() == 2 ? exactRootOf(polynomialOf(terms[0]), 2) : std::nullopt;
        if (const auto b = a ? exactRootOf(-polynomialOf(terms[1]), 2) : std::nullopt; a && b) {
            return differenceOfSquares(*a, *b);
        }
        const Derivation work = simplified(form);
        return {.rule = Message("expand-to-factor", "Multiply out, and collect the like terms."),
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
            if (const Polynomial common = commonFactorOf(value); common != 1) {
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

    bool splitOne() {
        for (std::size_t index = 0; index < m_brackets.size(); ++index) {
            const Polynomial value = polynomialOf(m_brackets[index].form);
            if (!isIrreducible(value)) {
                const auto split = splitBySchoolMethod(value);
                replace(index, split ? *split : splitByComputer(value));
                return true;
            }
        }
        return false;
    }

    Derivation& m_derivation;
    Polynomial m_front = 1;
    std::vector<Bracket> m_brackets;
};

Sentence whyNoFurther(const Polynomial& polynomial) {
    const bool isQuadratic = polynomial.degree() == 2 && polynomial.degree(polynomial.variables().front()) == 2;
    if (isQuadratic && polynomial.variables().size() == 2 && polynomial.termCount() == 2 &&
        polynomial.degree(polynomial.variables().back()) == 2 && polynomial.coefficient(1) > 0) {
        return {
            Message("sum-of-squares-stays",
                    "%1 does not factor over the rational numbers: a difference of two squares does, but not a sum."),
            {shown(polynomial)}};
    }
    if (isQuadratic) {
        const Polynomial slope = polynomial.derivative(polynomial.variables().front());
        const Polynomial discriminant = slope * slope - 4 * polynomial.leadingCoefficient() * polynomial;
        return {Message("quadratic-stays",
                        "%1 does not factor over the rational numbers: its discriminant, %2, is not a square."),
                {shown(polynomial), shown(discriminant)}};
    }
    return {
        Message("stays-by-computer", "%1 does not factor over the rational numbers. A computer algorithm shows this."),
        {shown(polynomial)}};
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

bool isByHand(const Steps& steps) {
    return std::ranges::none_of(steps,
                                [](const Step& step) { return step.sentence.message.key() == noSchoolMethod().key(); });
}

Derivation factored(const Expression& expression) {
    if (polynomialOf(expression).termCount() <= 1) {
        return simplified(expression);
    }
    Derivation derivation(expression);
    Factorer(derivation).run();
    return derivation;
}

Working explainFactor(const Problem& problem) {
    const Expression typed = problem.operand(0);
    Derivation derivation = isFractional(typed) ? Derivation(typed) : factored(typed);
    if (isFractional(typed)) {
        toOneFraction(derivation);
        factorFraction(derivation);
        cancel(derivation);
    }
    derivation.finish(Message("standard-form", "Write it in standard form."), problem.result());
    const Polynomial numerator = evaluate(typed).numerator();
    for (const auto& [base, exponent] : factor(numerator).factors) {
        if (base.degree() > 1) {
            derivation.add(remark(whyNoFurther(base), problem.result()));
        }
    }
    if (derivation.steps().empty()) {
        derivation.add(remark(Message("nothing-to-factor", "There is nothing more to take out, and nothing to split."),
                              problem.result()));
    }
    Working working{valuesLeftOut(problem.operands)};
    std::ranges::copy(derivation.steps(), std::back_inserter(working.steps));
    return working;
}

} // namespace polycalc::steps
