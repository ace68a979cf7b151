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
struct RootSet {
    DensePolynomial polynomial;
    Exponent multiplicity;
    std::vector<ClosedForm> forms;
    std::optional<backend::RootFinder> finder; ///< where there are no forms
    std::vector<Box> boxes{};

    std::size_t size() const { return finder ? finder->count() : forms.size(); }
};

std::vector<ClosedForm> verifiedForms(std::vector<ClosedForm> forms, const DensePolynomial& polynomial) {
    return !forms.empty() && areAllRoots(forms, polynomial) ? std::move(forms) : std::vector<ClosedForm>();
}

/// Factoring a polynomial of high degree takes longer than finding its roots, and seldom finds anything.
bool needsFactoring(const backend::RootFinder& finder, const DensePolynomial& polynomial) {
    const backend::FirstGuesses& guesses = finder.firstGuesses();
    return !guesses.error ||
           mayHoldClosedForms(guesses.rough, *guesses.error, polynomial.leadingCoefficient().toDouble());
}

void addRootSetsOf(const PolynomialPower& squarefree, std::vector<RootSet>& rootSets) {
    constexpr Exponent lowDegree = 60;
    const auto& [part, multiplicity] = squarefree;
    const DensePolynomial whole(part);
    if (auto forms = verifiedForms(closedFormsOfSquarefree(whole), whole); !forms.empty()) {
        rootSets.push_back({whole, multiplicity, std::move(forms), {}});
        return;
    }
    std::optional<backend::RootFinder> finder;
    if (whole.degree() > lowDegree && !whole.coefficient(0).isZero() && !needsFactoring(finder.emplace(whole), whole)) {
        rootSets.push_back({whole, multiplicity, {}, std::move(finder)});
        return;
    }
    for (const PolynomialPower& irreducible : factor(part).factors) {
        const DensePolynomial dense(irreducible.base);
        RootSet& rootSet = rootSets.emplace_back(
            RootSet{dense, multiplicity, verifiedForms(closedFormsOfIrreducible(dense), dense), {}});
        if (rootSet.forms.empty()) {
            rootSet.finder =
                finder && irreducible.base == part ? std::exchange(finder, {}) : backend::RootFinder(dense);
        }
    }
}

struct Candidate {
    Root root;
    const RootSet* rootSet;
    std::size_t index; ///< of its box in its RootSet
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
        const RootSet& rootSet = *candidate.rootSet;
        if (const auto rounded =
                roundedRoot(rootSet.boxes[candidate.index], rootSet.boxes, rootSet.polynomial, candidate.digits)) {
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
bool separateEqualRoundings(const std::vector<Candidate*>& order) {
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

void enclose(std::vector<RootSet>& rootSets, std::span<Candidate> candidates) {
    for (RootSet& rootSet : rootSets) {
        const std::span own = candidates.first(rootSet.size());
        candidates = candidates.subspan(own.size());
        if (std::ranges::all_of(own, [](const Candidate& each) { return each.digitsShown == each.digits; })) {
            continue;
        }
        std::vector<slong> bits;
        std::ranges::transform(own, std::back_inserter(bits), &Candidate::bits);
        rootSet.boxes = rootSet.finder ? rootSet.finder->boxes(bits) : boxesOf(rootSet.forms, std::ranges::max(bits));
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
    std::vector<RootSet> rootSets;
    for (const PolynomialPower& part : factorSquarefree(polynomial).factors) {
        addRootSetsOf(part, rootSets);
    }
    std::vector<Candidate> candidates;
    for (const RootSet& rootSet : rootSets) {
        for (std::size_t index = 0; index < rootSet.size(); ++index) {
            const auto form = rootSet.finder ? std::nullopt : std::optional(rootSet.forms[index]);
            candidates.push_back({{{}, {}, rootSet.multiplicity, form}, &rootSet, index, digits});
        }
    }
    while (true) {
        enclose(rootSets, candidates);
        while (roundAll(candidates)) {
            if (const std::vector<Candidate*> order = inOrder(candidates); !separateEqualRoundings(order)) {
                std::vector<Root> roots;
                std::ranges::transform(order, std::back_inserter(roots), &Candidate::root);
                return roots;
            }
        }
    }
}

} // namespace polycalc
