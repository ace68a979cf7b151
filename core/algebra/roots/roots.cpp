#include "core/algebra/roots/roots.h"

#include "core/algebra/factor.h"
#include "core/algebra/factoring/lifting.h"
#include "core/algebra/roots/patterns.h"
#include "core/algebra/roots/root_finder.h"
#include "core/algebra/roots/rounding.h"
#include "core/algebra/verification.h"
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

/// The roots of one squarefree part. Only factors with closed forms must be split off, and at a high degree the roots
/// can show that there are none. So it factors first only where that is the cheaper way.
class PartSplitter {
public:
    PartSplitter(const PolynomialPower& squarefree, std::vector<RootSet>& rootSets)
        : m_part(squarefree.base), m_multiplicity(squarefree.exponent), m_rootSets(rootSets) {}

    void addRootSets() {
        constexpr Exponent lowDegree = 60;
        if (auto forms = verifiedForms(closedFormsOfSquarefree(m_whole), m_whole); !forms.empty()) {
            m_rootSets.push_back({m_whole, m_multiplicity, std::move(forms), {}});
        } else if (m_whole.degree() <= lowDegree) {
            addFactorsOf(m_part);
        } else if (!m_whole.coefficient(0).isZero() && doublesRuleOutClosedForms()) {
            addWithoutForms(m_whole);
        } else {
            addAfterEasyFactoring();
        }
    }

private:
    backend::RootFinder& finderFor(const DensePolynomial& polynomial) {
        if (!m_finder || m_found != polynomial) {
            m_found = polynomial;
            return m_finder.emplace(polynomial);
        }
        return *m_finder;
    }

    bool doublesRuleOutClosedForms() {
        const backend::FirstGuesses& guesses = finderFor(m_whole).firstGuesses();
        return guesses.error && !needsFactoring(m_whole, guesses.allRoots(), *guesses.error);
    }

    bool boxesRuleOutClosedForms(const DensePolynomial& polynomial) {
        constexpr slong bits = 56;
        std::vector<std::complex<double>> roots;
        for (const Box& box :
             finderFor(polynomial).boxes(std::vector(static_cast<std::size_t>(polynomial.degree()), bits))) {
            roots.emplace_back(box.re.low.toDouble(), box.im.low.toDouble());
        }
        return std::ranges::all_of(roots, backend::isWithinRange) && !needsFactoring(polynomial, roots, 0x1p-51);
    }

    void addAfterEasyFactoring() {
        constexpr std::size_t fewLocalFactors = 48;
        factoring::DenseFactors factors{{}, {m_whole}};
        detail::succeeds([&] {
            factors = factoring::factorsOfSquarefree(m_whole, fewLocalFactors);
            return true;
        });
        std::ranges::for_each(factors.irreducible, [this](const DensePolynomial& each) { addIrreducible(each); });
        for (const DensePolynomial& rest : factors.unsplit) {
            if (!rest.coefficient(0).isZero() && boxesRuleOutClosedForms(rest)) {
                addWithoutForms(rest);
            } else {
                addFactorsOf(rest.in(m_part.variables().front()));
            }
        }
    }

    void addFactorsOf(const Polynomial& polynomial) {
        for (const PolynomialPower& irreducible : factor(polynomial).factors) {
            addIrreducible(DensePolynomial(irreducible.base));
        }
    }

    void addIrreducible(const DensePolynomial& polynomial) {
        if (auto forms = verifiedForms(closedFormsOfIrreducible(polynomial), polynomial); !forms.empty()) {
            m_rootSets.push_back({polynomial, m_multiplicity, std::move(forms), {}});
        } else {
            addWithoutForms(polynomial);
        }
    }

    void addWithoutForms(const DensePolynomial& polynomial) {
        finderFor(polynomial);
        m_rootSets.push_back({polynomial, m_multiplicity, {}, std::exchange(m_finder, {})});
    }

    const Polynomial& m_part;
    const DensePolynomial m_whole{m_part};
    Exponent m_multiplicity;
    std::vector<RootSet>& m_rootSets;
    // The last finder and its polynomial, so that no work is lost where that stays whole.
    std::optional<backend::RootFinder> m_finder;
    DensePolynomial m_found;
};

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
        PartSplitter(part, rootSets).addRootSets();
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
