#include "core/algebra/roots/roots.h"

#include "core/algebra/factor.h"
#include "core/algebra/roots/patterns.h"
#include "core/algebra/roots/root_finder.h"
#include "core/base/error.h"

#include <algorithm>
#include <utility>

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

/// Factoring a polynomial of high degree takes longer than finding its roots, and seldom finds anything.
bool needsFactoring(const backend::RootFinder& finder, const DensePolynomial& polynomial) {
    const backend::FirstGuesses& guesses = finder.firstGuesses();
    return !guesses.error ||
           mayHoldClosedForms(guesses.rough, *guesses.error, polynomial.leadingCoefficient().toDouble());
}

void addFamiliesOf(const PolynomialPower& squarefree, std::vector<Family>& families) {
    constexpr Exponent lowDegree = 60;
    const auto& [part, multiplicity] = squarefree;
    const DensePolynomial whole(part);
    if (auto forms = trusted(closedFormsOfSquarefree(whole), whole); !forms.empty()) {
        families.push_back({multiplicity, std::move(forms), {}});
        return;
    }
    std::optional<backend::RootFinder> finder;
    if (whole.degree() > lowDegree && !whole.coefficient(0).isZero() && !needsFactoring(finder.emplace(whole), whole)) {
        families.push_back({multiplicity, {}, std::move(finder)});
        return;
    }
    for (const PolynomialPower& irreducible : factor(part).factors) {
        const DensePolynomial dense(irreducible.base);
        Family& family =
            families.emplace_back(Family{multiplicity, trusted(closedFormsOfIrreducible(dense), dense), {}});
        if (family.forms.empty()) {
            family.finder = finder && irreducible.base == part ? std::exchange(finder, {}) : backend::RootFinder(dense);
        }
    }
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
    slong bits = digits * 10L / 3 + 18;
    int digitsShown = 0;
    Box box{};
    std::tuple<bool, Rational, Rational> shown{}; ///< as the roots are sorted
};

/// False if some box is too wide for its digits; those are given more bits.
bool roundAll(std::vector<Candidate>& candidates) {
    bool isDone = true;
    for (Candidate& candidate : candidates) {
        if (candidate.digitsShown == candidate.digits) {
            continue;
        }
        const auto re = rounded(candidate.box.re, candidate.digits);
        const auto im = rounded(candidate.box.im, candidate.digits);
        if (re && im) {
            candidate.root.re = *re;
            candidate.root.im = *im;
            candidate.shown = {!im->value().isZero(), re->value(), im->value()};
            candidate.digitsShown = candidate.digits;
        } else {
            candidate.bits *= 2;
            isDone = false;
        }
    }
    return isDone;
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

void enclose(std::vector<Family>& families, std::span<Candidate> candidates) {
    for (Family& family : families) {
        const std::span own = candidates.first(family.finder ? family.finder->count() : family.forms.size());
        candidates = candidates.subspan(own.size());
        if (std::ranges::all_of(own, [](const Candidate& each) { return each.digitsShown == each.digits; })) {
            continue;
        }
        std::vector<slong> bits;
        std::ranges::transform(own, std::back_inserter(bits), &Candidate::bits);
        std::vector<Box> boxes =
            family.finder ? family.finder->boxes(bits) : boxesOf(family.forms, std::ranges::max(bits));
        for (std::size_t index = 0; index < own.size(); ++index) {
            own[index].box = std::move(boxes[index]);
            // In a cluster an estimate may have moved on to another root.
            own[index].digitsShown = 0;
        }
    }
}

} // namespace

std::vector<Root> rootsOf(const Polynomial& polynomial, int digits) {
    if (polynomial.isZero()) {
        fail(ErrorCode::NotApplicable,
             Message("roots-of-zero", "This is 0 for every value, so every number is a root."));
    }
    std::vector<Family> families;
    for (const PolynomialPower& part : factorSquarefree(polynomial).factors) {
        addFamiliesOf(part, families);
    }
    std::vector<Candidate> candidates;
    for (const Family& family : families) {
        for (const ClosedForm& form : family.forms) {
            candidates.push_back({{{}, {}, family.multiplicity, form}, digits});
        }
        candidates.resize(candidates.size() + (family.finder ? family.finder->count() : 0),
                          {{{}, {}, family.multiplicity, {}}, digits});
    }
    while (true) {
        enclose(families, candidates);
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
