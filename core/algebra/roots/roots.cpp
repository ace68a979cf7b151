#include "core/algebra/roots/roots.h"

#include "core/algebra/factor.h"
#include "core/algebra/roots/patterns.h"
#include "core/algebra/roots/root_finder.h"
#include "core/algebra/roots/rounding.h"
#include "core/base/error.h"

#include <algorithm>
#include <utility>

namespace polycalc {
namespace {

/// The roots of one factor.
struct Family {
    DensePolynomial polynomial;
    Exponent multiplicity;
    std::vector<ClosedForm> forms;
    std::optional<backend::RootFinder> finder; ///< where there are no forms
    std::vector<Box> boxes{};

    std::size_t size() const { return finder ? finder->count() : forms.size(); }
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
        families.push_back({whole, multiplicity, std::move(forms), {}});
        return;
    }
    std::optional<backend::RootFinder> finder;
    if (whole.degree() > lowDegree && !whole.coefficient(0).isZero() && !needsFactoring(finder.emplace(whole), whole)) {
        families.push_back({whole, multiplicity, {}, std::move(finder)});
        return;
    }
    for (const PolynomialPower& irreducible : factor(part).factors) {
        const DensePolynomial dense(irreducible.base);
        Family& family =
            families.emplace_back(Family{dense, multiplicity, trusted(closedFormsOfIrreducible(dense), dense), {}});
        if (family.forms.empty()) {
            family.finder = finder && irreducible.base == part ? std::exchange(finder, {}) : backend::RootFinder(dense);
        }
    }
}

struct Candidate {
    Root root;
    const Family* family;
    std::size_t index; ///< of its box in the family
    int digits;
    slong bits = digits * 10L / 3 + 18;
    int digitsShown = 0;
    std::tuple<bool, Rational, Rational> shown{}; ///< as the roots are sorted
};

/// False if some box is too wide for its digits; those are given more bits.
bool roundAll(std::vector<Candidate>& candidates) {
    bool isDone = true;
    for (Candidate& candidate : candidates) {
        if (candidate.digitsShown == candidate.digits) {
            continue;
        }
        const Family& family = *candidate.family;
        if (const auto rounded =
                roundedRoot(family.boxes[candidate.index], family.boxes, family.polynomial, candidate.digits)) {
            candidate.root.re = rounded->re;
            candidate.root.im = rounded->im;
            candidate.shown = {!rounded->im.value().isZero(), rounded->re.value(), rounded->im.value()};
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
        const std::span own = candidates.first(family.size());
        candidates = candidates.subspan(own.size());
        if (std::ranges::all_of(own, [](const Candidate& each) { return each.digitsShown == each.digits; })) {
            continue;
        }
        std::vector<slong> bits;
        std::ranges::transform(own, std::back_inserter(bits), &Candidate::bits);
        family.boxes = family.finder ? family.finder->boxes(bits) : boxesOf(family.forms, std::ranges::max(bits));
        for (Candidate& each : own) {
            each.digitsShown = 0; // in a cluster an estimate may have moved on to another root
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
        for (std::size_t index = 0; index < family.size(); ++index) {
            const auto form = family.finder ? std::nullopt : std::optional(family.forms[index]);
            candidates.push_back({{{}, {}, family.multiplicity, form}, &family, index, digits});
        }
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
