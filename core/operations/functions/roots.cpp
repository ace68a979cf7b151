#include "core/algebra/division.h"
#include "core/algebra/factor.h"
#include "core/algebra/quadratic.h"
#include "core/base/limits.h"
#include "core/evaluation/exact_roots.h"
#include "core/operations/exclusions.h"
#include "core/operations/functions/functions.h"
#include "core/operations/solutions.h"
#include "core/presentation/closed_forms.h"
#include "core/presentation/values.h"
#include "core/solving/formulas.h"
#include "core/syntax/trees.h"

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
    return hasRoots(entry.exact->root()) ? Expression(Kind::Approximation, {*entry.exact, decimal}) : *entry.exact;
}

Reply numericRoots(const Polynomial& polynomial, const Calculation& calculation) {
    const Settings& settings = calculation.settings();
    if (polynomial.termCount() > 1) {
        requireRoomFor(0, 2.0 * settings.digits *
                              static_cast<double>(std::min(polynomial.degree(), limits::factoringDegree)));
    }
    Reply reply;
    std::vector<RootEntry>& entries = reply.roots.emplace();
    for (const ShownRoot& each : shownRootsOf(polynomial, calculation.numberField(), settings.digits)) {
        if (!each.isReal() && overNamed(settings.over) == Over::Reals) {
            continue;
        }
        const Root& root = each.root;
        const Expression decimal = decimalExpressionOf(root);
        entries.push_back({RootEntry::Digits{root.re.toString(), root.im.toString(), decimal, isRounded(root)},
                           root.multiplicity, each.exact});
        reply.values.push_back({valueOf(root, entries.back(), decimal, settings)});
    }
    return reply;
}

/// Ascending.
Reply residueRoots(const Polynomial& polynomial, const Variable& variable, const Field& field) {
    if (polynomial.isZero() || polynomial.variables().size() > (polynomial.mentions(variable) ? 1 : 0)) {
        fail(ErrorCode::NotApplicable,
             polynomial.isZero()
                 ? Message("roots-of-zero", "This is 0 for every value, so every number is a root.")
                 : Message("letters-modulo", "Modulo a prime, PolyCalc finds roots only in one variable."));
    }
    std::map<Rational, Exponent> multiplicities;
    for (const auto& [base, exponent] : field.factor(polynomial).factors) {
        if (base.degree() == 1) {
            multiplicities.emplace(field.reduced(-base.rest()).content(), exponent);
        }
    }
    Reply reply;
    std::vector<RootEntry>& entries = reply.roots.emplace();
    for (const auto& [root, multiplicity] : multiplicities) {
        const Expression& shown = reply.values.emplace_back(Value{expressionOf(root)}).expression;
        entries.push_back({RootEntry::Digits{root.toString(), "0", shown, false}, multiplicity, shown});
    }
    return reply;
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
    for (const auto& [base, multiplicity] :
         calculation.numberField().subfieldOf(polynomial).factor(polynomial).factors) {
        if (!base.mentions(variable)) {
            continue;
        }
        const Quadratic parts =
            quadraticOf(base.coefficientsIn(variable).front().second.content() < 0 ? -base : base, variable);
        for (const Expression& root :
             parts.a.isZero()
                 ? std::vector{calculation.shown(calculation.field().fraction(-parts.c, parts.b))}
                 : solving::quadraticFormula(parts, calculation.field(), [&calculation](const RationalFunction& each) {
                       return calculation.shown(each);
                   })) {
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
    const Polynomial numerator = zerosOfOperand(calculation);
    const bool numeric = isScalar(numerator) || unknownsOf(numerator) == std::vector{variable};
    Reply reply;
    if (calculation.isModular()) {
        reply = residueRoots(numerator, variable, calculation.field());
    } else {
        reply = numeric ? numericRoots(numerator, calculation) : formulas(numerator, variable, calculation);
    }
    if (overNamed(calculation.settings().over) == Over::Reals && !numeric) {
        noteMayBeComplex(calculation);
    } else if (reply.values.empty()) {
        calculation.note(overNamed(calculation.settings().over) == Over::Reals
                             ? Message("no-real-roots", "There are no real roots.")
                             : Message("no-roots", "There are no roots: this is never 0."));
    }
    // A formula may hit a zero of the denominator for some values of the other letters, so there all of them are named.
    noteExclusions(calculation, numeric ? p.denominator() : 1);
    calculation.divisors().clear();
    return {std::move(reply)};
}

} // namespace polycalc
