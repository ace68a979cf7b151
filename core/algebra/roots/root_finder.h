#pragma once

#include "core/algebra/roots/ball.h"
#include "core/algebra/roots/ball_polynomial.h"
#include "core/algebra/roots/first_guesses.h"
#include "core/algebra/roots/symmetry.h"

#include <span>

namespace polycalc::backend {

/// Encloses the roots of a squarefree polynomial ever more tightly. It must have no rational root, and none on the
/// imaginary axis unless it is even; an irreducible one of degree 2 or more will do.
class RootFinder {
public:
    explicit RootFinder(const DensePolynomial& polynomial);

    std::size_t count() const { return m_estimates.size(); }
    const FirstGuesses& firstGuesses() const { return m_guesses; }

    /// Boxes that are proven to hold one root each, and are small beside it by about its number of bits.
    /// A root on an axis has exactly 0 for its other part.
    std::vector<Box> boxes(std::span<const slong> bits);

private:
    struct Estimate {
        ComplexBall point;
        std::complex<double> rough;
        Magnitude radius; ///< a root lies within it
        ComplexBall value;
        ComplexBall slope;
        // All in bits.
        slong wanted = 0;
        slong reach = 128; ///< what the next step may attain
        slong lost = 0;    ///< to cancellation in an evaluation
        slong steps = 0;
        /// Where the roots lie evenly, one estimate does the work for its mirror images.
        Symmetry symmetry;

        void moveTo(ComplexBall place);
        bool isAccurate() const;
        slong precision() const;
        /// Whether doubles cannot be trusted with the gap to the other.
        bool isNear(const Estimate& other) const;
    };

    void start();
    void refine();
    /// False if that many sweeps do not make all estimates accurate.
    bool converge(std::optional<int> mostSweeps);
    std::vector<Estimate*> unfinished();
    void followOriginals();
    void forgetSymmetries();
    void evaluate(Estimate& estimate) const;
    void advance(Estimate& estimate);
    ComplexBall repulsionOn(const Estimate& estimate) const;
    void jumpToCluster(Estimate& estimate);
    std::optional<std::vector<Box>> certified();

    IntegerPolynomial m_integers;
    BallPolynomial m_polynomial;
    BallPolynomial m_derivative;
    bool m_isEven;
    FirstGuesses m_guesses;
    std::vector<Estimate> m_estimates;
};

} // namespace polycalc::backend
