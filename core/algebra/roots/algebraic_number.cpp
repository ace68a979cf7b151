#include "core/algebra/roots/algebraic_number.h"

#include "core/algebra/factor.h"
#include "core/algebra/roots/root_finder.h"
#include "core/algebra/roots/rounding.h"

#include <algorithm>

namespace polycalc {

class AlgebraicNumber::Conjugates {
public:
    explicit Conjugates(const DensePolynomial& irreducible)
        : polynomial(irreducible), forms(closedFormsOfIrreducible(irreducible)) {
        if (forms.empty() || (forms.size() > 1 && !areAllRoots(forms, polynomial))) {
            forms.clear();
            m_finder.emplace(polynomial);
        }
    }

    /// Disjoint, and always in the same order.
    const std::vector<Box>& boxes(long bits) {
        while (m_boxes.empty() || (m_bits < bits && polynomial.degree() > 1)) {
            m_tried = std::max({2 * m_tried, bits, leastBits});
            const std::vector<slong> wanted(static_cast<std::size_t>(polynomial.degree()), m_tried);
            if (adopt(m_finder ? m_finder->boxes(wanted) : boxesOf(forms, m_tried))) {
                m_bits = m_tried;
            }
        }
        return m_boxes;
    }

    const DensePolynomial polynomial;
    std::vector<ClosedForm> forms;

private:
    /// False unless the boxes are disjoint, and each meets just one of those before.
    bool adopt(const std::vector<Box>& finer) {
        const std::vector<Box>& known = m_boxes.empty() ? finer : m_boxes;
        std::vector<Box> ordered(finer.size());
        for (const Box& box : finer) {
            const auto meets = [&box](const Box& other) { return overlap(box, other); };
            const auto match = std::ranges::find_if(known, meets);
            if (match == known.end() || std::any_of(match + 1, known.end(), meets)) {
                return false;
            }
            ordered[static_cast<std::size_t>(match - known.begin())] = {common(box.re, match->re),
                                                                        common(box.im, match->im)};
        }
        m_boxes = std::move(ordered);
        return true;
    }

    static Interval common(const Interval& left, const Interval& right) {
        return {std::max(left.low, right.low), std::min(left.high, right.high)};
    }

    std::optional<backend::RootFinder> m_finder;
    std::vector<Box> m_boxes;
    long m_bits = 0;
    long m_tried = 0;
};

AlgebraicNumber::AlgebraicNumber(const Rational& value)
    : m_conjugates(std::make_shared<Conjugates>(DensePolynomial({-value.numerator(), value.denominator()}))) {}

AlgebraicNumber::AlgebraicNumber(std::shared_ptr<Conjugates> conjugates, std::size_t index)
    : m_conjugates(std::move(conjugates)), m_index(index) {}

std::vector<AlgebraicNumber> AlgebraicNumber::allOf(const std::shared_ptr<Conjugates>& conjugates) {
    std::vector<AlgebraicNumber> numbers;
    for (std::size_t index = 0; std::cmp_less(index, conjugates->polynomial.degree()); ++index) {
        numbers.push_back({conjugates, index});
    }
    return numbers;
}

std::vector<AlgebraicNumber> AlgebraicNumber::rootsOf(const Polynomial& polynomial) {
    std::vector<AlgebraicNumber> roots;
    for (const PolynomialPower& each : factor(polynomial).factors) {
        std::ranges::move(allOf(std::make_shared<Conjugates>(DensePolynomial(each.base))), std::back_inserter(roots));
    }
    return roots;
}

AlgebraicNumber AlgebraicNumber::among(std::vector<AlgebraicNumber> candidates,
                                       const std::function<std::optional<Box>(long bits)>& boxFor) {
    for (long bits = leastBits; candidates.size() > 1; bits *= 2) {
        if (const std::optional<Box> box = boxFor(bits)) {
            std::erase_if(candidates, [&](const AlgebraicNumber& each) { return !overlap(each.box(bits), *box); });
        }
    }
    return candidates.at(0);
}

const DensePolynomial& AlgebraicNumber::minimalPolynomial() const {
    return m_conjugates->polynomial;
}

std::optional<Rational> AlgebraicNumber::rational() const {
    const DensePolynomial& minimal = minimalPolynomial();
    return minimal.degree() == 1 ? std::optional(-minimal.coefficient(0) / minimal.coefficient(1)) : std::nullopt;
}

std::optional<ClosedForm> AlgebraicNumber::closedForm() const {
    return m_conjugates->forms.empty() ? std::nullopt : std::optional(m_conjugates->forms[m_index]);
}

bool AlgebraicNumber::isReal() const {
    for (long bits = leastBits;; bits *= 2) {
        if (const Interval& im = box(bits).im; im.low.sign() == im.high.sign()) {
            return im.low.isZero();
        }
    }
}

const Box& AlgebraicNumber::box(long bits) const {
    return m_conjugates->boxes(bits)[m_index];
}

Root AlgebraicNumber::rounded(int digits) const {
    for (long bits = digits * 10L / 3 + 18;; bits *= 2) {
        const std::vector<Box>& boxes = m_conjugates->boxes(bits);
        if (const auto root = roundedRoot(boxes[m_index], boxes, minimalPolynomial(), digits)) {
            return {root->re, root->im, 1, closedForm()};
        }
    }
}

bool AlgebraicNumber::operator==(const AlgebraicNumber& other) const {
    if (m_conjugates == other.m_conjugates) {
        return m_index == other.m_index;
    }
    return minimalPolynomial() == other.minimalPolynomial() &&
           among(allOf(m_conjugates), [&other](long bits) { return other.box(bits); }).m_index == m_index;
}

bool AlgebraicNumber::operator<(const AlgebraicNumber& other) const {
    for (long bits = leastBits; *this != other; bits *= 2) {
        if (const Interval own = box(bits).re; !overlap(own, other.box(bits).re)) {
            return own.low < other.box(bits).re.low;
        }
    }
    return false;
}

Rational numberBetween(const std::optional<AlgebraicNumber>& low, const std::optional<AlgebraicNumber>& high) {
    long bits = leastBits;
    while (low && high && low->box(bits).re.high >= high->box(bits).re.low) {
        bits *= 2;
    }
    const std::optional<Rational> from = low ? std::optional(low->box(bits).re.high) : std::nullopt;
    const std::optional<Rational> to = high ? std::optional(high->box(bits).re.low) : std::nullopt;
    for (Rational scale = 1;; scale = scale < 2 ? 2 : scale * std::max(scale / 10, Rational(5))) {
        Rational nearest;
        if (from && *from >= 0) {
            nearest = (floor(*from * scale) + 1) / scale;
        } else if (to && *to <= 0) {
            nearest = -(floor(-*to * scale) + 1) / scale;
        }
        if ((!from || *from < nearest) && (!to || nearest < *to)) {
            return nearest;
        }
    }
}

} // namespace polycalc
