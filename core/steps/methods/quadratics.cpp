#include "core/steps/methods/quadratics.h"

#include "core/algebra/roots/closed_form.h"
#include "core/base/text.h"
#include "core/presentation/closed_forms.h"
#include "core/steps/methods.h"
#include "core/steps/methods/radical_rules.h"
#include "core/steps/methods/simplifying.h"

namespace polycalc::steps {
namespace {

/// √number as a factor times what stays under the sign.
struct SquareRootParts {
    explicit SquareRootParts(const Rational& radicand) : number(radicand), parts(simplifyRadical(abs(radicand), 2)) {}

    /// Over the divisor, and with i for a negative number.
    Expression simplified(const Rational& divisor = 1) const {
        const Rational factor = parts.outside / divisor;
        const Expression unit = number < 0 ? Expression(Kind::ImaginaryUnit, "") : numberExpression("1");
        return quotientOf(productOf({shown(factor.numerator()), unit, radicalOf(shown(parts.inside))}),
                          shown(factor.denominator()));
    }

    Sentence rule() const {
        return {number < 0 ? Message("imaginary-root", "The square root of a negative number is imaginary: %1.")
                           : Message("simplify-radical", "Take the square factors out of the root: %1."),
                {equation(rootSign(shown(number)), simplified())}};
    }

    Rational number;
    SimpleRadical parts;
};

/// A rule in a, b and c; in capitals where the unknown is one of them.
Expression ruleFor(const Expression& x, std::string_view text) {
    const auto capital = [](std::string_view letter) { return Expression(Kind::Variable, letter); };
    return isListed(x.root().text(), " a b c ") ? substituted(formula(text), {{Variable("a"), capital("A")},
                                                                              {Variable("b"), capital("B")},
                                                                              {Variable("c"), capital("C")}})
                                                : formula(text);
}

Expression coefficientsNamed(const Expression& a, const Expression& b, const Expression& c, const Expression& x) {
    return joined(Kind::Series,
                  {equation(ruleFor(x, "a"), a), equation(ruleFor(x, "b"), b), equation(ruleFor(x, "c"), c)});
}

Expression plusMinusOver(const Expression& centre, const Expression& offset, const Expression& denominator) {
    return quotientOf(sumOf({centre, unary(Kind::PlusMinus, offset)}), denominator);
}

} // namespace

Expression discriminantChain(const Quadratic& quadratic) {
    const auto& [a, b, c] = quadratic;
    const Expression product = joined(Kind::Times, {numberExpression("4"), shown(a), shown(c)});
    return chain({differenceOf(shownPower(b, 2), product), shown(b * b - 4 * a * c)});
}

Sentence discriminantSentence(const Expression& a, const Expression& b, const Expression& c, const Expression& x) {
    return {Message("discriminant-step", "Here %1. Work out the discriminant, %2."),
            {coefficientsNamed(a, b, c, x), ruleFor(x, "b^2 - 4ac")}};
}

Expression quadraticFormula(const Expression& x, const Expression& minusB, const Expression& discriminant,
                            const Expression& twoA) {
    return equation(x, plusMinusOver(minusB, rootSign(discriminant), twoA));
}

Sentence quadraticFormulaSentence(const Expression& x) {
    return {Message("quadratic-formula", "Use the quadratic formula: %1."),
            {quadraticFormula(x, ruleFor(x, "-b"), ruleFor(x, "b^2 - 4ac"), ruleFor(x, "2a"))}};
}

void solveQuadratic(Derivation& derivation, const Polynomial& polynomial, const Variable& variable, bool onlyReal) {
    const Quadratic quadratic = quadraticOf(polynomial, variable);
    const auto& [a, b, c] = quadratic;
    const Expression x = expressionOf(variable);
    const Polynomial discriminant = b * b - 4 * a * c;
    // With letters for coefficients, naming them would give lines such as a = a.
    if (polynomial.variables().size() > 1) {
        derivation.write(
            quadraticFormulaSentence(x),
            quadraticFormula(x, shown(-b),
                             discriminant.isConstant() ? shown(discriminant) : sumOf({shown(b * b), shown(-4 * a * c)}),
                             shown(2 * a)));
        return;
    }
    if (onlyReal && discriminant.content() < 0) {
        derivation.add(identity(discriminantSentence(shown(a), shown(b), shown(c), x), discriminantChain(quadratic)));
        derivation.add(remark(Message("negative-discriminant",
                                      "The discriminant is negative, and a negative number has no real square root.")));
        return;
    }
    derivation.write({Message("put-into-formula", "Put %1 into the quadratic formula, %2."),
                      {coefficientsNamed(shown(a), shown(b), shown(c), x), quadraticFormulaSentence(x).terms.front()}},
                     quadraticFormula(x, b.isZero() ? Expression() : unary(Kind::Negative, shown(b)),
                                      part(discriminantChain(quadratic), 0),
                                      joined(Kind::Times, {numberExpression("2"), shown(a)})));
    derivation.write(Message("work-out-numbers", "Work out the numbers."),
                     quadraticFormula(x, shown(-b), shown(discriminant), shown(2 * a)));
    if (const auto root = exactRoot(discriminant.content(), 2)) {
        derivation.write(Message("take-rational-root", "Take the square root."),
                         equation(x, plusMinusOver(shown(-b), shown(*root), shown(2 * a))));
        const auto withRoot = [&, &a = a, &b = b](const Rational& term) {
            return equation(x, quotientOf(shown(term - b), shown(2 * a)));
        };
        if (!root->isZero()) {
            derivation.write(Message("two-cases", "Write the two cases."),
                             Expression(Kind::Alternatives, {withRoot(*root), withRoot(-*root)}));
        }
        return;
    }
    const SquareRootParts root(discriminant.content());
    derivation.write(root.rule(), equation(x, plusMinusOver(shown(-b), root.simplified(), shown(2 * a))));
    const Rational common = gcd(gcd(b.content(), root.parts.outside), 2 * a.content());
    derivation.write({Message("divide-top-and-bottom", "Divide the top and the bottom by %1."), {shown(common)}},
                     equation(x, plusMinusOver(shown(-b / common), root.simplified(common), shown(2 * a / common))));
}

Working explainCompleteSquare(const Problem& problem) {
    const Variable variable = problem.unknown();
    const Expression x = expressionOf(variable);
    Steps first;
    const Expression start = prepared(problem.operands[0], first);
    const RationalFunction value = evaluate(start);
    const Quadratic quadratic = quadraticOf(value.numerator(), variable);
    const RationalFunction a(quadratic.a, value.denominator());
    const RationalFunction slope(quadratic.b, quadratic.a);
    const RationalFunction half(quadratic.b, 2 * quadratic.a);
    const Expression c = shown({quadratic.c, value.denominator()});
    Derivation derivation(start);
    derivation.add(first);
    const auto outside = [&](const Expression& inside) { return sumOf({productOf({shown(a), inside}), c}); };
    if (!slope.isZero()) {
        const Expression pair = sumOf({powerOf(x, 2), productOf({shown(slope), x})});
        const Expression added = shown(half * half);
        const Expression square = powerOf(sumOf({x, shown(half)}), 2);
        if (a != Polynomial(1)) {
            derivation.write({Message("take-out-leading", "Take %1 out of the terms with %2."), {shown(a), x}},
                             outside(pair));
        }
        derivation.write({Message("add-half-squared",
                                  "Half of the coefficient of %1 is %2. Add its square, %3, and subtract it again."),
                          {x, shown(half), added}},
                         outside(sumOf({pair, added, negated(added)})));
        derivation.write(Message("write-square", "The first three terms are a perfect square."),
                         outside(sumOf({square, negated(added)})));
        derivation.write({Message("distribute", "Multiply each term in the bracket by %1."), {shown(a)}},
                         sumOf({productOf({shown(a), square}), shown(-(a * half * half)), c}));
    }
    derivation.finish(Message("combine-constants", "Combine the constants."), problem.result());
    if (slope.isZero()) {
        derivation.add(
            remark({Message("already-square", "There is no term in %1, so the square is complete already."), {x}},
                   problem.result()));
    }
    return {derivation.steps()};
}

} // namespace polycalc::steps
