#include "core/evaluation/evaluate.h"

#include "core/algebra/balanced_fold.h"
#include "core/algebra/partial_fractions.h"
#include "core/base/limits.h"
#include "core/evaluation/budget.h"
#include "core/evaluation/monomials.h"
#include "core/presentation/values.h"

#include <algorithm>
#include <cmath>

namespace polycalc {
namespace {

/// Where π is a letter, for the angle of a cosine.
class Angles : public Domain {
public:
    RationalFunction symbol(Kind kind) override { return kind == Kind::Pi ? pi() : Domain::symbol(kind); }
    static Polynomial pi() { return Polynomial::variable("π"); }
};

bool hasFractions(Node node) {
    return node.is(Kind::Quotient) || (node.is(Kind::Number) && !isWholeNumber(node)) ||
           std::ranges::any_of(node, hasFractions);
}

class Evaluator {
public:
    explicit Evaluator(const Environment& environment, bool isInExponent = false)
        : m_environment(environment), m_isInExponent(isInExponent) {}

    RationalFunction valueOf(Node node) {
        return withSpanOf(node, [&] { return checked(uncheckedValueOf(node)); });
    }

    Rational exponentOf(Node power) const {
        const RationalFunction value = Evaluator(environmentIn(rationals()), true).valueOf(power[1]);
        if (!value.isConstant()) {
            fail(ErrorCode::NotPolynomial,
                 Message("variable-exponent", "A variable in an exponent is not a polynomial."));
        }
        Rational exponent = value.numerator().content();
        if (abs(exponent.numerator()) > limits::exponent) {
            failPast(Limit::ExponentSize);
        }
        return exponent;
    }

private:
    struct Factors {
        std::vector<Node> monomials;
        std::vector<PolynomialPower> numerator;
        std::vector<PolynomialPower> denominator;
    };

    const Field& field() const { return m_environment.domain.field(); }

    Environment environmentIn(Domain& domain) const {
        return {domain,
                m_environment.divisors,
                m_environment.hasBudget,
                m_environment.call,
                m_environment.note,
                m_environment.callInExponent};
    }

    /// Modulo 3, the sum x/3 + 2x/3 divides by zero, which adding in bulk would hide.
    bool isBulk(Node node) const { return isMonomial(node) && (!m_isModular || !hasFractions(node)); }

    Rational turnOf(Node angle) const {
        Angles domain;
        const RationalFunction turn = Evaluator(environmentIn(domain)).valueOf(angle) / Angles::pi();
        if (!turn.isConstant()) {
            fail(ErrorCode::NotPolynomial,
                 Message("not-an-angle", "cos and sin take only a fraction of π, as in cos(2π/7)."));
        }
        return turn.numerator().content();
    }

    RationalFunction checked(RationalFunction value) const {
        if (!field().isRational()) {
            value = field().inLowestTerms(value);
        }
        if (m_environment.hasBudget) {
            withinBudget(value.numerator());
            withinBudget(value.denominator());
        }
        return value;
    }

    RationalFunction uncheckedValueOf(Node node) {
        switch (node.kind()) {
        case Kind::Number:
            return Polynomial(Rational::fromDecimal(node.text()));
        case Kind::Variable:
            return Polynomial::variable(node.text());
        case Kind::Sum:
            return sum(node);
        case Kind::Negative:
            return -valueOf(node[0]);
        case Kind::PlusMinus:
            return valueOf(node[0]) * m_environment.domain.symbol(Kind::PlusMinus);
        case Kind::Product:
        case Kind::Times:
        case Kind::Quotient:
        case Kind::Divided:
        case Kind::Power:
            return product(node);
        case Kind::Root:
            return m_environment.domain.root(valueOf(node[0]), Rational::fromDecimal(node[1].text()));
        case Kind::Absolute:
            return m_environment.domain.absolute(valueOf(node[0]));
        case Kind::Cosine:
        case Kind::Sine:
            return m_environment.domain.trigonometric(node.kind(), turnOf(node[0]));
        case Kind::Equation: {
            const RationalFunction left = valueOf(node[0]);
            return left - valueOf(node[1]);
        }
        case Kind::Derivative:
            return valueOf(node[0]).derivative(Variable(node[1].text()));
        case Kind::Integral:
            return antiderivativeOf(valueOf(node[0]), Variable(node[1].text()), field());
        default: {
            const auto& call = m_isInExponent ? m_environment.callInExponent : m_environment.call;
            return node.is(Kind::Call) && call ? call(node) : m_environment.domain.symbol(node.kind());
        }
        }
    }

    RationalFunction sum(Node node) {
        std::vector<Node> monomials;
        std::vector<RationalFunction> parts;
        for (const Node term : node) {
            isBulk(term) ? monomials.push_back(term) : parts.push_back(valueOf(term));
        }
        parts.emplace_back(field().reduced(sumOfMonomials(monomials)));
        return balancedFold(std::move(parts), RationalFunction(),
                            [this](const auto& left, const auto& right) { return checked(left + right); });
    }

    RationalFunction product(Node node) {
        Factors factors;
        collectFactors(node, factors);
        if (!factors.monomials.empty()) {
            factors.numerator.push_back({field().reduced(productOfMonomials(factors.monomials)), 1});
        }
        const auto expanded = [this](const std::vector<PolynomialPower>& powers) {
            return m_environment.hasBudget ? productWithinBudget(powers, field()) : field().product(powers);
        };
        const Polynomial numerator = expanded(factors.numerator);
        return factors.denominator.empty() ? RationalFunction(numerator)
                                           : field().fraction(numerator, expanded(factors.denominator));
    }

    /// Powers are kept unexpanded, so that the size of the whole product is judged before any work on it.
    void collectFactors(Node node, Factors& factors) {
        if (isBulk(node)) {
            factors.monomials.push_back(node);
        } else if (node.is(Kind::Product) || node.is(Kind::Times)) {
            std::ranges::for_each(node, [&](Node factor) { collectFactors(factor, factors); });
        } else if (node.is(Kind::Quotient) || node.is(Kind::Divided)) {
            collectFactors(node[0], factors);
            withSpanOf(node[1], [&] { addFactor(valueOf(node[1]), -1, factors); });
        } else if (!node.is(Kind::Power)) {
            addFactor(valueOf(node), 1, factors);
        } else {
            withSpanOf(node, [&] {
                const Rational exponent = exponentOf(node);
                const RationalFunction base = valueOf(node[0]);
                addFactor(exponent.isInteger() ? base : m_environment.domain.root(base, exponent.denominator()),
                          exponent.numerator().toInteger().value_or(1), factors);
            });
        }
    }

    void addFactor(const RationalFunction& value, Exponent exponent, Factors& factors) const {
        if (value.isZero() && exponent < 0) {
            field().failOnZeroDivisor();
        }
        if (value.isZero() && exponent == 0 && m_environment.note) {
            m_environment.note(Message("zero-to-zero", "0⁰ is taken to be 1."));
        }
        // 9^9^9^9 is refused for its exponent, which alone would take seconds to work out.
        constexpr double maxDigitsInExponent = 1e5;
        if (m_isInExponent &&
            value.numerator().content().digitCount() * std::abs(static_cast<double>(exponent)) > maxDigitsInExponent) {
            failPast(Limit::ExponentSize);
        }
        if (exponent < 0 && !isScalar(value.numerator())) {
            m_environment.divisors.push_back(value.numerator());
        }
        (exponent < 0 ? factors.denominator : factors.numerator).push_back({value.numerator(), std::abs(exponent)});
        if (!value.isPolynomial()) {
            (exponent < 0 ? factors.numerator : factors.denominator)
                .push_back({value.denominator(), std::abs(exponent)});
        }
    }

    const Environment& m_environment;
    bool m_isInExponent;
    bool m_isModular = !field().characteristic().isZero();
};

} // namespace

RationalFunction evaluate(Node node, const Environment& environment) {
    return Evaluator(environment).valueOf(node);
}

std::optional<Exponent> wholeExponentOf(Node power, const Environment& environment) {
    return withSpanOf(power, [&] { return Evaluator(environment).exponentOf(power).toInteger(); });
}

Polynomial Evaluation::productOfDivisors() const {
    return balancedFold(divisors, Polynomial(1), std::multiplies());
}

Evaluation evaluateWithinBudget(const Expression& expression, Domain& domain) {
    Evaluation evaluation;
    evaluation.value = evaluate(expression.root(), {domain, evaluation.divisors, true});
    return evaluation;
}

RationalFunction antiderivativeOf(const RationalFunction& integrand, const Variable& variable, const Field& field) {
    if (integrand.denominator().mentions(variable) && !field.characteristic().isZero()) {
        fail(ErrorCode::NotApplicable,
             Message("integral-of-fraction", "Modulo a prime, PolyCalc integrates only polynomials."));
    }
    const auto [antiderivative, rest] = integralOf(integrand, variable, field);
    if (!rest.empty()) {
        const bool hasLinear =
            std::ranges::any_of(rest, [&](const auto& each) { return each.base.degree(variable) == 1; });
        fail(ErrorCode::NotApplicable,
             hasLinear ? Message("needs-logarithm", "This integral needs a logarithm, which PolyCalc does not have. To "
                                                    "do it by hand, start with partial fractions.")
                       : Message("needs-logarithm", "This integral needs a logarithm or an arctangent, which PolyCalc "
                                                    "does not have. To do it by hand, start with partial fractions."));
    }
    return antiderivative;
}

} // namespace polycalc
