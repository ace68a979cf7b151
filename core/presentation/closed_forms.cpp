#include "core/presentation/closed_forms.h"

#include "core/presentation/values.h"
#include "core/syntax/trees.h"

namespace polycalc {
namespace {

/// factor · unit, as one fraction.
Expression multipleOf(const Rational& factor, const Expression& unit) {
    return quotientOf(productOf({expressionOf(factor.numerator()), unit}), expressionOf(factor.denominator()));
}

} // namespace

Expression radicalOf(const Expression& radicand, Exponent index) {
    return isNumber(radicand.root(), "1") ? radicand
                                          : Expression(Kind::Root, {radicand, expressionOf(Rational(index))});
}

Expression ClosedFormPresenter::expressionOf(const ClosedForm& form) {
    const auto* radicals = std::get_if<RadicalForm>(&form);
    return radicals ? ofRadicals(*radicals) : ofPolar(std::get<PolarForm>(form));
}

const SimpleRadical& ClosedFormPresenter::simplified(const Rational& radicand, Exponent index) {
    const auto [entry, isNew] = m_radicals.try_emplace({radicand, index});
    if (isNew) {
        entry->second = simplifyRadical(radicand, index);
    }
    return entry->second;
}

Expression ClosedFormPresenter::ofRadicals(const RadicalForm& form) {
    using polycalc::expressionOf;
    std::vector<std::pair<Rational, Expression>> multiples;
    if (!form.centre.isZero()) {
        multiples.emplace_back(form.centre, numberExpression("1"));
    }
    for (const auto& [sign, radicand] : form.parts) {
        const Rational content = gcd(radicand.a, radicand.b);
        const SimpleRadical& root = simplified(content, 2);
        const Rational scale = root.inside / content * radicand.sign();
        const Expression whole = expressionOf(radicand.a * scale);
        const Expression surd = productOf({expressionOf(radicand.b * scale), radicalOf(expressionOf(radicand.d))});
        const Expression inside = (radicand.a * scale).sign() < 0 ? sumOf({surd, whole}) : sumOf({whole, surd});
        multiples.emplace_back(
            sign * root.outside,
            productOf({radicand.sign() < 0 ? imaginaryUnit() : numberExpression("1"), radicalOf(inside)}));
    }
    Rational denominator = 1;
    for (const auto& [factor, unit] : multiples) {
        denominator = lcm(denominator, factor.denominator());
    }
    std::vector<Expression> terms;
    terms.reserve(multiples.size());
    for (const auto& [factor, unit] : multiples) {
        terms.push_back(multipleOf(factor * denominator, unit));
    }
    return quotientOf(sumOf(terms), expressionOf(denominator));
}

Expression ClosedFormPresenter::ofPolar(const PolarForm& form) {
    using polycalc::expressionOf;
    // Clearing the denominator of ¹⁰⁰√(1/2) would only make it longer.
    constexpr double maxExtraDigits = 3;
    SimpleRadical size = simplified(form.size, form.index);
    if (size.inside.digitCount() > form.size.digitCount() + maxExtraDigits) {
        size = {1, form.size, form.index};
    }
    Expression direction;
    if (const auto unit = unitAtSchoolAngle(form.turn)) {
        direction = ofRadicals(*unit);
    } else {
        const Expression angle = multipleOf(abs(form.turn), Expression(Kind::Pi, ""));
        const Expression across =
            productOf({expressionOf(Rational(form.turn.sign())), imaginaryUnit(), unary(Kind::Sine, angle)});
        direction = sumOf({unary(Kind::Cosine, angle), across});
    }
    if (direction.root().is(Kind::Quotient)) {
        size.outside /= Rational::fromDecimal(direction.root()[1].text());
        direction = Expression(direction.root()[0]);
    }
    const Expression radical = radicalOf(expressionOf(size.inside), size.index);
    const bool isBracket = direction.root().is(Kind::Sum);
    const Expression offset = isBracket ? productOf({radical, direction}) : productOf({direction, radical});
    return sumOf({expressionOf(form.centre), multipleOf(size.outside, offset)});
}

Expression decimalExpressionOf(const Root& root) {
    if (root.im.digits == "0") {
        return expressionOf(root.re);
    }
    return sumOf({expressionOf(root.re), productOf({expressionOf(root.im), imaginaryUnit()})});
}

} // namespace polycalc
