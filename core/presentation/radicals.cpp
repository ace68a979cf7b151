#include "core/presentation/radicals.h"

#include "core/algebra/balanced_fold.h"
#include "core/algebra/integer_factors.h"
#include "core/presentation/closed_forms.h"
#include "core/presentation/values.h"
#include "core/syntax/trees.h"
#include "core/syntax/writer.h"

#include <algorithm>

namespace polycalc {
namespace {

using Form = Generator::Form;

bool isNegative(const Expression& expression) {
    return is(expression, Kind::Negative);
}

/// A sum of negative terms as one negative sum.
Expression withMinusInFront(const Expression& sum) {
    Expressions terms = partsIf(Kind::Sum, sum);
    if (!std::ranges::all_of(terms, isNegative)) {
        return sum;
    }
    std::ranges::transform(terms, terms.begin(), negated);
    return negated(sumOf(terms));
}

/// 2^(99/100) is clearer than the 100th root of a number of 30 digits.
Expression rootOf(const SimpleRadical& radical) {
    constexpr double fewDigits = 6;
    if (radical.index <= 4 || radical.inside.digitCount() < fewDigits) {
        return radicalOf(expressionOf(radical.inside), radical.index);
    }
    Expressions powers;
    for (const auto& [base, exponent] : partialFactorsOf(radical.inside)) {
        powers.emplace_back(Kind::Power,
                            Expressions{expressionOf(base), expressionOf(Rational(exponent, radical.index))});
    }
    return productOf(powers);
}

class RadicalPresenter {
public:
    explicit RadicalPresenter(const NumberField& field) : m_field(field) {}

    Expression ofPolynomial(const Polynomial& polynomial, TermOrder order) {
        std::map<std::string, Polynomial> coefficients;
        std::vector<Polynomial> monomials;
        for (const auto& [coefficient, monomial] : collectedTermsOf(polynomial)) {
            coefficients.emplace(write(expressionOf(monomial)), coefficient);
            monomials.push_back(monomial);
        }
        const Expression inOrder = expressionOf(balancedFold(std::move(monomials), Polynomial(), std::plus()), order);
        Expressions terms;
        for (const Expression& monomial : polynomial.isZero() ? Expressions() : partsIf(Kind::Sum, inOrder)) {
            const Expression coefficient = ofScalar(coefficients.at(write(monomial)));
            terms.push_back(hasVariable(monomial) ? productOf({withMinusInFront(coefficient), monomial}) : coefficient);
        }
        return sumOf(terms);
    }

private:
    /// A product of generators as a rational number times what is written.
    struct Basis {
        Rational factor;
        Expression form;
        std::tuple<std::size_t, Exponent, Rational> rank;
    };

    /// With a power for each of the field's generators. That of i does not count.
    const Basis& basisOf(const std::vector<Exponent>& exponents) {
        if (const auto known = m_bases.find(exponents); known != m_bases.end()) {
            return known->second;
        }
        Radical product;
        Expressions others;
        for (std::size_t index = 0; index < exponents.size(); ++index) {
            if (const Generator& each = m_field.generators()[index];
                exponents[index] > 0 && each.form == Form::Radical) {
                product = product * Radical{pow(each.radicand.content(), exponents[index]), each.index};
            } else if (exponents[index] > 0 && each.form != Form::ImaginaryUnit) {
                others.push_back(powerOf(ofGenerator(each), exponents[index]));
            }
        }
        const SimpleRadical radical = simplifyRadical(product.radicand, product.index);
        const Basis basis{radical.outside,
                          productOf({rootOf(radical), productOf(others)}),
                          {others.size(), radical.index, radical.inside}};
        return m_bases.emplace(exponents, basis).first->second;
    }

    Expression ofGenerator(const Generator& generator) {
        if (generator.form == Form::NestedRoot) {
            return radicalOf(ofPart(generator.radicand, false), generator.index);
        }
        const bool isSine = generator.form == Form::Sine;
        const Rational turn = isSine ? Rational(1, 2) - generator.turn : generator.turn;
        return unary(isSine ? Kind::Sine : Kind::Cosine,
                     quotientOf(productOf({expressionOf(turn.numerator()), Expression(Kind::Pi, "")}),
                                expressionOf(turn.denominator())));
    }

    /// The real or the imaginary part, over one denominator.
    Expression ofPart(const Polynomial& scalar, bool isImaginary) {
        std::vector<std::pair<Rational, const Basis*>> multiples;
        Rational denominator = 1;
        std::vector<Exponent> own;
        for (std::size_t term = 0; term < scalar.termCount(); ++term) {
            scalar.getExponents(term, own);
            std::vector<Exponent> exponents;
            bool hasUnit = false;
            for (const Generator& each : m_field.generators()) {
                const auto place = static_cast<std::size_t>(std::ranges::find(scalar.variables(), each.variable) -
                                                            scalar.variables().begin());
                exponents.push_back(place < own.size() ? own[place] : 0);
                hasUnit = hasUnit || (each.form == Form::ImaginaryUnit && exponents.back() > 0);
            }
            if (hasUnit == isImaginary) {
                const Basis& basis = basisOf(exponents);
                multiples.emplace_back(scalar.coefficient(term) * basis.factor, &basis);
                denominator = lcm(denominator, multiples.back().first.denominator());
            }
        }
        std::ranges::stable_sort(multiples, {}, [](const auto& each) { return each.second->rank; });
        if (multiples.size() == 2 && multiples[0].first < 0 && multiples[1].first > 0 &&
            !isNumber(multiples[0].second->form.root(), "1")) {
            std::swap(multiples[0], multiples[1]); // √3 − √2
        }
        Expressions terms;
        for (const auto& [factor, basis] : multiples) {
            terms.push_back(productOf({expressionOf(factor * denominator), basis->form}));
        }
        return denominator == 1 ? sumOf(terms) : quotientOf(withMinusInFront(sumOf(terms)), expressionOf(denominator));
    }

    Expression ofScalar(const Polynomial& scalar) {
        Expression re = ofPart(scalar, false);
        const Expression im = withMinusInFront(ofPart(scalar, true));
        if (isNumber(im.root(), "0")) {
            return re;
        }
        // In 2i√3, the i cannot seem to stand under the root.
        Expressions factors = partsIf(Kind::Product, withoutMinus(im));
        const Node first = factors.front().root();
        const bool unitFollows = first.is(Kind::Number) || first.is(Kind::Quotient) || first.is(Kind::Sum);
        factors.insert(factors.begin() + (unitFollows ? 1 : 0), imaginaryUnit());
        return sumOf({re, withSignOf(im, productOf(factors))});
    }

    const NumberField& m_field;
    std::map<std::vector<Exponent>, Basis> m_bases;
};

} // namespace

Expression expressionOf(const RationalFunction& function, const NumberField& field, TermOrder order) {
    if (!hasGenerators(function)) {
        return expressionOf(function, order);
    }
    RadicalPresenter presenter(field);
    if (function.isPolynomial()) {
        return presenter.ofPolynomial(function.numerator(), order);
    }
    const Rational scale = function.numerator().content().denominator() *
                           leadingTermOf(function.denominator()).coefficient.content().sign();
    return quotientOf(presenter.ofPolynomial(scale * function.numerator(), order),
                      presenter.ofPolynomial(scale * function.denominator(), order));
}

} // namespace polycalc
