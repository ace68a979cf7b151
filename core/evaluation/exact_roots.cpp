#include "core/evaluation/exact_roots.h"

#include "core/algebra/fields/field_roots.h"
#include "core/algebra/quadratic.h"
#include "core/presentation/closed_forms.h"
#include "core/presentation/radicals.h"

namespace polycalc {
namespace {

/// The root of a linear or quadratic factor that has these digits. Two roots never have the same.
Expression byFormula(const FieldRoot& own, NumberField field) {
    const auto [a, b, c] = quadraticOf(field.monic(own.factor), unknownsOf(own.factor).front());
    if (a.isZero()) {
        return expressionOf(-c, field, TermOrder::Degree);
    }
    const Polynomial half = field.root(field.reduced(b * b - 4 * c), 2) / 2;
    const auto isPart = [&field](const Polynomial& part, const Decimal& decimal) {
        return decimal.isExact
                   ? part == decimal.value()
                   : field.decimalOf(part, static_cast<int>(decimal.digits.size())).value() == decimal.value();
    };
    const Polynomial upper = half - b / 2;
    const bool isUpper = isPart(field.realPart(upper), own.root.re) && isPart(field.imaginaryPart(upper), own.root.im);
    return expressionOf(isUpper ? upper : -b - upper, field, TermOrder::Degree);
}

} // namespace

std::vector<ShownRoot> shownRootsOf(const Polynomial& polynomial, const NumberField& field, int digits) {
    std::vector<ShownRoot> roots;
    ClosedFormPresenter presenter;
    for (const FieldRoot& each : rootsOf(polynomial, field, digits)) {
        ShownRoot& shown = roots.emplace_back(ShownRoot{each.root, {}});
        if (hasGenerators(each.factor) && degreeOf(each.factor) <= 2) {
            shown.exact = byFormula(each, field);
        } else if (each.root.exact) {
            shown.exact = presenter.expressionOf(*each.root.exact);
        }
    }
    return roots;
}

} // namespace polycalc
