#pragma once

#include "core/evaluation/exact_roots.h"
#include "core/operations/calculation.h"

/// Splitting an irreducible polynomial further, over the real or the complex numbers.
namespace polycalc {

/// The field that `factor` and `apart` first split in. Fails if the reals are asked for, and the value is not real.
std::shared_ptr<const Field> splittingFieldOf(const RationalFunction& value, Calculation& calculation);

/// The least numbers beyond those asked for over which one of the factors splits, as far as PolyCalc can tell.
std::optional<Over> furtherSplitting(const std::vector<PolynomialPower>& factors, const Calculation& calculation);

/// The note on a factor in several variables that is left whole.
Message maySplitFurther();

/// A monic factor in one unknown: of a root, or of a root and its conjugate.
struct RootFactor {
    ShownRoot root;
    bool isPair;
};

/// With its coefficients in a field of its own.
struct ExactFactor {
    NumberField field;
    Polynomial polynomial;
};

/// Finds roots and rounds what follows from them, with ever more digits until every rounding is certain.
class Splitter {
public:
    explicit Splitter(const Calculation& calculation);

    /// Calls `build` again as long as a rounding in it was uncertain.
    template <typename Build>
    auto settled(Build build) {
        while (true) {
            m_isSettled = true;
            if (auto result = build(); m_isSettled) {
                return result;
            }
            m_extraDigits *= 4;
        }
    }

    bool hasRounded() const { return m_hasRounded; }

    /// None if it stays whole. Only for a polynomial in one unknown.
    std::vector<RootFactor> rootFactorsOf(const Polynomial& irreducible) const;
    /// Nothing if the root has no closed form.
    std::optional<ExactFactor> exactly(const RootFactor& factor, const Variable& x,
                                       const Polynomial& beside = {}) const;
    /// The two factors of what is quadratic in some unknown, if its discriminant is a number times a square.
    std::optional<std::pair<NumberField, FieldFactorization>> splitQuadratic(const Polynomial& irreducible) const;

    /// x − r, or x² + bx + c, with letters that `rounded` knows for r, b and c.
    static Polynomial genericFactor(bool isPair, const Variable& x);
    /// A polynomial in x over such letters, with the values that they have for this factor.
    Expression rounded(const RationalFunction& generic, const RootFactor& factor, const Variable& x);

private:
    Decimal rounded(const Interval& interval);

    const NumberField& m_field;
    Over m_over;
    int m_digits;
    int m_extraDigits = 10;
    bool m_isSettled = true;
    bool m_hasRounded = false;
};

} // namespace polycalc
