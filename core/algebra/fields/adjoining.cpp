// How a number field grows.

#include "core/algebra/backend/flint.h"
#include "core/algebra/fields/local_images.h"
#include "core/algebra/fields/number_field.h"
#include "core/algebra/integer_factors.h"

#include <algorithm>
#include <numeric>
#include <utility>

namespace polycalc {

using Form = Generator::Form;

namespace {

constexpr std::size_t maxKnown = 200;

/// The minimal polynomial of cos(2π/n).
Polynomial cosinePolynomial(Exponent n, const Variable& variable) {
    backend::IntegerPolynomial ofDouble;
    fmpz_poly_cos_minpoly(ofDouble, static_cast<ulong>(n));
    backend::Dense dense;
    fmpq_poly_set_fmpz_poly(dense, ofDouble);
    const Polynomial polynomial =
        DensePolynomial(std::move(dense)).in(variable).evaluate({{variable, 2 * Polynomial(variable)}});
    return polynomial / polynomial.leadingCoefficient();
}

} // namespace

Radical operator*(const Radical& left, const Radical& right) {
    const Exponent index = std::lcm(left.index, right.index);
    return {pow(left.radicand, index / left.index) * pow(right.radicand, index / right.index), index};
}

/// For a generator whose relation is irreducible.
Polynomial NumberField::append(Generator generator) {
    generator.degree = generator.relation.degree(generator.variable);
    if (degree() * generator.degree > m_highestDegree) {
        failPast(Limit::FieldDegree);
    }
    return Polynomial(m_generators.emplace_back(std::move(generator)).variable);
}

/// For a real generator, with a squarefree relation in the unknown y. That is factored over ever larger subfields,
/// until its degree is the least that it can be.
Polynomial NumberField::adjoin(Generator generator, Exponent leastDegree) {
    const Variable y("y");
    generator.variable = generatorNumbered(m_generators.size());
    if (degree() * leastDegree > m_highestDegree) {
        failPast(Limit::FieldDegree);
    }
    NumberField withValue = *this;
    withValue.m_generators.push_back(generator);
    const auto inGenerator = [&](const Polynomial& each) {
        return each.evaluate({{y, Polynomial(generator.variable)}});
    };

    Polynomial relation = generator.relation;
    Exponent degreeTried = 0;
    for (std::size_t count = 0; count <= m_generators.size() && relation.degree(y) > leastDegree; ++count) {
        const NumberField field = subfield([&](const Generator& each) {
            const bool isEarly = &each < m_generators.data() + count;
            return (isEarly && each.form != Form::ImaginaryUnit) || generator.relation.mentions(each.variable);
        });
        if (std::exchange(degreeTried, field.degree()) == field.degree()) {
            continue;
        }
        // Exactly one factor is 0 at the value, so enough bits rule out the others.
        std::vector<PolynomialPower> factors = field.factor(relation).factors;
        for (long bits = 64; factors.size() > 1; bits *= 2) {
            std::erase_if(factors, [&](const PolynomialPower& each) {
                const auto box = withValue.boxOf(inGenerator(each.base), bits);
                return box && !mayBeZero(*box);
            });
        }
        relation = monic(factors.front().base);
    }
    if (relation.degree(y) == 1) {
        return Polynomial(y) - relation;
    }
    generator.relation = inGenerator(relation);
    return append(std::move(generator));
}

/// By Abel's theorem, a root of prime index either lies in the field, or has that degree over it.
Polynomial NumberField::adjoinRoot(Generator generator, const Polynomial& power, Exponent prime) {
    // Real radicals are linearly independent unless their ratio is rational, as Besicovitch and Mordell showed.
    const auto isPlain = [](const Generator& each) { return each.form <= Form::Radical; };
    const bool isNew =
        (isPlain(generator) && std::ranges::all_of(m_generators, isPlain)) || local::hasNoRoot(power, prime, *this);
    generator.relation = pow(Polynomial::variable("y"), prime) - power;
    return adjoin(std::move(generator), isNew ? prime : 1);
}

Polynomial NumberField::imaginaryUnit() {
    if (const auto unit = std::ranges::find(m_generators, Form::ImaginaryUnit, &Generator::form);
        unit != m_generators.end()) {
        return Polynomial(unit->variable);
    }
    const Variable i = generatorNumbered(m_generators.size());
    return append({.form = Form::ImaginaryUnit, .variable = i, .relation = pow(Polynomial(i), 2) + 1});
}

std::optional<Radical> NumberField::asRadical(const Polynomial& scalar) const {
    Radical product{scalar.content()};
    for (const Generator& each : m_generators) {
        if (scalar.mentions(each.variable) && each.form != Form::Radical) {
            return std::nullopt;
        }
        if (scalar.mentions(each.variable)) {
            product = product * Radical{pow(each.radicand.content(), scalar.degree(each.variable)), each.index};
        }
    }
    return scalar.termCount() == 1 ? std::optional(product) : std::nullopt;
}

/// Tries every product of the first generators. No number has to be factored for that.
std::optional<Polynomial> NumberField::multipleOfKnownRadical(const Radical& radical,
                                                              std::size_t generatorCount) const {
    if (generatorCount == 0) {
        return exactRoot(radical.radicand, radical.index);
    }
    const Generator& last = m_generators[generatorCount - 1];
    Radical rest = radical;
    for (Exponent exponent = 0; exponent < (last.form == Form::Radical ? last.degree : 1); ++exponent) {
        rest = exponent == 0 ? rest : rest * Radical{1 / last.radicand.content(), last.index};
        if (const auto multiple = multipleOfKnownRadical(rest, generatorCount - 1)) {
            return *multiple * pow(Polynomial(last.variable), exponent);
        }
    }
    return std::nullopt;
}

Polynomial NumberField::valueOf(const Radical& radical) {
    if (const auto rational = exactRoot(radical.radicand, radical.index)) {
        return *rational;
    }
    if (radical.index > m_highestDegree) {
        failPast(Limit::FieldDegree);
    }
    const auto [outside, inside, index] = simplifyRadical(radical.radicand, radical.index);
    if (const auto known = multipleOfKnownRadical({inside, index}, m_generators.size())) {
        return outside * *known;
    }
    const Exponent prime = primesOf(index).back();
    const Polynomial lower = valueOf({inside, index / prime});
    // With that adjoined, it may be a product of known ones: ⁶√72 is √2 · ∛3.
    const auto known = multipleOfKnownRadical({inside, index}, m_generators.size());
    return outside * (known ? *known : adjoinRoot({Form::Radical, inside, index}, lower, prime));
}

/// √(u + v√c) = s + v√c / 2s, where 2s² = u + √(u² − v²c). That helps if the last root needs only earlier generators.
std::optional<Polynomial> NumberField::denestedSquareRoot(const Polynomial& positive) {
    if (const auto radical = asRadical(positive)) {
        return valueOf({radical->radicand, 2 * radical->index});
    }
    const Generator top = subfieldOf(positive).m_generators.back();
    const Polynomial u = positive.evaluate({{top.variable, 0}});
    const Polynomial rest = positive - u;
    if (top.degree != 2 || top.radicand.isZero() || sign(u) <= 0) {
        return std::nullopt;
    }
    const Polynomial difference = reduced(u * u - rest * rest);
    NumberField trial = *this;
    const auto n = sign(difference) > 0 ? trial.denestedSquareRoot(difference) : std::nullopt;
    const auto firstLater = std::ranges::find(trial.m_generators, top.variable, &Generator::variable);
    if (!n || std::any_of(firstLater, trial.m_generators.end(),
                          [&n](const Generator& later) { return n->mentions(later.variable); })) {
        return std::nullopt;
    }
    const auto s = denestedSquareRoot((u + *n) / 2);
    return s ? std::optional(*s + reduced(rest * inverse(2 * *s))) : std::nullopt;
}

Polynomial NumberField::primeRoot(const Polynomial& positive, Exponent prime) {
    if (const auto denested = prime == 2 ? denestedSquareRoot(positive) : std::nullopt) {
        return *denested;
    }
    // √(4 + 3√2) is ∜2 · √(3 + 2√2).
    if (const Generator top = subfieldOf(positive).m_generators.back(); prime == 2 && top.form == Form::Radical) {
        const Polynomial factor(top.variable);
        if (const auto denested = denestedSquareRoot(reduced(positive * inverse(factor)))) {
            return reduced(*denested * root(factor, 2));
        }
    }
    const SimpleRadical number = simplifyRadical(abs(positive.content()), prime);
    const Polynomial radicand = positive / pow(number.outside, prime);
    return number.outside * adjoinRoot({Form::NestedRoot, radicand, prime}, radicand, prime);
}

/// With a real and an imaginary part, so that i stays the only generator that is not real.
Polynomial NumberField::complexSquareRoot(const Polynomial& scalar) {
    const Polynomial size = root(reduced(scalar * conjugate(scalar)), 2);
    const Polynomial re = root((size + realPart(scalar)) / 2, 2);
    return re + reduced((scalar - realPart(scalar)) * inverse(2 * re));
}

Polynomial NumberField::root(const Polynomial& scalar, Exponent index) {
    for (const auto& [radicand, knownIndex, value] : m_knownRoots) {
        if (knownIndex == index && radicand == scalar) {
            return value;
        }
    }
    Polynomial value = newRoot(scalar, index);
    if (!value.isConstant() && m_knownRoots.size() < maxKnown) {
        m_knownRoots.emplace_back(scalar, index, value);
    }
    return value;
}

Polynomial NumberField::newRoot(const Polynomial& scalar, Exponent index) {
    if (index == 1 || scalar.isZero()) {
        return scalar;
    }
    if (!isReal(scalar)) {
        if (index % 2 == 1) {
            fail(ErrorCode::NotApplicable,
                 Message("odd-complex-root", "Of a number that is not real, PolyCalc takes only square roots."));
        }
        return root(complexSquareRoot(scalar), index / 2);
    }
    if (sign(scalar) < 0) {
        const Polynomial size = root(-scalar, index);
        if (index % 2 == 1) {
            return -size;
        }
        const Polynomial re = cosine(Rational(1, index));
        const Polynomial im = sine(Rational(1, index));
        return reduced(size * (re + im * imaginaryUnit()));
    }
    if (index > m_highestDegree && !scalar.isConstant()) {
        failPast(Limit::FieldDegree);
    }
    if (const auto radical = asRadical(scalar)) {
        return valueOf({radical->radicand, radical->index * index});
    }
    const Exponent prime = primesOf(index).front();
    return root(primeRoot(scalar, prime), index / prime);
}

/// By Chebyshev's recurrence, where the angle is a multiple of a generator's, but for whole multiples of π.
std::optional<Polynomial> NumberField::cosineOfMultiple(const Rational& turn) const {
    for (const Generator& each : m_generators) {
        if (each.turn.isZero() || !(each.turn.denominator() / turn.denominator()).isInteger()) {
            continue;
        }
        const Polynomial once(each.variable);
        Polynomial previous = 1;
        Polynomial current = once;
        for (Rational angle = each.turn;; angle += each.turn) {
            for (const Rational& gap : {angle - turn, angle + turn}) {
                if (gap.isInteger()) {
                    return (gap / 2).isInteger() ? current : -current;
                }
            }
            previous = std::exchange(current, reduced(2 * once * current - previous));
        }
    }
    return std::nullopt;
}

Polynomial NumberField::cosineIn(Form form, const Rational& turn) {
    const auto known = m_knownCosines.find(turn);
    return known != m_knownCosines.end() ? known->second
                                         : m_knownCosines.emplace(turn, newCosine(form, turn)).first->second;
}

Polynomial NumberField::newCosine(Form form, const Rational& turn) {
    const Rational half(1, 2);
    if (turn.sign() < 0 || turn >= 2) {
        return cosineIn(form, turn - 2 * floor(turn / 2));
    }
    if (turn > half) {
        return -cosineIn(form, abs(1 - turn));
    }
    const Rational n = (turn / 2).denominator();
    if (n == 1 || n == 4) {
        return n == 1 ? 1 : 0;
    }
    if (n == 6) {
        return half;
    }
    if (n == 5 || n == 10) {
        return (root(5, 2) + (n == 5 ? -1 : 1)) / 4;
    }
    const auto squared = [](const Polynomial& ofDouble) { return (1 + ofDouble) / 2; };
    if (n == 8 || n == 12 || n == 16 || n == 20 || n == 24) {
        return root(squared(cosine(2 * turn)), 2);
    }
    if (const auto known = cosineOfMultiple(turn)) {
        return *known;
    }
    if (const auto ofDouble = cosineOfMultiple(2 * turn)) {
        return adjoinRoot({.form = form, .turn = turn}, squared(*ofDouble), 2);
    }
    constexpr Exponent largestRatio = 10; // of n to the degree of its cosine, nearly
    if (n >= largestRatio * m_highestDegree) {
        failPast(Limit::FieldDegree);
    }
    const Exponent order = n.toInteger().value_or(1);
    const Exponent leastDegree = local::leastDegreeOfCosine(order, *this);
    if (degree() * leastDegree > m_highestDegree) {
        failPast(Limit::FieldDegree);
    }
    return adjoin({.form = form, .turn = turn, .relation = cosinePolynomial(order, Variable("y"))}, leastDegree);
}

} // namespace polycalc
