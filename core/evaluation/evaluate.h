#pragma once

#include "core/evaluation/domain.h"
#include "core/syntax/expression.h"

#include <functional>

/// From a tree to its value. A failure gets the span of the smallest node that it came from.
namespace polycalc {

struct Environment {
    Domain& domain;
    /// Each polynomial that is divided by is added to these. Where one is zero, the value does not hold.
    std::vector<Polynomial>& divisors;
    bool hasBudget = false;
    /// Without it, a Call has no value.
    std::function<RationalFunction(Node)> call{};
    std::function<void(const Message&)> note{};
    /// An exponent is not reduced modulo a prime, so a call in it is not either.
    std::function<RationalFunction(Node)> callInExponent{};
};

RationalFunction evaluate(Node node, const Environment& environment);
/// The exponent of a Power if it is whole; nothing if it is a fraction.
std::optional<Exponent> wholeExponentOf(Node power, const Environment& environment);

struct Evaluation {
    RationalFunction value;
    std::vector<Polynomial> divisors;

    Polynomial productOfDivisors() const;
};

/// For work that cannot be cancelled: see budget.h.
Evaluation evaluateWithinBudget(const Expression& expression, Domain& domain = rationals());

/// Fails unless it is a rational function.
RationalFunction antiderivativeOf(const RationalFunction& integrand, const Variable& variable,
                                  const Field& field = rationalField());

/// Runs `work`, and gives the node's span to a failure that has none.
template <typename Work>
auto withSpanOf(Node node, Work work) {
    try {
        return work();
    } catch (const Failure& failure) {
        Error error = failure.error();
        if (const auto span = node.span(); !error.span && span && span->start < span->end) {
            error.span = span;
        }
        throw Failure(std::move(error));
    }
}

} // namespace polycalc
