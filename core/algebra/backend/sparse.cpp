#include "core/algebra/backend/sparse.h"

#include "core/base/limits.h"

#include <algorithm>

namespace polycalc::backend {

Ring::Ring(std::vector<Variable> variables, ordering_t ordering)
    : m_variables(std::move(variables)), m_isStandard(ordering == ORD_DEGLEX && std::ranges::is_sorted(m_variables)) {
    if (m_variables.size() > limits::variables) {
        failPast(Limit::Variables);
    }
    fmpq_mpoly_ctx_init(m_context, static_cast<slong>(width()), ordering);
}

std::optional<slong> Ring::indexOf(const Variable& variable) const {
    const auto found = m_isStandard && m_variables.size() > 16 ? std::ranges::lower_bound(m_variables, variable)
                                                               : std::ranges::find(m_variables, variable);
    return found != m_variables.end() && *found == variable ? std::optional(found - m_variables.begin()) : std::nullopt;
}

Sparse::Sparse(SharedRing ring) : m_ring(std::move(ring)) {
    fmpq_mpoly_init(m_value, context());
}

Sparse::Sparse(Sparse&& other) noexcept : Sparse(other.m_ring) {
    fmpq_mpoly_swap(m_value, other.m_value, context());
}

void Sparse::push(Integer coefficient, const std::vector<ulong>& exponents) {
    if (fmpz_is_zero(coefficient) == 0) {
        fmpz_mpoly_push_term_ui_ui(m_value->zpoly, 0, exponents.data(), context()->zctx);
        fmpz_swap(m_value->zpoly->coeffs + m_value->zpoly->length - 1, coefficient);
    }
}

void Sparse::normalize(const Rational& factor) {
    fmpz_mpoly_sort_terms(m_value->zpoly, context()->zctx);
    fmpz_mpoly_combine_like_terms(m_value->zpoly, context()->zctx);
    fmpq_set(m_value->content, raw(factor));
    fmpq_mpoly_reduce(m_value, context());
}

Sparse Sparse::in(const SharedRing& ring) const {
    std::vector<std::pair<std::size_t, std::size_t>> moves;
    for (std::size_t from = 0; from < m_ring->variables().size(); ++from) {
        if (const auto to = ring->indexOf(m_ring->variables()[from])) {
            moves.emplace_back(from, static_cast<std::size_t>(*to));
        }
    }
    Sparse result(ring);
    const auto* target = result.context()->zctx;
    std::vector<ulong> source(m_ring->width());
    std::vector<ulong> moved(ring->width());
    fmpz_mpoly_fit_length(result->zpoly, m_value->zpoly->length, target);
    for (slong term = 0; term < m_value->zpoly->length; ++term) {
        fmpz_mpoly_get_term_exp_ui(source.data(), m_value->zpoly, term, context()->zctx);
        for (const auto& [from, to] : moves) {
            moved[to] = source[from];
        }
        fmpz_mpoly_push_term_fmpz_ui(result->zpoly, m_value->zpoly->coeffs + term, moved.data(), target);
    }
    fmpq_set(result->content, m_value->content);
    if (!m_ring->isStandard() || !ring->isStandard()) {
        fmpz_mpoly_sort_terms(result->zpoly, target);
        fmpq_mpoly_reduce(result, result.context());
    }
    return result;
}

std::vector<slong> Sparse::degrees() const {
    if (fmpq_mpoly_degrees_fit_si(m_value, context()) == 0) {
        failPast(Limit::ExponentSize);
    }
    std::vector<slong> degrees(m_ring->width());
    fmpq_mpoly_degrees_si(degrees.data(), m_value, context());
    degrees.resize(m_ring->variables().size());
    return degrees;
}

SharedRing constantRing() {
    static const SharedRing ring = std::make_shared<const Ring>(std::vector<Variable>());
    return ring;
}

SharedRing commonRing(const Polynomial& left, const Polynomial& right) {
    if (left.variables() == right.variables()) {
        return left.backendValue().ring();
    }
    std::vector<Variable> all;
    std::ranges::set_union(left.variables(), right.variables(), std::back_inserter(all));
    for (const Polynomial* operand : {&left, &right}) {
        if (operand->variables().size() == all.size()) {
            return operand->backendValue().ring();
        }
    }
    return std::make_shared<const Ring>(std::move(all));
}

SharedRing rotated(const SharedRing& ring, std::size_t places, ordering_t ordering) {
    if (places % ring->width() == 0 && ordering == ORD_DEGLEX) {
        return ring;
    }
    std::vector<Variable> variables = ring->variables();
    std::ranges::rotate(variables, variables.begin() + static_cast<std::ptrdiff_t>(places % ring->width()));
    return std::make_shared<const Ring>(std::move(variables), ordering);
}

SharedRing withFirst(const SharedRing& ring, const Variable& first) {
    std::vector<Variable> variables = ring->variables();
    std::ranges::stable_partition(variables, [&first](const Variable& each) { return each == first; });
    return std::make_shared<const Ring>(std::move(variables), ORD_LEX);
}

InRing::InRing(const Polynomial& polynomial, const SharedRing& ring) : m_original(polynomial) {
    if (!ring->isStandard() || ring->variables() != polynomial.variables()) {
        m_copy.emplace(polynomial.backendValue().in(ring));
    }
}

} // namespace polycalc::backend
