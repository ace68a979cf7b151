#include "core/steps/worth.h"

#include "core/algebra/factor.h"
#include "core/algebra/resultant.h"

#include <ranges>

namespace polycalc::steps {
namespace {

class Appraiser {
public:
    explicit Appraiser(bool takesIrrationals) : m_takesIrrationals(takesIrrationals) {}

    RationalFunction of(Node node) {
        switch (node.kind()) {
        case Kind::Number:
            return Polynomial(Rational::fromDecimal(node.text()));
        case Kind::Variable:
            return Polynomial::variable(node.text());
        case Kind::Sum:
            return fold(node, std::plus());
        case Kind::Product:
        case Kind::Times:
            return fold(node, std::multiplies());
        case Kind::Equation:
            return fold(node, std::minus());
        case Kind::Quotient:
        case Kind::Divided:
            return fold(node, [this](const RationalFunction& above, const RationalFunction& below) {
                m_divisors *= below.numerator();
                return above / below;
            });
        case Kind::Negative:
            return -of(node[0]);
        case Kind::PlusMinus:
            return newUnknown(2, Polynomial(1)) * of(node[0]);
        case Kind::ImaginaryUnit:
            return newUnknown(2, Polynomial(-1));
        case Kind::Power:
            return power(of(node[0]), of(node[1]));
        case Kind::Root:
            return power(of(node[0]), Polynomial(1 / Rational::fromDecimal(node[1].text())));
        case Kind::Derivative:
            return of(node[0]).derivative(Variable(node[1].text()));
        case Kind::Integral:
            return integral(of(node[0]), Variable(node[1].text()));
        default:
            throw NoWorking();
        }
    }

    /// An inner root is made before the outer one, so it must go after it.
    Polynomial withoutUnknowns(Polynomial polynomial) const {
        for (const auto& [unknown, relation] : m_unknowns | std::views::reverse) {
            if (polynomial.mentions(unknown)) {
                polynomial = modest(resultant(polynomial, relation, unknown)).numerator();
            }
        }
        return polynomial;
    }

    const Polynomial& divisors() const { return m_divisors; }

private:
    static RationalFunction modest(RationalFunction value) {
        constexpr std::size_t mostTerms = 500;
        constexpr Exponent highestDegree = 10'000;
        for (const Polynomial* half : {&value.numerator(), &value.denominator()}) {
            if (half->termCount() > mostTerms || (half->termCount() > 2 && half->wideDegree() > highestDegree)) {
                throw NoWorking();
            }
        }
        return value;
    }

    template <typename Combine>
    RationalFunction fold(Node node, Combine combine) {
        RationalFunction value = of(node[0]);
        for (std::size_t index = 1; index < node.size(); ++index) {
            value = modest(combine(value, of(node[index])));
        }
        return value;
    }

    RationalFunction power(const RationalFunction& base, const RationalFunction& exponentValue) {
        const Rational exponent = exponentValue.numerator().content();
        const auto times = exponent.numerator().toInteger();
        const auto index = exponent.denominator().toInteger();
        if (!exponentValue.isConstant() || !times || !index) {
            throw NoWorking();
        }
        if (*times < 0) {
            m_divisors *= base.numerator();
        }
        const auto root = base.isConstant() ? exactRoot(base.numerator().content(), *index) : std::nullopt;
        if (*index == 1 || root) {
            return raised(root ? Polynomial(*root) : base, *times);
        }
        return raised(newUnknown(*index, base), *times);
    }

    /// By squaring, so that it gives up before the work grows.
    static RationalFunction raised(const RationalFunction& base, Exponent exponent) {
        constexpr double mostDigits = 5000;
        if (exponent >= -1 && exponent <= 1) {
            return pow(base, exponent);
        }
        const RationalFunction half = raised(base, exponent / 2);
        if (half.numerator().leadingCoefficient().digitCount() > mostDigits) {
            throw NoWorking();
        }
        return modest(modest(half * half) * pow(base, exponent % 2));
    }

    /// A letter that no input can have, whose power is `value`.
    RationalFunction newUnknown(Exponent index, const RationalFunction& value) {
        constexpr std::size_t mostUnknowns = 6;
        constexpr Exponent highestIndex = 12;
        if (!m_takesIrrationals || m_unknowns.size() == mostUnknowns || index > highestIndex) {
            throw NoWorking();
        }
        const Variable unknown('"' + std::to_string(m_unknowns.size()));
        m_unknowns.emplace_back(unknown, pow(Polynomial(unknown), index) * value.denominator() - value.numerator());
        return Polynomial(unknown);
    }

    static RationalFunction integral(const RationalFunction& integrand, const Variable& variable) {
        if (integrand.denominator().mentions(variable)) {
            throw NoWorking();
        }
        return {integrand.numerator().integral(variable), integrand.denominator()};
    }

    bool m_takesIrrationals;
    std::vector<std::pair<Variable, Polynomial>> m_unknowns;
    Polynomial m_divisors = 1;
};

} // namespace

RationalFunction worthOf(const Expression& expression) {
    return Appraiser(false).of(expression.root());
}

Polynomial polynomialOf(const Expression& expression) {
    const RationalFunction value = worthOf(expression);
    if (!value.isPolynomial()) {
        throw NoWorking();
    }
    return value.numerator();
}

Rational numberOf(const Expression& expression) {
    const RationalFunction value = worthOf(expression);
    if (!value.isConstant()) {
        throw NoWorking();
    }
    return value.numerator().content();
}

Polynomial normOf(const Expression& expression) {
    Appraiser appraiser(true);
    return appraiser.withoutUnknowns(appraiser.of(expression.root()).numerator());
}

Polynomial divisorsOf(const Expression& expression) {
    Appraiser appraiser(true);
    appraiser.of(expression.root());
    return appraiser.withoutUnknowns(appraiser.divisors());
}

Polynomial withSimpleZeros(const Polynomial& polynomial) {
    Polynomial product = polynomial.isZero() ? 0 : 1;
    for (const PolynomialPower& each : factorSquarefree(polynomial).factors) {
        product *= each.base;
    }
    return product;
}

} // namespace polycalc::steps
