#pragma once

#include "core/operations/calculation.h"

namespace polycalc {

/// Works out what a tree is worth. A failure gets the span of the smallest node that it came from.
class Evaluator {
public:
    explicit Evaluator(Calculation& calculation) : m_calculation(calculation) {}

    RationalFunction valueOf(Node node);

    /// The exponent of a Power if it is whole; nothing if it is a fraction.
    std::optional<Exponent> wholeExponentOf(Node power);

    /// Whether it is a plain term such as -3x²y/4, of which a sum can be built in bulk.
    static bool isMonomial(Node node);
    static Polynomial sumOfMonomials(const std::vector<Node>& monomials);

    template <typename Work>
    static auto at(Node node, Work work) {
        try {
            return work();
        } catch (const Failure& failure) {
            throw withSpanOf(node, failure);
        }
    }

private:
    struct Factors {
        std::vector<Node> monomials;
        std::vector<PolynomialPower> above;
        std::vector<PolynomialPower> below;
    };

    static Failure withSpanOf(Node node, const Failure& failure);

    RationalFunction sum(Node node);
    RationalFunction product(Node node);
    void collectFactors(Node node, Factors& factors);
    void addFactor(Node base, Exponent exponent, Factors& factors);
    Rational exponentOf(Node power);
    Rational rootOf(Node radicand, const Rational& exponent);

    Calculation& m_calculation;
    bool m_insideExponent = false;
};

} // namespace polycalc
