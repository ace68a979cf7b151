#include "core/algebra/systems/groebner.h"

#include "core/base/limits.h"

#include <algorithm>
#include <numeric>
#include <ranges>
#include <set>

namespace polycalc::backend {
namespace {

template <typename Combine>
Monomial combined(Monomial left, const Monomial& right, Combine combine) {
    std::ranges::transform(left, right, left.begin(), combine);
    return left;
}

Monomial lcmOf(const Monomial& left, const Monomial& right) {
    return combined(left, right, std::ranges::max);
}

bool divides(const Monomial& divisor, const Monomial& multiple) {
    return std::ranges::equal(divisor, multiple, std::less_equal());
}

ulong totalDegreeOf(const Monomial& monomial) {
    return std::reduce(monomial.begin(), monomial.end());
}

bool comesBefore(const Monomial& left, const Monomial& right) {
    return totalDegreeOf(left) != totalDegreeOf(right)
               ? totalDegreeOf(left) < totalDegreeOf(right)
               : std::ranges::lexicographical_compare(std::views::reverse(right), std::views::reverse(left));
}

} // namespace

GroebnerBasis::GroebnerBasis(const std::vector<Variable>& variables)
    : m_ring(std::make_shared<const Ring>(variables, ORD_DEGREVLEX)) {}

Sparse GroebnerBasis::termOf(const Monomial& monomial) const {
    Sparse term(m_ring);
    fmpq_mpoly_set_coeff_fmpq_ui(term, raw(Rational(1)), monomial.data(), m_ring->context());
    return term;
}

Sparse GroebnerBasis::reduced(const Sparse& polynomial) const {
    Sparse remainder(m_ring);
    if (m_minimal.empty()) {
        fmpq_mpoly_set(remainder, polynomial, m_ring->context());
        return remainder;
    }
    std::vector<Sparse> quotients;
    quotients.reserve(m_minimal.size());
    std::vector<fmpq_mpoly_struct*> places;
    std::vector<fmpq_mpoly_struct*> divisors;
    for (const std::size_t index : m_minimal) {
        places.push_back(quotients.emplace_back(m_ring));
        // FLINT only reads them, though its signature does not say so.
        divisors.push_back(const_cast<Sparse&>(m_elements[index].polynomial));
    }
    fmpq_mpoly_divrem_ideal(places.data(), remainder, polynomial, divisors.data(), std::ssize(divisors),
                            m_ring->context());
    return remainder;
}

Sparse GroebnerBasis::normalFormOf(const Monomial& monomial) const {
    return reduced(termOf(monomial));
}

Sparse GroebnerBasis::sPolynomialOf(const Pair& pair) const {
    const auto raised = [&](const Element& element) {
        Sparse product = termOf(combined(pair.lcm, element.leading, std::minus()));
        fmpq_mpoly_mul(product, product, element.polynomial, m_ring->context());
        return product;
    };
    Sparse difference = raised(m_elements[pair.first]);
    fmpq_mpoly_sub(difference, difference, raised(m_elements[pair.second]), m_ring->context());
    return difference;
}

/// Of pairs whose lcms divide one another, the least does for all; and none is needed where that one is coprime.
std::vector<GroebnerBasis::Pair> GroebnerBasis::pairsWithNewest() const {
    const std::size_t newest = m_elements.size() - 1;
    const Monomial& leading = m_elements[newest].leading;
    const auto isCoprime = [&](const Pair& pair) {
        return pair.lcm == combined(leading, m_elements[pair.first].leading, std::plus());
    };
    std::vector<Pair> all;
    all.reserve(m_minimal.size());
    for (const std::size_t index : m_minimal) {
        all.push_back({index, newest, lcmOf(m_elements[index].leading, leading)});
    }
    std::ranges::stable_sort(all, {},
                             [&](const Pair& pair) { return std::pair(totalDegreeOf(pair.lcm), !isCoprime(pair)); });
    std::vector<Pair> kept;
    for (const Pair& pair : all) {
        if (std::ranges::none_of(kept, [&pair](const Pair& other) { return divides(other.lcm, pair.lcm); })) {
            kept.push_back(pair);
        }
    }
    std::erase_if(kept, isCoprime);
    return kept;
}

void GroebnerBasis::insert(Sparse polynomial) {
    if (fmpq_mpoly_is_zero(polynomial, m_ring->context()) != 0) {
        return;
    }
    fmpq_mpoly_make_monic(polynomial, polynomial, m_ring->context());
    Monomial leading(m_ring->width());
    fmpq_mpoly_get_term_exp_ui(leading.data(), polynomial, 0, m_ring->context());
    m_elements.push_back({std::move(polynomial), leading});

    std::erase_if(m_pairs, [&](const Pair& pair) {
        return divides(leading, pair.lcm) && lcmOf(m_elements[pair.first].leading, leading) != pair.lcm &&
               lcmOf(m_elements[pair.second].leading, leading) != pair.lcm;
    });
    std::ranges::move(pairsWithNewest(), std::back_inserter(m_pairs));
    std::erase_if(m_minimal, [&](std::size_t index) { return divides(leading, m_elements[index].leading); });
    m_minimal.push_back(m_elements.size() - 1);
}

void GroebnerBasis::add(const std::vector<Polynomial>& polynomials) {
    for (const Polynomial& polynomial : polynomials) {
        insert(reduced(polynomial.backendValue().in(m_ring)));
    }
    while (!m_pairs.empty()) {
        const auto least = std::ranges::min_element(m_pairs, comesBefore, &Pair::lcm);
        const Pair pair = std::move(*least);
        m_pairs.erase(least);
        insert(reduced(sPolynomialOf(pair)));
    }
}

std::optional<std::vector<Monomial>> GroebnerBasis::standardMonomials() const {
    const auto anyLeading = [this](auto test) {
        return std::ranges::any_of(m_minimal, [&](std::size_t index) { return test(m_elements[index].leading); });
    };
    for (std::size_t variable = 0; variable < m_ring->width(); ++variable) {
        if (!anyLeading([variable](const Monomial& each) { return each[variable] == totalDegreeOf(each); })) {
            return std::nullopt;
        }
    }
    std::vector<Monomial> standard;
    std::set<Monomial> waiting = {Monomial(m_ring->width())};
    while (!waiting.empty()) {
        const Monomial monomial = waiting.extract(waiting.begin()).value();
        if (anyLeading([&monomial](const Monomial& each) { return divides(each, monomial); })) {
            continue;
        }
        if (standard.size() == limits::solutions) {
            failPast(Limit::Solutions);
        }
        standard.push_back(monomial);
        for (std::size_t variable = 0; variable < monomial.size(); ++variable) {
            Monomial next = monomial;
            ++next[variable];
            waiting.insert(std::move(next));
        }
    }
    return standard;
}

} // namespace polycalc::backend
