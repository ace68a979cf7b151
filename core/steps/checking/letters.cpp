#include "core/steps/checking/letters.h"

#include "core/algebra/fields/generators.h"
#include "core/algebra/quadratic.h"
#include "core/algebra/systems/linear_system.h"
#include "core/steps/checking/equality.h"

#include <algorithm>
#include <ranges>
#include <utility>

namespace polycalc::steps::checking {
namespace {

constexpr std::array<std::string_view, 4> discriminantNames = {"D", "d", "Δ", "δ"};

} // namespace

bool isDerivativeName(const Expression& expression) {
    const std::string_view name = is(expression, Kind::Variable) ? expression.root().text() : "";
    return name.ends_with('\'') || (name.size() == 2 && name.front() == 'd');
}

bool isDiscriminantName(const Variable& letter) {
    return std::ranges::count(discriminantNames, letter.name()) > 0;
}

void Letters::addOwn(const Expression& exercise) {
    const std::vector<Variable> others = std::exchange(m_own, {});
    std::ranges::set_union(others, lettersIn(exercise), std::back_inserter(m_own));
}

bool Letters::isNew(const Variable& letter) const {
    const auto found = m_values.find(letter);
    return !isOwn(letter) && !m_decided.contains(letter) && !isDerivativeName(expressionOf(letter)) &&
           (found == m_values.end() || !hasVariable(found->second));
}

void Letters::define(const Variable& letter, const Expression& value) {
    m_values.insert_or_assign(letter, resolved(value));
}

bool Letters::defineByCoefficients(const Expression& identity) {
    std::vector<Variable> constants = lettersIn(identity);
    std::erase_if(constants, [this](const Variable& each) { return !isNew(each) || m_values.contains(each); });
    const auto looksConstant = [](const Variable& each) { return each.name().front() <= 'e'; }; // A to Z, or a to e
    if (constants.size() < 2 || !std::ranges::all_of(constants, looksConstant) || m_own.size() != 1 ||
        !mentions(identity, m_own.front())) {
        return false;
    }
    std::vector<Polynomial> equations;
    for (const auto& [power, coefficient] :
         evaluate(substituted(identity, m_values), *m_domain).numerator().coefficientsIn(m_own.front())) {
        if (!isLinearIn(equations.emplace_back(coefficient), constants)) {
            return false;
        }
    }
    const LinearSolution solution = solveLinearSystem(equations, constants, m_domain->field());
    if (solution.values.empty() || !solution.free.empty()) {
        return false;
    }
    for (std::size_t index = 0; index < constants.size(); ++index) {
        define(constants[index], shown(solution.values[index], *m_domain));
        m_decided.insert(constants[index]);
    }
    return true;
}

/// The derivative of what a letter stands for, by the letter that this depends on. Of any other letter, 1.
Expression Letters::slopeOf(const Expression& letter) const {
    const auto found = m_values.find(letterOf(letter));
    if (found == m_values.end()) {
        return numberExpression("1");
    }
    return {Kind::Derivative, {found->second, expressionOf(mainLetterOf(lettersIn(found->second)))}};
}

std::optional<Expression> Letters::derivativeNamed(const std::string& name) const {
    const bool isDifferential = !name.ends_with('\'');
    const Variable letter(name.substr(isDifferential ? 1 : 0, 1));
    const auto dependsOnIt = [&letter](const auto& each) { return mentions(each.second, letter); };
    if (!m_values.contains(letter) && !(isDifferential && std::ranges::any_of(m_values, dependsOnIt))) {
        return std::nullopt;
    }
    Expression value = slopeOf(expressionOf(letter));
    for (std::size_t primes = 2; primes < name.size(); ++primes) {
        value = {Kind::Derivative, {value, part(value, 1)}};
    }
    return value;
}

Expression Letters::resolved(const Expression& expression) const {
    const Kind kind = expression.root().kind();
    if (kind == Kind::Variable) {
        const Variable letter = letterOf(expression);
        if (isOwn(letter)) {
            return expression;
        }
        if (isDerivativeName(expression)) {
            return derivativeNamed(letter.name()).value_or(expression);
        }
        const auto values =
            m_values.contains(letter) || m_quadratics.empty() ? m_values : coefficientsOf(m_quadratics.back());
        return substituted(expression, values);
    }
    if (isLeaf(kind)) {
        return expression;
    }
    if (kind == Kind::Derivative || kind == Kind::Integral) {
        // By u = g(x), the chain rule turns it into one by x.
        const Expression slope = slopeOf(part(expression, 1));
        const Expression inner =
            resolved(substituted(part(expression, 0), kind == Kind::Derivative ? m_values : decltype(m_values)()));
        if (!is(slope, Kind::Derivative)) {
            return {kind, {inner, part(expression, 1)}};
        }
        return kind == Kind::Integral ? Expression(kind, {productOf({inner, slope}), part(slope, 1)})
                                      : quotientOf({kind, {inner, part(slope, 1)}}, slope);
    }
    return {kind, mapped(partsOf(expression), [this](const Expression& each) { return resolved(each); })};
}

std::map<Variable, Expression> Letters::coefficientsOf(const Polynomial& quadratic) const {
    const auto [a, b, c] = quadraticOf(quadratic, unknownsOf(quadratic).front());
    std::map<Variable, Expression> values = {{Variable("a"), shown(a, *m_domain)},
                                             {Variable("b"), shown(b, *m_domain)},
                                             {Variable("c"), shown(c, *m_domain)}};
    for (const std::string_view name : discriminantNames) {
        values.emplace(name, shown(m_domain->field().reduced(b * b - 4 * a * c), *m_domain));
    }
    return values;
}

void Letters::noteQuadratics(const Expression& line) {
    // The c of an antiderivative is no coefficient.
    m_integrates = m_integrates || contains(line.root(), Kind::Integral);
    for (const Expression& link : m_integrates ? Expressions() : relationsOf(line)) {
        Expressions parts = partsOfKind(link, Kind::Sum);
        parts.push_back(differenceOf(part(link, 0), part(link, 1)));
        for (const Expression& each : parts) {
            const RationalFunction value = orEmpty([&] { return evaluate(each, *m_domain); });
            if (value.isPolynomial() && unknownsOf(value.numerator()).size() == 1 && degreeOf(value.numerator()) == 2) {
                std::erase(m_quadratics, value.numerator());
                m_quadratics.push_back(value.numerator());
            }
        }
    }
}

bool Letters::isAboutCoefficients(const Expression& statement) const {
    const std::vector<Variable> letters = lettersIn(statement);
    return !m_quadratics.empty() && !letters.empty() && std::ranges::all_of(letters, [this](const Variable& each) {
        return isNew(each) && coefficientsOf(m_quadratics.back()).contains(each);
    });
}

bool Letters::chooseQuadratic(const Expression& statement) {
    for (const Polynomial& seen : m_quadratics | std::views::reverse) {
        for (const Polynomial& each : {seen, -seen, seen.primitivePart(), m_domain->field().monic(seen)}) {
            if (holds(substituted(statement, coefficientsOf(each)), *m_domain)) {
                m_quadratics.push_back(each);
                std::ranges::for_each(lettersIn(statement), [this](const Variable& letter) { m_values.erase(letter); });
                return true;
            }
        }
    }
    return false;
}

Expression Letters::unknownOfQuadratic() const {
    return expressionOf(unknownsOf(m_quadratics.back()).front());
}

} // namespace polycalc::steps::checking
