#include "core/solving/exact_test.h"

#include "core/algebra/resultant.h"

#include <algorithm>

namespace polycalc::solving {
namespace {

// Names that no input can have.
Variable parameterName() {
    return Variable("\"t");
}

Variable valueName() {
    return Variable("\"z");
}

/// What is left of a polynomial in z once the highest power of z is taken out.
Polynomial withoutZeroRoots(const Polynomial& polynomial) {
    const Exponent lowest = polynomial.coefficientsIn(valueName()).back().first;
    return divide(polynomial, pow(Polynomial(valueName()), lowest)).quotient;
}

} // namespace

bool ExactTest::holds(const Condition& condition) {
    const auto partHolds = [this](const Condition& part) { return holds(part); };
    const bool isMet =
        condition.needsAll
            ? std::ranges::all_of(condition.relations,
                                  [this](std::size_t each) { return holds(m_statement.relations[each]); }) &&
                  std::ranges::all_of(condition.parts, partHolds)
            : std::ranges::any_of(condition.parts, partHolds);
    return isMet != condition.isNegated;
}

bool ExactTest::holds(const Relation& relation) {
    if (relation.kind == Kind::Equation || relation.kind == Kind::NotEqual) {
        return hasValue(relation) && isZero(relation.difference.numerator()) == (relation.kind == Kind::Equation);
    }
    const std::optional<int> sign = signOf(relation);
    return sign && holdsForSign(relation.kind, *sign);
}

std::optional<int> ExactTest::signOf(const Relation& relation) {
    const RationalFunction& value = relation.difference;
    return hasValue(relation) ? std::optional(signOf(value.numerator()) * signOf(value.denominator())) : std::nullopt;
}

bool ExactTest::hasValue(const Relation& relation) {
    return std::ranges::all_of(relation.radicals, [this](std::size_t each) { return hasValue(each); }) &&
           std::ranges::none_of(relation.divisors, [this](const Polynomial& each) { return isZero(each); });
}

bool ExactTest::hasValue(std::size_t radical) {
    const auto& [variable, radicand, index] = m_statement.radicals[radical];
    return hasValues(radicand.numerator()) && hasValues(radicand.denominator()) &&
           (index.value_or(1) % 2 == 1 || signOfRadicand(radical) >= 0);
}

bool ExactTest::hasValues(const Polynomial& polynomial) {
    for (std::size_t radical = 0; radical < m_statement.radicals.size(); ++radical) {
        if (polynomial.mentions(m_statement.radicals[radical].variable) && !hasValue(radical)) {
            return false;
        }
    }
    return true;
}

int ExactTest::signOfRadicand(std::size_t radical) {
    if (!m_radicandSigns.contains(radical)) {
        const RationalFunction& radicand = m_statement.radicals[radical].radicand;
        const int sign = signOf(radicand.numerator()) * signOf(radicand.denominator());
        m_radicandSigns.emplace(radical, sign);
    }
    return m_radicandSigns.at(radical);
}

std::optional<Box> ExactTest::boxOf(const Polynomial& polynomial, long bits) {
    std::map<Variable, Box> boxes;
    for (const auto& [variable, coordinate] : m_point.coordinates()) {
        if (polynomial.mentions(variable)) {
            boxes.emplace(variable, coordinate.box(bits));
        }
    }
    for (std::size_t radical = 0; radical < m_statement.radicals.size(); ++radical) {
        const auto& [variable, radicand, index] = m_statement.radicals[radical];
        if (!polynomial.mentions(variable)) {
            continue;
        }
        // The variable's size is the root of the size of its power; its sign is that of the denominator or the
        // radicand.
        const int sign = signOfRadicand(radical);
        const auto power = boxOf(index ? pow(Polynomial(variable), *index) - m_statement.radicals[radical].relation()
                                       : radicand.numerator(),
                                 bits);
        if (!power) {
            return std::nullopt;
        }
        const auto [low, high] = std::minmax({abs(power->re.low), abs(power->re.high)});
        const Interval size = rootOf({mayBeZero(*power) ? 0 : low, high}, index.value_or(1), bits);
        const bool isNegative = (sign < 0 && index) != (sign != 0 && signOf(radicand.denominator()) < 0);
        boxes.emplace(variable, Box{isNegative ? Interval{-size.high, -size.low} : size, {}});
    }
    return m_statement.field().boxOf(polynomial, bits, boxes);
}

/// The product over all values that the radicals and the generators could have. An absolute value has only its own.
Polynomial ExactTest::normOf(Polynomial polynomial, const std::function<Polynomial(const Polynomial&)>& simplified) {
    polynomial = simplified(polynomial);
    for (std::size_t position = m_statement.radicals.size(); position-- > 0;) {
        const Radical& radical = m_statement.radicals[position];
        if (!polynomial.mentions(radical.variable)) {
            continue;
        }
        polynomial = simplified(
            radical.index
                ? resultant(simplified(radical.relation()), polynomial, radical.variable)
                : polynomial.evaluate({{radical.variable, signOfRadicand(position) * radical.radicand.numerator()}}));
    }
    return simplified(m_statement.field().subfieldOf(polynomial).norm(polynomial));
}

bool ExactTest::isZero(const Polynomial& polynomial) {
    std::optional<Polynomial> others;
    for (long bits = leastBits; !polynomial.isConstant(); bits *= 2) {
        const std::optional<Box> box = boxOf(polynomial, bits);
        if (box && !mayBeZero(*box)) {
            return false;
        }
        if (!others) {
            others = withoutZeroRoots(normOf(Polynomial(valueName()) - polynomial, [this](const Polynomial& each) {
                return m_statement.field().reduced(m_point.inParameter(each, parameterName()));
            }));
        }
        const auto there =
            box ? NumberField().boxOf(*others, bits,
                                      {{valueName(), *box}, {parameterName(), m_point.parameter().box(bits)}})
                : std::nullopt;
        if (there && !mayBeZero(*there)) {
            return true;
        }
    }
    return polynomial.isZero();
}

int ExactTest::signOf(const Polynomial& polynomial) {
    if (polynomial.isConstant() || isZero(polynomial)) {
        return polynomial.isConstant() ? polynomial.content().sign() : 0;
    }
    for (long bits = leastBits;; bits *= 2) {
        if (const auto box = boxOf(polynomial, bits); box && box->re.low.sign() * box->re.high.sign() > 0) {
            return box->re.low.sign();
        }
    }
}

Polynomial ExactTest::boundaryOf(const Polynomial& polynomial) {
    const auto reduced = [this](const Polynomial& each) { return m_statement.field().reduced(each); };
    // Where some choice of the roots makes it 0 throughout, only the other choices count.
    const Polynomial norm = normOf(polynomial, reduced);
    return norm.isZero()
               ? normOf(Polynomial(valueName()) - polynomial, reduced).coefficientsIn(valueName()).back().second
               : norm;
}

} // namespace polycalc::solving
