#include "core/solving/statement.h"

#include "core/algebra/fields/generators.h"
#include "core/base/limits.h"

#include <algorithm>
#include <set>
#include <utility>

namespace polycalc::solving {
namespace {

void requireReal(const RationalFunction& value, const NumberField& field) {
    if (!field.isReal(value.numerator()) || !field.isReal(value.denominator())) {
        fail(ErrorCode::NotApplicable,
             Message("needs-real", "An inequality, and a root or an absolute value of an unknown, need real numbers."));
    }
}

/// Gives a variable of its own to each root and absolute value that is no number.
class RadicalVariables : public Domain {
public:
    explicit RadicalVariables(Statement& statement) : m_statement(statement), m_numbers(*statement.numbers) {}

    const Field& field() const override { return m_numbers.field(); }
    RationalFunction symbol(Kind kind) override { return m_numbers.symbol(kind); }
    RationalFunction trigonometric(Kind kind, const Rational& turn) override {
        return m_numbers.trigonometric(kind, turn);
    }

    RationalFunction root(const RationalFunction& radicand, const Rational& index) override {
        if (isScalar(radicand) || index.isZero() || index > limits::exponent) {
            return m_numbers.root(isScalar(radicand) ? radicand : RationalFunction(), index);
        }
        return index == 1 ? radicand : adjoin(radicand, index.toInteger());
    }

    RationalFunction absolute(const RationalFunction& value) override {
        return isScalar(value) ? m_numbers.absolute(value) : adjoin(value, std::nullopt);
    }

    std::vector<std::size_t> used;

private:
    bool hasUnknown(const RationalFunction& value) const {
        const auto occurs = [&value](const Variable& each) {
            return value.numerator().mentions(each) || value.denominator().mentions(each);
        };
        return std::ranges::any_of(m_statement.unknowns, occurs) ||
               std::ranges::any_of(m_statement.radicals, occurs, &Radical::variable);
    }

    RationalFunction adjoin(const RationalFunction& radicand, std::optional<Exponent> index) {
        if (!hasUnknown(radicand)) {
            return constantFor(
                index ? Expression(Kind::Root, {m_statement.shown(radicand), numberExpression(std::to_string(*index))})
                      : unary(Kind::Absolute, m_statement.shown(radicand)));
        }
        requireReal(radicand, m_numbers.field());
        std::vector<Radical>& radicals = m_statement.radicals;
        const auto known = std::ranges::find_if(
            radicals, [&](const Radical& each) { return each.radicand == radicand && each.index == index; });
        const std::size_t position = used.emplace_back(known - radicals.begin());
        if (known == radicals.end()) {
            radicals.push_back({Variable("\"r" + std::to_string(position)), radicand, index}); // no input has this name
        }
        return {Polynomial(radicals[position].variable), radicand.denominator()};
    }

    Polynomial constantFor(const Expression& form) {
        auto& constants = m_statement.constantRadicals;
        const auto known =
            std::ranges::find_if(constants, [&form](const auto& each) { return isSame(each.second, form); });
        return Polynomial(
            known != constants.end()
                ? known->first
                : constants.emplace(Variable("\"c" + std::to_string(constants.size())), form).first->first);
    }

    Statement& m_statement;
    Radicals& m_numbers;
};

void addRelation(Kind kind, Node left, Node right, Statement& statement, const Environment& outer) {
    RadicalVariables domain(statement);
    Relation relation{kind, {}, {}, {}};
    const Environment environment{domain,     relation.divisors, outer.hasBudget,
                                  outer.call, outer.note,        outer.callInExponent};
    const auto before = std::ssize(outer.divisors);
    const RationalFunction value = evaluate(left, environment);
    relation.difference = statement.field().inLowestTerms(value - evaluate(right, environment));
    // A call reports what it divides by to the outer environment.
    relation.divisors.insert(relation.divisors.end(), outer.divisors.begin() + before, outer.divisors.end());
    relation.radicals = std::move(domain.used);
    if (kind != Kind::Equation && kind != Kind::NotEqual) {
        requireReal(relation.difference, statement.field());
    }
    statement.relations.push_back(std::move(relation));
}

Condition conditionOf(Node node, Statement& statement, const Environment& environment) {
    Condition condition{.needsAll = !node.is(Kind::Alternatives)};
    if (isConnective(node.kind())) {
        for (const Node each : node) {
            condition.parts.push_back(conditionOf(each, statement, environment));
        }
    } else if (contains(node, Kind::PlusMinus)) {
        const Expression both(Kind::Alternatives,
                              {withSign(Expression(node), true), withSign(Expression(node), false)});
        return conditionOf(both.root(), statement, environment);
    } else if (!isRelation(node.kind())) {
        condition.relations.push_back(statement.relations.size());
        addRelation(Kind::Equation, node, Expression().root(), statement, environment);
    }
    for (Node link = node; isRelation(link.kind()); link = link[1]) {
        condition.relations.push_back(statement.relations.size());
        withSpanOf(link, [&] {
            addRelation(link.kind(), link[0], isRelation(link[1].kind()) ? link[1][0] : link[1], statement,
                        environment);
        });
    }
    return condition;
}

using Cases = std::vector<std::vector<Relation>>;

Cases casesOf(const Condition& condition, const std::vector<Relation>& relations) {
    Cases cases(condition.needsAll ? 1 : 0);
    for (const std::size_t position : condition.relations) {
        cases.front().push_back(relations[position]);
    }
    for (const Condition& part : condition.parts) {
        const Cases own = casesOf(part, relations);
        if ((condition.needsAll ? cases.size() * own.size() : cases.size() + own.size()) > limits::solutions) {
            failPast(Limit::Solutions);
        }
        if (!condition.needsAll) {
            cases.insert(cases.end(), own.begin(), own.end());
            continue;
        }
        const Cases earlier = std::exchange(cases, {});
        for (const std::vector<Relation>& first : earlier) {
            for (const std::vector<Relation>& second : own) {
                std::ranges::copy(second, std::back_inserter(cases.emplace_back(first)));
            }
        }
    }
    return cases;
}

} // namespace

Expression withSign(const Expression& expression, bool isUpper) {
    return rewritten(expression, [isUpper](const Expression& each) -> std::optional<Expression> {
        if (!is(each, Kind::PlusMinus)) {
            return std::nullopt;
        }
        const Expression size = withSign(part(each, 0), isUpper);
        return isUpper ? size : unary(Kind::Negative, size);
    });
}

Polynomial Radical::relation() const {
    const Polynomial& above = radicand.numerator();
    return pow(Polynomial(variable), index.value_or(2)) -
           above * (index ? pow(radicand.denominator(), *index - 1) : above);
}

void Statement::add(Node statement, const Environment& environment) {
    condition.parts.push_back(conditionOf(statement, *this, environment));
}

void Statement::exclude(Node statement, const Environment& environment) {
    condition.parts.push_back({.parts = {conditionOf(statement, *this, environment)}, .isNegated = true});
}

bool Statement::hasConstants() const {
    std::set<Variable> own(unknowns.begin(), unknowns.end());
    std::ranges::transform(radicals, std::inserter(own, own.end()), &Radical::variable);
    const auto inPolynomial = [&own](const Polynomial& polynomial) {
        return std::ranges::any_of(polynomial.variables(),
                                   [&own](const Variable& each) { return !own.contains(each) && !isGenerator(each); });
    };
    const auto inFunction = [&](const RationalFunction& value) {
        return inPolynomial(value.numerator()) || inPolynomial(value.denominator());
    };
    return std::ranges::any_of(radicals, inFunction, &Radical::radicand) ||
           std::ranges::any_of(relations, [&](const Relation& each) {
               return inFunction(each.difference) || std::ranges::any_of(each.divisors, inPolynomial);
           });
}

bool Statement::isReal() const {
    return !radicals.empty() || std::ranges::any_of(relations, isInequality, &Relation::kind);
}

Expression Statement::shown(const RationalFunction& value) const {
    Expression form = numbers->shown(value, TermOrder::Degree);
    if (constantRadicals.empty()) {
        return form;
    }
    // Their names sort first, but a root is written last in a product.
    return substituted(rewritten(form,
                                 [this](const Expression& each) -> std::optional<Expression> {
                                     if (!is(each, Kind::Product)) {
                                         return std::nullopt;
                                     }
                                     Expressions factors = partsOf(each);
                                     std::ranges::stable_partition(factors, [this](const Expression& factor) {
                                         return !constantRadicals.contains(Variable(factor.root().text()));
                                     });
                                     return Expression(Kind::Product, factors);
                                 }),
                       constantRadicals);
}

std::vector<std::vector<Relation>> Statement::cases() const {
    return casesOf(condition, relations);
}

} // namespace polycalc::solving
