#include "core/algebra/division.h"
#include "core/algebra/factor.h"
#include "core/algebra/quadratic.h"
#include "core/base/limits.h"
#include "core/operations/exclusions.h"
#include "core/operations/functions/functions.h"
#include "core/presentation/closed_forms.h"
#include "core/presentation/values.h"

namespace polycalc {
namespace {

bool isRounded(const Root& root) {
    return !root.re.isExact || !root.im.isExact;
}

/// A rational root as it is; another as "exact ≈ decimal", or by its decimal alone.
Expression valueOf(const Root& root, const RootEntry& entry, const Expression& decimal, const Settings& settings) {
    const bool decimalOnly = settings.decimals == Decimals::Instead;
    if (!entry.exact || decimalOnly) {
        return isRounded(root) && decimalOnly ? Expression(Kind::Approximation, std::vector{decimal}) : decimal;
    }
    const bool isPlain = !contains(entry.exact->root(), Kind::Root) && !contains(entry.exact->root(), Kind::Call);
    return isPlain ? *entry.exact : Expression(Kind::Approximation, {*entry.exact, decimal});
}

Reply numericRoots(const Polynomial& polynomial, const Settings& settings) {
    if (polynomial.termCount() > 1) {
        requireRoomFor(0, 2.0 * settings.digits *
                              static_cast<double>(std::min(polynomial.degree(), limits::factoringDegree)));
    }
    Reply reply;
    std::vector<RootEntry>& entries = reply.roots.emplace();
    ClosedFormPresenter presenter;
    for (const Root& root : rootsOf(polynomial, settings.digits)) {
        const Expression decimal = decimalExpressionOf(root);
        entries.push_back({RootEntry::Digits{root.re.toString(), root.im.toString(), decimal, isRounded(root)},
                           root.multiplicity,
                           root.exact ? std::optional(presenter.expressionOf(*root.exact)) : std::nullopt});
        reply.values.push_back({valueOf(root, entries.back(), decimal, settings)});
    }
    return reply;
}

/// Both roots of an irreducible quadratic, with the squares taken out of the discriminant.
std::vector<Expression> quadraticFormula(const Quadratic& quadratic, const Calculation& calculation) {
    const auto& [a, b, c] = quadratic;
    const Factorization discriminant = factorSquarefree(b * b - 4 * a * c);
    const SimpleRadical number = simplifyRadical(abs(discriminant.constant), 2);
    Polynomial outside = number.outside;
    Polynomial inside = number.inside * discriminant.constant.sign();
    for (const auto& [base, exponent] : discriminant.factors) {
        outside *= pow(base, exponent / 2);
        inside *= pow(base, exponent % 2);
    }
    const Polynomial common = gcd(gcd(b, outside), 2 * a);
    const auto reduced = [&](const Polynomial& each) { return calculation.shown(divide(each, common).quotient); };
    Expression radicand = calculation.shown(inside);
    if (inside.isConstant() && inside.content() < 0) {
        radicand = calculation.shown(-inside);
    } else if (inside.termCount() == 2 && inside.coefficient(0) < 0 && inside.coefficient(1) > 0) {
        radicand = sumOf({calculation.shown(inside.rest()), calculation.shown(inside.leadingTerm())}); // b² - 4ac
    }
    const Expression unit =
        inside.isConstant() && inside.content() < 0 ? Expression(Kind::ImaginaryUnit, "") : numberExpression("1");
    const Expression root = productOf({reduced(outside), unit, radicalOf(radicand)});
    return {quotientOf(sumOf({reduced(-b), negated(root)}), reduced(2 * a)),
            quotientOf(sumOf({reduced(-b), root}), reduced(2 * a))};
}

Reply formulas(const Polynomial& polynomial, const Variable& variable, Calculation& calculation) {
    if (const Exponent degree = polynomial.degree(variable); degree < 1 || degree > 2) {
        fail(ErrorCode::NotApplicable,
             Message("no-formula",
                     "With other letters in it, P must have degree 1 or 2 in %1 to be solved, but has degree %2.")
                 .with(displayText(variable))
                 .with(std::to_string(degree)));
    }
    noteLeadingCoefficient(calculation, polynomial.coefficientsIn(variable).front().second);
    Reply reply;
    std::vector<RootEntry>& entries = reply.roots.emplace();
    for (const auto& [base, multiplicity] : factor(polynomial).factors) {
        if (!base.mentions(variable)) {
            continue;
        }
        const Quadratic parts =
            quadraticOf(base.coefficientsIn(variable).front().second.content() < 0 ? -base : base, variable);
        for (const Expression& root : parts.a.isZero() ? std::vector{calculation.shown({-parts.c, parts.b})}
                                                       : quadraticFormula(parts, calculation)) {
            entries.push_back({std::nullopt, multiplicity, root});
            reply.values.push_back({root});
        }
    }
    return reply;
}

} // namespace

Answer operations::roots(Calculation& calculation) {
    const RationalFunction& p = calculation.operand(0);
    const Variable variable = calculation.variable();
    Polynomial numerator = p.numerator();
    for (const Polynomial& divisor : calculation.divisors()) {
        numerator = withoutFactorsOf(numerator, divisor);
    }
    const bool numeric = numerator.isConstant() || numerator.variables() == std::vector{variable};
    Reply reply =
        numeric ? numericRoots(numerator, calculation.settings()) : formulas(numerator, variable, calculation);
    if (reply.values.empty()) {
        calculation.note(Message("no-roots", "There are no roots: this is never 0."));
    }
    // A formula may hit a zero of the denominator for some values of the other letters, so there all of them are named.
    noteExclusions(calculation, numeric ? p.denominator() : 1);
    calculation.divisors().clear();
    return {std::move(reply)};
}

} // namespace polycalc
