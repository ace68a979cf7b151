#include "core/steps/checking/value_chain.h"

#include "core/algebra/fields/generators.h"
#include "core/steps/checking/equality.h"
#include "core/steps/checking/rounding.h"
#include "core/steps/checking/slips.h"

#include <algorithm>
#include <utility>

namespace polycalc::steps::checking {
namespace {

std::optional<Sentence> differingTerms(const RationalFunction& before, const RationalFunction& after) {
    constexpr std::size_t maxTerms = 60;
    const Polynomial difference = after.numerator() - before.numerator();
    if (before.denominator() != after.denominator() ||
        std::max(before.numerator().termCount(), after.numerator().termCount()) > maxTerms) {
        return std::nullopt;
    }
    const auto differing = [&difference](const Polynomial& polynomial) {
        Polynomial sum;
        for (const Polynomial& term : termsOf(polynomial)) {
            sum += std::ranges::count(termsOf(difference), monomialOf(term), monomialOf) > 0 ? term : 0;
        }
        return sum;
    };
    const Polynomial expected = differing(before.numerator());
    const Polynomial found = differing(after.numerator());
    if (!before.isPolynomial()) {
        return Sentence(Message("numerator-differs",
                                "Over the denominator %1, this line has %2 on top, and the line above has %3."),
                        {shown(before.denominator()), shown(after.numerator()), shown(before.numerator())});
    }
    if (found.isZero() || expected.isZero()) {
        return found.isZero()
                   ? Sentence(Message("terms-missing", "Multiplied out, this line lacks %1."), {shown(expected)})
                   : Sentence(Message("terms-extra", "Multiplied out, this line has %1 too much."), {shown(found)});
    }
    return Sentence(Message("terms-differ", "Multiplied out, this line has %1 where there should be %2."),
                    {shown(found), shown(expected)});
}

} // namespace

Sentence differenceBetween(const Expression& before, const Expression& after, Radicals& domain) {
    if (!isRationalFormula(before.root()) || !isRationalFormula(after.root())) {
        return Message("not-equal-above", "This is not equal to the line above.");
    }
    const RationalFunction expected = fullValueOf(before, domain);
    const RationalFunction found = fullValueOf(after, domain);
    const bool isPlain =
        !hasGenerators(expected) && !hasGenerators(found) && !(expected.isConstant() && found.isConstant());
    return (isPlain ? differingTerms(expected, found) : std::nullopt)
        .value_or(Sentence(Message("values-differ", "Simplified, this line is %1, but the line above is %2."),
                           {shown(found, domain), shown(expected, domain)}));
}

ValueChain::ValueChain(const Expression& start, Radicals& domain) : m_start(start), m_last(start), m_domain(&domain) {
    if (const Expressions integrals = partsOfKind(start, Kind::Integral); !integrals.empty()) {
        m_variable = letterOf(part(integrals.front(), 1));
    }
}

/// An antiderivative by its derivative, so that no integral has to be found.
Expression ValueChain::comparable(const Expression& formula) const {
    if (!m_variable) {
        return formula;
    }
    std::map<Variable, Expression> integrands;
    const Expression outer = rewritten(formula, [&](const Expression& each) -> std::optional<Expression> {
        if (!is(each, Kind::Integral) || letterOf(part(each, 1)) != *m_variable) {
            return std::nullopt;
        }
        const Variable name("\"I" + std::to_string(integrands.size())); // no input has it
        return expressionOf(integrands.emplace(name, part(each, 0)).first->first);
    });
    const RationalFunction value = fullValueOf(outer, *m_domain);
    RationalFunction slope = value.derivative(*m_variable);
    for (const auto& [name, integrand] : integrands) {
        slope = slope + value.derivative(name) * fullValueOf(integrand, *m_domain);
    }
    const auto hasIntegral = [&slope](const auto& each) { return !slope.derivative(each.first).isZero(); };
    return std::ranges::any_of(integrands, hasIntegral) ? throw NoWorking()
                                                        : shown(m_domain->field().inLowestTerms(slope), *m_domain);
}

bool ValueChain::isEqual(const Expression& one, const Expression& other) const {
    const Expression left = comparable(one);
    const Expression right = comparable(other);
    // Someone who writes i² = −1 has meant the imaginary unit all along.
    const std::map<Variable, Expression> unit = {{Variable("i"), imaginaryUnit()}};
    return areEqual(left, right, *m_domain) ||
           (mentions(m_start, Variable("i")) && !contains(left.root(), Kind::Derivative) &&
            orEmpty([&] { return areEqual(substituted(left, unit), substituted(right, unit), *m_domain); }));
}

bool ValueChain::has(const Expression& formula) const {
    return orEmpty([&] { return isEqual(m_last, formula) || (m_hasSlipped && isEqual(m_start, formula)); });
}

bool ValueChain::lacksConstant() const {
    return m_variable && !contains(m_last.root(), Kind::Integral) && hasOnly(m_last, lettersIn(m_start));
}

Judgement ValueChain::extend(const Expression& formula, bool isRounded) {
    isRounded = isRounded && mayBeRounded(formula);
    const Mark following = m_hasSlipped ? Mark::Carried : Mark::Right;
    if (const bool follows = isEqual(m_last, formula); follows || (m_hasSlipped && isEqual(m_start, formula))) {
        m_last = formula;
        m_hasSlipped = m_hasSlipped && follows;
        return {follows ? following : Mark::Right};
    }
    const bool areNumbers = !hasVariable(m_last) && !hasVariable(formula);
    const Rounding rounding = areNumbers ? roundingOf(m_last, formula, isRounded) : Rounding::Far;
    if (rounding == Rounding::Right) {
        m_isRounded = true;
        return {following, isRounded ? std::vector<Sentence>() : std::vector{roundedRemark()}};
    }
    const bool isAnswer = is(withoutMinus(formula), Kind::Number);
    if (((isRounded || m_isRounded) && !(areNumbers && isAnswer)) ||
        (rounding == Rounding::Close && (m_isRounded || !isAnswer))) {
        m_isRounded = true;
        return unchecked(roundedOnTheWay());
    }
    m_hasSlipped = true;
    return fault(std::exchange(m_last, formula), rounding == Rounding::Close);
}

Judgement ValueChain::fault(const Expression& before, bool isClose) const {
    const Expression& formula = m_last;
    Judgement judgement{Mark::Wrong};
    if (m_variable) {
        judgement.remarks.emplace_back(Message("derivative-differs", "The derivative of this line is %1, not %2."),
                                       Expressions{comparable(formula), comparable(before)});
    } else {
        judgement.remarks.push_back(differenceBetween(before, formula, *m_domain));
    }
    judgement.difference = orEmpty([&] { return fullValueOf(equation(formula, before), *m_domain); });
    const auto slip = isClose ? roundingSlip()
                              : slipInFormula(before, formula, [this](const Expression& one, const Expression& other) {
                                    return isEqual(one, other);
                                });
    if (slip) {
        judgement.remarks.push_back(*slip);
    }
    return judgement;
}

} // namespace polycalc::steps::checking
