#include "core/operations/splitting.h"

#include "core/algebra/fields/field_roots.h"
#include "core/algebra/quadratic.h"
#include "core/algebra/roots/rounding.h"
#include "core/presentation/closed_forms.h"
#include "core/presentation/values.h"
#include "core/syntax/trees.h"

#include <algorithm>

namespace polycalc {
namespace {

/// Names that no input can have.
Polynomial letter(char name) {
    return Polynomial::variable(std::string("\"") + name);
}

/// The number c, if the discriminant in some unknown of degree 2 is c times a square.
std::optional<Polynomial> squareClassOfDiscriminant(const Polynomial& polynomial, const NumberField& field) {
    for (const Variable& x : unknownsOf(polynomial)) {
        if (polynomial.degree(x) == 2) {
            const auto [a, b, c] = quadraticOf(polynomial, x);
            const Polynomial discriminant = field.reduced(b * b - 4 * a * c);
            const auto [constant, factors] = field.subfieldOf(discriminant).factor(discriminant);
            const bool isSquare =
                std::ranges::all_of(factors, [](const PolynomialPower& each) { return each.exponent % 2 == 0; });
            return isSquare ? std::optional(constant) : std::nullopt;
        }
    }
    return std::nullopt;
}

bool isPositive(const Polynomial& scalar, const NumberField& field) {
    return field.isReal(scalar) && field.sign(scalar) > 0;
}

} // namespace

std::shared_ptr<const Field> splittingFieldOf(const RationalFunction& value, Calculation& calculation) {
    const Settings& settings = calculation.settings();
    if (const auto* residues = dynamic_cast<const PrimeField*>(&calculation.field())) {
        return std::make_shared<PrimeField>(*residues);
    }
    for (const Expression& number : numbersListedIn(settings)) {
        calculation.valueOf({number.root()});
    }
    const NumberField& field = calculation.numberField();
    const Over over = overNamed(settings.over);
    if (over == Over::Reals && !(field.isReal(value.numerator()) && field.isReal(value.denominator()))) {
        fail(ErrorCode::NotApplicable,
             Message("not-real", "This has coefficients that are not real. Choose the complex numbers."));
    }
    return std::make_shared<NumberField>(field.subfield([&](const Generator& each) {
        return over == Over::Extension || value.numerator().mentions(each.variable) ||
               value.denominator().mentions(each.variable);
    }));
}

std::optional<Over> furtherSplitting(const std::vector<PolynomialPower>& factors, const Calculation& calculation) {
    constexpr std::size_t fewTerms = 20;
    const Over over = overNamed(calculation.settings().over);
    if (calculation.isModular() || over == Over::Complex) {
        return std::nullopt;
    }
    const NumberField& field = calculation.numberField();
    std::optional<Over> further;
    for (const auto& [base, exponent] : factors) {
        const std::vector<Variable> unknowns = unknownsOf(base);
        const bool isHigh = unknowns.size() == 1 && base.degree(unknowns.front()) > 2;
        const bool isSmall = base.termCount() <= fewTerms && base.wideDegree() <= Rational(std::int64_t{fewTerms});
        const auto square = isSmall && !isHigh ? squareClassOfDiscriminant(base, field) : std::nullopt;
        if (!isHigh && !square) {
            continue;
        }
        const bool splitsInReals = field.isReal(base) && (isHigh || (square && isPositive(*square, field)));
        if (over != Over::Reals && splitsInReals) {
            return Over::Reals;
        }
        const auto isReal = [](const ShownRoot& root) { return root.isReal(); };
        if (!splitsInReals || (isHigh && !std::ranges::all_of(shownRootsOf(base, field, 1), isReal))) {
            further = Over::Complex;
        }
    }
    return further;
}

Message maySplitFurther() {
    return Message("may-split-further",
                   "A factor in several variables may split further. Name the roots to factor over, such as √2, i.");
}

Splitter::Splitter(const Calculation& calculation)
    : m_field(calculation.numberField()), m_over(overNamed(calculation.settings().over)),
      m_digits(calculation.settings().digits) {}

std::vector<RootFactor> Splitter::rootFactorsOf(const Polynomial& irreducible) const {
    std::vector<RootFactor> factors;
    if (degreeOf(irreducible) == 1) {
        return factors;
    }
    requireRoomFor(0, 2.0 * m_digits * static_cast<double>(irreducible.degree()));
    for (const ShownRoot& root : shownRootsOf(irreducible, m_field, m_digits + m_extraDigits)) {
        if (m_over == Over::Complex || !root.root.im.negative) {
            factors.push_back({root, m_over == Over::Reals && !root.isReal()});
        }
    }
    // x − √2 comes before x + √2.
    std::ranges::reverse(factors);
    std::ranges::stable_partition(factors, [](const RootFactor& each) { return each.root.isReal(); });
    return factors.size() == 1 ? std::vector<RootFactor>() : factors;
}

std::optional<ExactFactor> Splitter::exactly(const RootFactor& factor, const Variable& x,
                                             const Polynomial& beside) const {
    if (!factor.root.exact) {
        return std::nullopt;
    }
    Radicals domain(hasGenerators(beside) ? m_field : NumberField());
    NumberField& field = domain.growingField();
    const auto& form = factor.root.root.exact;
    const auto* polar = form ? std::get_if<PolarForm>(&*form) : nullptr;
    if (polar != nullptr && factor.isPair) { // this needs no sine
        const Polynomial size = field.root(polar->size, polar->index);
        const Polynomial shifted = Polynomial(x) - polar->centre;
        const Polynomial cosine = field.cosine(polar->turn);
        return ExactFactor{field, field.reduced(shifted * shifted - 2 * size * cosine * shifted + size * size)};
    }
    std::vector<Polynomial> divisors;
    const Polynomial linear = Polynomial(x) - evaluate(factor.root.exact->root(), {domain, divisors}).numerator();
    return ExactFactor{field, factor.isPair ? field.reduced(linear * field.conjugate(linear)) : linear};
}

std::optional<std::pair<NumberField, FieldFactorization>>
Splitter::splitQuadratic(const Polynomial& irreducible) const {
    const auto square = squareClassOfDiscriminant(irreducible, m_field);
    if (!square || (m_over == Over::Reals && !isPositive(*square, m_field))) {
        return std::nullopt;
    }
    NumberField field = m_field;
    const Polynomial root = field.root(*square, 2);
    const NumberField own = field.subfield(
        [&](const Generator& each) { return root.mentions(each.variable) || irreducible.mentions(each.variable); });
    return std::pair(own, own.factor(irreducible));
}

Polynomial Splitter::genericFactor(bool isPair, const Variable& x) {
    return isPair ? pow(Polynomial(x), 2) + letter('b') * Polynomial(x) + letter('c') : Polynomial(x) - letter('r');
}

Decimal Splitter::rounded(const Interval& interval) {
    constexpr int mostExtraDigits = 160;
    m_hasRounded = true;
    if (const auto decimal = roundedInterval(interval, m_digits)) {
        return *decimal;
    }
    // No interval can show that a number is 0, or lies halfway. One this narrow gives it to within its last digit.
    const Rational width = (interval.high - interval.low) * pow(Rational(10), m_digits + mostExtraDigits / 2);
    const bool holdsZero = interval.low.sign() * interval.high.sign() <= 0;
    m_isSettled = m_isSettled && m_extraDigits >= mostExtraDigits && width < (holdsZero ? 1 : abs(interval.low));
    return holdsZero ? Decimal() : roundToDigits(interval.high, m_digits);
}

Expression Splitter::rounded(const RationalFunction& generic, const RootFactor& factor, const Variable& x) {
    const long bits = 4L * (m_digits + m_extraDigits);
    const auto variableOf = [](char name) { return letter(name).variables().front(); };
    const Box root = boxOf(factor.root.root);
    std::map<Variable, Box> boxes = {
        {variableOf('r'), root}, {variableOf('u'), {root.re, {}}}, {variableOf('v'), {root.im, {}}}};
    boxes[variableOf('b')] = m_field.boxOf(-2 * letter('u'), bits, boxes).value_or(Box());
    boxes[variableOf('c')] = m_field.boxOf(pow(letter('u'), 2) + pow(letter('v'), 2), bits, boxes).value_or(Box());
    Expressions terms;
    for (const auto& [exponent, above] : generic.numerator().coefficientsIn(x)) {
        const RationalFunction coefficient(above, generic.denominator());
        const auto box = m_field.boxOf(coefficient, bits, boxes);
        m_isSettled = m_isSettled && box;
        const Expression number = coefficient.isConstant() || !box
                                      ? expressionOf(coefficient.numerator().content())
                                      : decimalExpressionOf({rounded(box->re), rounded(box->im), 1, {}});
        if (!isNumber(number.root(), "0")) {
            terms.push_back(exponent == 0 ? number : productOf({number, powerOf(expressionOf(x), exponent)}));
        }
    }
    return sumOf(terms);
}

} // namespace polycalc
