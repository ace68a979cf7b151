#pragma once

#include "core/algebra/backend/flint.h"
#include "core/algebra/polynomial.h"
#include "core/algebra/verification.h"

namespace polycalc::backend {

/// FLINT's context, with a name for each of its variables.
class Ring {
public:
    explicit Ring(std::vector<Variable> variables, ordering_t ordering = ORD_DEGLEX);
    Ring(const Ring&) = delete;
    Ring& operator=(const Ring&) = delete;
    ~Ring() { fmpq_mpoly_ctx_clear(m_context); }

    const std::vector<Variable>& variables() const { return m_variables; }
    /// FLINT needs one variable even for constants.
    std::size_t width() const { return m_variables.empty() ? 1 : m_variables.size(); }
    std::optional<slong> indexOf(const Variable& variable) const;
    /// Whether it orders terms as a Polynomial does.
    bool isStandard() const { return m_isStandard; }
    const fmpq_mpoly_ctx_struct* context() const { return m_context; }

private:
    std::vector<Variable> m_variables;
    bool m_isStandard;
    fmpq_mpoly_ctx_t m_context;
};

using SharedRing = std::shared_ptr<const Ring>;

/// A FLINT polynomial with its ring, which may hold variables that do not occur, in any order.
class Sparse {
public:
    explicit Sparse(SharedRing ring);
    Sparse(Sparse&& other) noexcept;
    Sparse& operator=(Sparse&&) = delete;
    ~Sparse() { fmpq_mpoly_clear(m_value, context()); }

    const SharedRing& ring() const { return m_ring; }
    const fmpq_mpoly_ctx_struct* context() const { return m_ring->context(); }

    operator fmpq_mpoly_struct*() { return m_value; }
    operator const fmpq_mpoly_struct*() const { return m_value; }
    fmpq_mpoly_struct* operator->() { return m_value; }
    const fmpq_mpoly_struct* operator->() const { return m_value; }

    /// Adds a term at the end, unless it is 0.
    void push(Integer coefficient, const std::vector<ulong>& exponents);
    /// Brings terms that were pushed in any order into normal form, times a number.
    void normalize(const Rational& factor);

    /// The same polynomial in a ring that has all the variables that occur.
    Sparse in(const SharedRing& ring) const;
    /// For each variable of the ring; -1 for zero.
    std::vector<slong> degrees() const;

private:
    SharedRing m_ring;
    fmpq_mpoly_t m_value;
};

/// What a function of FLINT's puts in its first argument; its last is the context. A status of 0 means that it gave up.
template <typename Status, typename... Parameters>
Polynomial resultIn(const SharedRing& ring, Status (*function)(Parameters...), const auto&... arguments) {
    Sparse result(ring);
    if constexpr (std::is_void_v<Status>) {
        function(result, arguments..., ring->context());
    } else if (function(result, arguments..., ring->context()) == 0) {
        throw AlgorithmFailed();
    }
    return Polynomial(std::move(result));
}

/// The highest monomial that divides every term.
inline Polynomial commonMonomialOf(const Polynomial& polynomial) {
    return resultIn(polynomial.backendValue().ring(), fmpq_mpoly_term_content, polynomial.backendValue());
}

SharedRing constantRing();
SharedRing commonRing(const Polynomial& left, const Polynomial& right);
/// The same variables, moved on by some places. FLINT's faults depend on their order.
SharedRing rotated(const SharedRing& ring, std::size_t places, ordering_t ordering = ORD_DEGLEX);
/// The same variables, with terms sorted by their exponent of this one, and then alphabetically.
SharedRing withFirst(const SharedRing& ring, const Variable& first);

/// A polynomial seen in a given ring; it is copied only if its own ring differs.
class InRing {
public:
    InRing(const Polynomial& polynomial, const SharedRing& ring);

    const fmpq_mpoly_struct* operator->() const { return m_copy ? *m_copy : m_original.backendValue(); }
    operator const fmpq_mpoly_struct*() const { return operator->(); }

private:
    Polynomial m_original;
    std::optional<Sparse> m_copy;
};

} // namespace polycalc::backend
