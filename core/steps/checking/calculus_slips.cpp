#include "core/steps/checking/slip_rules.h"

#include <algorithm>

namespace polycalc::steps::checking::slips {
namespace {

/// What a derivative or an integral becomes if `muddle` takes the place of its rule for one term, or for all.
Expressions byTerms(const Expression& each, Kind kind,
                    const std::function<Expressions(const Expression& term, const Variable& x)>& muddle) {
    if (!is(each, kind)) {
        return {};
    }
    const Expressions terms = partsIf(Kind::Sum, part(each, 0));
    const Expressions right = mapped(terms, [&each](const Expression& term) { return withPart(each, 0, term); });
    Expressions outcomes;
    std::vector<Expressions> everywhere;
    for (std::size_t position = 0; position < terms.size(); ++position) {
        const Expressions own = muddle(withoutMinus(terms[position]), letterOf(part(each, 1)));
        everywhere.resize(std::max(everywhere.size(), own.size()), right);
        for (std::size_t way = 0; way < own.size(); ++way) {
            Expressions once = right;
            once[position] = everywhere[way][position] = withSignOf(terms[position], own[way]);
            outcomes.push_back(sumOf(once));
        }
    }
    std::ranges::transform(everywhere, std::back_inserter(outcomes), sumOf);
    return outcomes;
}

Expression derivativeOf(const Expression& formula, const Variable& x) {
    return {Kind::Derivative, {formula, expressionOf(x)}};
}

/// The n of cxⁿ.
std::optional<Rational> exponentIn(const Expression& term, const Variable& x) {
    const RationalFunction value = evaluate(term);
    const bool isPower = value.numerator().termCount() == 1 && value.denominator().termCount() == 1;
    return isPower ? std::optional(Rational(value.numerator().degree(x) - value.denominator().degree(x)))
                   : std::nullopt;
}

} // namespace

Expressions innerDerivativeLeftOut(const Expression& each) {
    return byTerms(each, Kind::Derivative, [](const Expression& term, const Variable& x) {
        Expressions outcomes;
        for (const Expression& power : partsOfKind(term, Kind::Power)) {
            if (const Expression base = part(power, 0); mentions(base, x) && !is(base, Kind::Variable)) {
                // With a letter u for the base, whose derivative counts as 1.
                const Variable u = unusedVariable("uvw", lettersIn(term));
                const RationalFunction outer = evaluate(rewritten(term, [&](const Expression& inner) {
                    return isSame(inner, power) ? std::optional(withPart(power, 0, expressionOf(u))) : std::nullopt;
                }));
                outcomes.push_back(substituted(shown(outer.derivative(x) + outer.derivative(u)), {{u, base}}));
            }
        }
        return outcomes;
    });
}

Expressions factorsDerivedAlone(const Expression& each) {
    return byTerms(each, Kind::Derivative, [](const Expression& term, const Variable& x) {
        const Expressions factors = partsIf(Kind::Product, term);
        const auto varies = [&x](const Expression& factor) { return mentions(factor, x); };
        if (std::ranges::count_if(factors, varies) < 2) {
            return Expressions();
        }
        return Expressions{productOf(mapped(
            factors, [&](const Expression& factor) { return varies(factor) ? derivativeOf(factor, x) : factor; }))};
    });
}

Expressions quotientRuleMuddled(const Expression& each) {
    return byTerms(each, Kind::Derivative, [](const Expression& term, const Variable& x) {
        if (!is(term, Kind::Quotient) || !mentions(part(term, 0), x) || !mentions(part(term, 1), x)) {
            return Expressions();
        }
        const std::map<Variable, Expression> values = {{Variable("u"), part(term, 0)},
                                                       {Variable("v"), part(term, 1)},
                                                       {Variable("U"), derivativeOf(part(term, 0), x)},
                                                       {Variable("V"), derivativeOf(part(term, 1), x)}};
        return mapped(std::array{"U/V", "(u*V - U*v)/v^2", "(U*v + u*V)/v^2", "(U*v - u*V)/v"},
                      [&values](const char* text) { return substituted(formula(text), values); });
    });
}

Expressions powerRuleMuddled(const Expression& each) {
    return byTerms(each, Kind::Derivative, [](const Expression& term, const Variable& x) {
        const auto n = exponentIn(term, x);
        if (!n || n->isZero()) {
            return Expressions();
        }
        return Expressions{productOf({shown(*n), term}), quotientOf(term, expressionOf(x)),
                           productOf({shown(*n), term, expressionOf(x)})};
    });
}

Expressions constantKeptInDerivative(const Expression& each) {
    return byTerms(each, Kind::Derivative, [](const Expression& term, const Variable& x) {
        return mentions(term, x) ? Expressions() : Expressions{term};
    });
}

Expressions integralNotDivided(const Expression& each) {
    return byTerms(each, Kind::Integral, [](const Expression& term, const Variable& x) {
        const auto n = exponentIn(term, x);
        const Expression raised = productOf({term, expressionOf(x)});
        return n && !n->isZero() ? Expressions{raised, quotientOf(raised, shown(*n))} : Expressions();
    });
}

Expressions derivedInPlaceOfIntegrated(const Expression& each) {
    return is(each, Kind::Integral) ? Expressions{Expression(Kind::Derivative, partsOf(each))} : Expressions();
}

} // namespace polycalc::steps::checking::slips
