#include "core/algebra/fields/field_roots.h"

#include <algorithm>

namespace polycalc {
namespace {

Interval intervalOf(const Decimal& decimal) {
    const Rational error = decimal.isExact ? 0 : pow(Rational(10), decimal.exponent + 1 - std::ssize(decimal.digits));
    return {decimal.value() - error, decimal.value() + error};
}

bool roundsTo(const Decimal& fine, const Decimal& coarse) {
    return fine.value() == coarse.value() ||
           (!coarse.isExact &&
            roundToDigits(fine.value(), static_cast<int>(coarse.digits.size())).value() == coarse.value());
}

/// Those of the norm's roots that belong to a factor. Nothing until the finer roots rule out all the others.
std::optional<std::vector<FieldRoot>> selected(const std::vector<Root>& roots, const std::vector<Root>& finer,
                                               int digits, const std::vector<PolynomialPower>& factors,
                                               const NumberField& field) {
    std::map<std::size_t, FieldRoot> found;
    for (const auto& [base, multiplicity] : factors) {
        const Variable x = unknownsOf(base).front();
        Exponent count = 0;
        for (const Root& fine : finer) {
            if (const auto value = field.boxOf(base, 4L * digits, {{x, boxOf(fine)}}); value && !mayBeZero(*value)) {
                continue;
            }
            const auto isSame = [&fine](const Root& each) {
                return roundsTo(fine.re, each.re) && roundsTo(fine.im, each.im);
            };
            if (++count > base.degree(x) || std::ranges::count_if(roots, isSame) != 1) {
                return std::nullopt;
            }
            const auto root = std::ranges::find_if(roots, isSame);
            const FieldRoot own{{root->re, root->im, multiplicity, root->exact}, base};
            if (!found.emplace(static_cast<std::size_t>(root - roots.begin()), own).second) {
                return std::nullopt;
            }
        }
    }
    std::vector<FieldRoot> inOrder;
    std::ranges::transform(found, std::back_inserter(inOrder), [](const auto& each) { return each.second; });
    return inOrder;
}

} // namespace

Box boxOf(const Root& root) {
    return {intervalOf(root.re), intervalOf(root.im)};
}

std::vector<FieldRoot> rootsOf(const Polynomial& polynomial, const NumberField& field, int digits) {
    const Polynomial monic = hasGenerators(polynomial) ? field.monic(polynomial) : polynomial;
    if (!hasGenerators(monic)) {
        std::vector<FieldRoot> roots;
        std::ranges::transform(rootsOf(monic, digits), std::back_inserter(roots),
                               [](const Root& root) { return FieldRoot{root}; });
        return roots;
    }
    const std::vector<PolynomialPower> factors = field.subfieldOf(monic).factor(monic).factors;
    Polynomial norm = 1;
    for (const auto& [base, multiplicity] : factors) {
        norm *= field.subfieldOf(base).norm(base);
    }
    const std::vector<Root> roots = rootsOf(norm, digits);
    for (int more = 10;; more *= 2) {
        if (auto own = selected(roots, rootsOf(norm, digits + more), digits + more, factors, field)) {
            return *std::move(own);
        }
    }
}

} // namespace polycalc
