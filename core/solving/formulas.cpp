#include "core/solving/formulas.h"

#include "core/algebra/factor.h"
#include "core/algebra/fields/generators.h"
#include "core/algebra/resultant.h"
#include "core/presentation/closed_forms.h"
#include "core/presentation/values.h"
#include "core/solving/solution_set.h"

#include <algorithm>
#include <numeric>

namespace polycalc::solving {
namespace {

[[noreturn]] void failNoFormula(const Variable& unknown) {
    fail(ErrorCode::NotApplicable,
         Message("no-general-formula", "PolyCalc has no formula for %1 here. Put in numbers for the other letters.")
             .with(displayText(unknown)));
}

class FormulaSolver {
public:
    explicit FormulaSolver(const Statement& statement)
        : m_statement(statement), m_field(statement.field()), m_x(statement.unknowns.front()) {}

    SolutionSet run(const Relation& equation) {
        Polynomial polynomial = withoutRadical(equation);
        for (const Polynomial& divisor : equation.divisors) {
            polynomial = m_field.withoutFactorsOf(polynomial, divisor);
        }
        if (polynomial.isZero()) {
            failNoFormula(m_x);
        }
        m_set.requireNonzero(polynomial.coefficientsIn(m_x).front().second, m_statement);
        for (const auto& [base, exponent] : m_field.subfieldOf(polynomial).factor(polynomial).factors) {
            if (base.mentions(m_x)) {
                addRootsOf(base.coefficientsIn(m_x).front().second.content() < 0 ? -base : base);
                excludeZerosOf(equation.divisors, base);
            }
        }
        return m_set;
    }

private:
    Expression shown(const RationalFunction& value) const { return m_statement.shown(value); }

    /// One radical, whose value the other letters give, is undone by a power.
    Polynomial withoutRadical(const Relation& equation) {
        const Polynomial& numerator = equation.difference.numerator();
        if (equation.radicals.empty()) {
            return numerator;
        }
        const auto& [variable, radicand, index] = m_statement.radicals[equation.radicals.front()];
        if (m_statement.radicals.size() > 1 || numerator.degree(variable) != 1) {
            failNoFormula(m_x);
        }
        const Polynomial slope = numerator.derivative(variable);
        m_root = m_field.fraction(slope * Polynomial(variable) - numerator, slope);
        const RationalFunction value = m_field.ratio(m_root, radicand.denominator());
        if (value.numerator().mentions(m_x) || value.denominator().mentions(m_x)) {
            failNoFormula(m_x);
        }
        m_set.requireNonzero(value.denominator(), m_statement);
        if (index.value_or(2) % 2 == 0 && isScalar(value) && m_field.sign(value.numerator()) < 0) {
            return 1;
        }
        if (index.value_or(2) % 2 == 0 && !isScalar(value)) {
            requireNotNegative(value);
        }
        const RationalFunction power = index ? radicand - pow(value, *index) : pow(radicand, 2) - pow(value, 2);
        return m_field.inLowestTerms(power).numerator();
    }

    void requireNotNegative(const RationalFunction& value) {
        // π is a letter here, but a positive one.
        const Polynomial pi = Polynomial::variable("π");
        const Polynomial above = withoutFactorsOf(value.numerator(), pi);
        const Polynomial below = withoutFactorsOf(value.denominator(), pi);
        m_set.conditions.push_back(
            relation(Kind::GreaterOrEqual, shown({above / abs(above.content()), below}), Expression()));
    }

    void excludeZerosOf(const std::vector<Polynomial>& divisors, const Polynomial& irreducible) {
        for (const Polynomial& typed : divisors) {
            const Polynomial divisor =
                m_statement.radicals.empty()
                    ? typed
                    : m_field.substitute(typed, {{m_statement.radicals.front().variable, m_root}}).numerator();
            m_set.requireNonzero(
                divisor.mentions(m_x) ? m_field.reduced(resultant(irreducible, divisor, m_x)) : divisor, m_statement);
        }
    }

    void addRootsOf(const Polynomial& irreducible) {
        const auto powers = irreducible.coefficientsIn(m_x);
        const auto& [degree, leading] = powers.front();
        if (degree == 1) {
            m_set.points.push_back(
                {valueOf(m_field.fraction(leading * Polynomial(m_x) - irreducible, leading), m_statement)});
            return;
        }
        if (!hasGenerators(irreducible) && irreducible.variables().size() == 1) {
            for (const AlgebraicNumber& root : AlgebraicNumber::rootsOf(irreducible)) {
                m_set.points.push_back({{root}});
            }
            return;
        }
        const bool hasSecondTerm = powers.size() > 1 && powers[1].first == degree - 1;
        const RationalFunction centre = m_field.fraction(hasSecondTerm ? -powers[1].second : 0, degree * leading);
        if (degree == 2 && (isScalar(leading) || !isScalar(centre))) {
            for (const Expression& root : rootsOfQuadratic(quadraticOf(irreducible, m_x))) {
                m_set.points.push_back({{.form = root}});
            }
            return;
        }
        addRootsRound(centre, irreducible);
    }

    Expressions rootsOfQuadratic(const Quadratic& quadratic) const {
        return quadraticFormula(quadratic, m_field, [this](const RationalFunction& each) { return shown(each); });
    }

    /// For what is linear or quadratic in a power of x − centre.
    void addRootsRound(const RationalFunction& centre, const Polynomial& irreducible) {
        const auto powers =
            m_field.substitute(irreducible, {{m_x, centre + Polynomial(m_x)}}).numerator().coefficientsIn(m_x);
        Exponent index = 0;
        for (const auto& [exponent, coefficient] : powers) {
            index = std::gcd(index, exponent);
        }
        constexpr Exponent highestIndex = 1000;
        if (powers.front().first > 2 * index || index > highestIndex) {
            failNoFormula(m_x);
        }
        const Expressions radicands = powers.size() == 2
                                          ? Expressions{shown(m_field.fraction(-powers[1].second, powers[0].second))}
                                          : rootsOfQuadratic({powers[0].second, powers[1].second, powers[2].second});
        index = powers.size() == 2 ? powers.front().first : index;
        ClosedFormPresenter presenter;
        for (const Expression& radicand : radicands) {
            for (const Root& unit : rootsOf(pow(Polynomial(m_x), index) - 1, 1)) {
                const Expression factor = unit.exact ? presenter.expressionOf(*unit.exact) : Expression();
                m_set.points.push_back(
                    {{.form = sumOf({shown(centre), productOf({factor, radicalOf(radicand, index)})}),
                      .mayBeReal = unit.im.digits == "0"}});
            }
        }
    }

    const Statement& m_statement;
    const NumberField& m_field;
    Variable m_x;
    /// The value of the radical's variable.
    RationalFunction m_root;
    SolutionSet m_set;
};

} // namespace

Expression asFormula(const RationalFunction& value, const std::function<Expression(const RationalFunction&)>& shown) {
    const auto withPositiveFirst = [&shown](const Polynomial& polynomial) -> std::optional<Expression> {
        Expressions terms = partsIf(Kind::Sum, shown(polynomial));
        const auto positive =
            std::ranges::find_if(terms, [](const Expression& each) { return !is(each, Kind::Negative); });
        if (positive == terms.end()) {
            return std::nullopt;
        }
        std::rotate(terms.begin(), positive, positive + 1);
        return joined(Kind::Sum, terms);
    };
    const Rational scale = value.numerator().content().denominator();
    const Polynomial above = scale * value.numerator();
    const Polynomial below = scale * value.denominator();
    if (const auto numerator = isScalar(value) ? std::nullopt : withPositiveFirst(above)) {
        return quotientOf(*numerator, shown(below));
    }
    if (isScalar(value) || below == 1) {
        return shown(value);
    }
    const auto turned = withPositiveFirst(-below);
    return turned ? quotientOf(shown(-above), *turned) : negated(quotientOf(shown(-above), shown(below)));
}

Expressions quadraticFormula(const Quadratic& quadratic, const Field& field,
                             const std::function<Expression(const RationalFunction&)>& shown) {
    const auto& [a, b, c] = quadratic;
    if (hasGenerators(a) || hasGenerators(b) || hasGenerators(c)) {
        const Expression root = radicalOf(shown(field.reduced(b * b - 4 * a * c)));
        return {quotientOf(sumOf({shown(-b), negated(root)}), shown(2 * a)),
                quotientOf(sumOf({shown(-b), root}), shown(2 * a))};
    }
    const Factorization discriminant = factorSquarefree(b * b - 4 * a * c);
    const SimpleRadical number = simplifyRadical(abs(discriminant.constant), 2);
    Polynomial outside = number.outside;
    Polynomial inside = number.inside * discriminant.constant.sign();
    for (const auto& [base, exponent] : discriminant.factors) {
        outside *= pow(base, exponent / 2);
        inside *= pow(base, exponent % 2);
    }
    const Polynomial common = gcd(gcd(b, outside), 2 * a);
    const auto reduced = [&](const Polynomial& each) { return shown(divide(each, common).quotient); };
    Expression radicand = shown(inside);
    if (inside.isConstant() && inside.content() < 0) {
        radicand = shown(-inside);
    } else if (inside.termCount() == 2 && inside.coefficient(0) < 0 && inside.coefficient(1) > 0) {
        radicand = sumOf({shown(inside.rest()), shown(inside.leadingTerm())}); // b² - 4ac
    }
    const Expression unit =
        inside.isConstant() && inside.content() < 0 ? Expression(Kind::ImaginaryUnit, "") : numberExpression("1");
    const Expression root = productOf({reduced(outside), unit, radicalOf(radicand)});
    return {quotientOf(sumOf({reduced(-b), negated(root)}), reduced(2 * a)),
            quotientOf(sumOf({reduced(-b), root}), reduced(2 * a))};
}

SolutionSet solveFormula(const Relation& equation, const Statement& statement) {
    return FormulaSolver(statement).run(equation);
}

} // namespace polycalc::solving
