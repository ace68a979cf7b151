#include "core/algebra/roots/roots.h"

#include "core/algebra/factor.h"
#include "core/algebra/roots/root_finder.h"
#include "core/base/error.h"

#include <algorithm>

namespace polycalc {
namespace {

/// The roots of one factor.
struct Family {
    Exponent multiplicity;
    std::vector<ClosedForm> forms;
    std::optional<backend::RootFinder> finder; ///< where there are no forms
};

std::vector<ClosedForm> trusted(std::vector<ClosedForm> forms, const DensePolynomial& polynomial) {
    return !forms.empty() && areAllRoots(forms, polynomial) ? std::move(forms) : std::vector<ClosedForm>();
}

std::vector<Family> familiesOf(const Polynomial& polynomial) {
    std::vector<Family> families;
    for (const auto& [part, multiplicity] : factorSquarefree(polynomial).factors) {
        const DensePolynomial whole(part);
        if (auto forms = trusted(closedFormsOfSquarefree(whole), whole); !forms.empty()) {
            families.push_back({multiplicity, std::move(forms), {}});
            continue;
        }
        for (const PolynomialPower& irreducible : factor(part).factors) {
            const DensePolynomial dense(irreducible.base);
            Family& family =
                families.emplace_back(Family{multiplicity, trusted(closedFormsOfIrreducible(dense), dense), {}});
            if (family.forms.empty()) {
                family.finder.emplace(dense);
            }
        }
    }
    return families;
}

/// Nothing while the interval is too wide to tell.
std::optional<Decimal> rounded(const Interval& interval, int digits) {
    if (interval.low == interval.high) {
        return roundToDigits(interval.low, digits);
    }
    if (interval.low.sign() * interval.high.sign() <= 0) {
        return std::nullopt;
    }
    const bool negative = interval.low.sign() < 0;
    const Decimal inner = roundToDigits(negative ? interval.high : interval.low, digits);
    Decimal outer = roundToDigits(negative ? interval.low : interval.high, digits);
    // A part may lie exactly halfway between two roundings, which no interval can show. Then either is right.
    constexpr int tieDigits = 40;
    if (inner.value() != outer.value() &&
        (interval.high - interval.low) * pow(Rational(10), digits + tieDigits) > abs(interval.low)) {
        return std::nullopt;
    }
    outer.digits.resize(static_cast<std::size_t>(digits), '0');
    outer.isExact = false;
    return outer;
}

struct Candidate {
    Root root;
    int digits;
    Box box{};
    std::tuple<bool, Rational, Rational> shown{}; ///< as the roots are sorted
};

/// False if some box is too wide for its digits.
bool roundAll(std::vector<Candidate>& candidates) {
    for (Candidate& candidate : candidates) {
        const auto re = rounded(candidate.box.re, candidate.digits);
        const auto im = rounded(candidate.box.im, candidate.digits);
        if (!re || !im) {
            return false;
        }
        candidate.root.re = *re;
        candidate.root.im = *im;
        candidate.shown = {!im->value().isZero(), re->value(), im->value()};
    }
    return true;
}

std::vector<Candidate*> inOrder(std::vector<Candidate>& candidates) {
    std::vector<Candidate*> order;
    std::ranges::transform(candidates, std::back_inserter(order), [](Candidate& each) { return &each; });
    std::ranges::sort(order, {}, &Candidate::shown);
    return order;
}

/// Gives more digits to the roots that look alike, and tells whether there were any.
bool lengthenLookalikes(const std::vector<Candidate*>& order) {
    bool any = false;
    for (auto first = order.begin(); first != order.end();) {
        const auto end =
            std::find_if(first, order.end(), [&](const Candidate* each) { return each->shown != (*first)->shown; });
        if (end - first > 1) {
            std::for_each(first, end, [](Candidate* each) { each->digits += std::max(2, each->digits / 4); });
            any = true;
        }
        first = end;
    }
    return any;
}

void enclose(std::vector<Family>& families, std::vector<Candidate>& candidates, long bits) {
    auto next = candidates.begin();
    for (Family& family : families) {
        for (Box& box : family.finder ? family.finder->boxes(bits) : boxesOf(family.forms, bits)) {
            (next++)->box = std::move(box);
        }
    }
}

} // namespace

std::vector<Root> rootsOf(const Polynomial& polynomial, int digits) {
    if (polynomial.isZero()) {
        fail(ErrorCode::NotApplicable,
             Message("roots-of-zero", "This is 0 for every value, so every number is a root."));
    }
    std::vector<Family> families = familiesOf(polynomial);
    std::vector<Candidate> candidates;
    for (const Family& family : families) {
        for (const ClosedForm& form : family.forms) {
            candidates.push_back({{{}, {}, family.multiplicity, form}, digits});
        }
        candidates.resize(candidates.size() + (family.finder ? family.finder->count() : 0),
                          {{{}, {}, family.multiplicity, {}}, digits});
    }
    for (long bits = digits * 10L / 3 + 18;; bits *= 2) {
        enclose(families, candidates, bits);
        while (roundAll(candidates)) {
            if (const std::vector<Candidate*> order = inOrder(candidates); !lengthenLookalikes(order)) {
                std::vector<Root> roots;
                std::ranges::transform(order, std::back_inserter(roots), &Candidate::root);
                return roots;
            }
        }
    }
}

} // namespace polycalc
