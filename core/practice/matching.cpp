#include "core/practice/matching.h"

#include "core/algebra/factor.h"
#include "core/operations/calls.h"
#include "core/operations/table.h"
#include "core/practice/problem.h"
#include "core/steps/methods/shapes.h"
#include "core/steps/values.h"
#include "core/syntax/statements.h"

#include <numeric>

namespace polycalc::practice {
namespace {

using steps::isFractional;

Polynomial schoolSized(const Polynomial& polynomial) {
    constexpr Exponent highestDegree = 24;
    return polynomial.wideDegree() > highestDegree ? throw steps::NoWorking() : polynomial;
}

bool hasSum(const Expression& expression) {
    return hasPart(expression, [](const Expression& each) { return is(each, Kind::Sum) && hasVariable(each); });
}

bool isPowerOfSum(const Expression& expression) {
    return is(expression, Kind::Power) && hasSum(part(expression, 0));
}

/// A sum is multiplied by more than a number.
bool isProductWithSum(const Expression& expression) {
    return is(expression, Kind::Product) && hasSum(expression) &&
           std::ranges::count_if(partsOf(expression), hasVariable) > 1;
}

/// As (a + b)(a − b).
bool isProductOfConjugates(const Expression& expression) {
    const auto isBinomial = [](const Expression& each) { return is(each, Kind::Sum) && each.root().size() == 2; };
    return is(expression, Kind::Product) && expression.root().size() == 2 &&
           std::ranges::all_of(partsOf(expression), isBinomial) && steps::polynomialOf(expression).termCount() == 2;
}

std::string_view topicOfFraction(const Expression& expression) {
    const Expressions parts = partsOf(withoutMinus(expression));
    if (is(expression, Kind::Sum)) {
        return "adding-fractions";
    }
    return std::ranges::any_of(parts, isFractional) ? "multiplying-fractions" : "cancelling";
}

std::string_view topicOfFormula(const Expression& expression) {
    if (contains(expression.root(), Kind::ImaginaryUnit)) {
        return "complex-numbers";
    }
    if (hasRoots(expression.root())) {
        const auto dividesByRoot = [](const Expression& each) {
            return is(each, Kind::Quotient) && hasRoots(each.root()[1]);
        };
        return hasPart(expression, dividesByRoot) ? "rationalising" : "radicals";
    }
    if (!hasSum(expression)) {
        return hasVariable(expression) ? "exponents" : "";
    }
    if (isFractional(expression)) {
        return topicOfFraction(expression);
    }
    if (hasPart(expression, isPowerOfSum) || isProductOfConjugates(expression)) {
        return "special-products";
    }
    return hasPart(expression, isProductWithSum) ? "multiplying" : "like-terms";
}

std::string_view topicOfFactoring(const Expression& expression) {
    if (isFractional(expression)) {
        return "cancelling";
    }
    // Single letters are common factors, as the number is.
    std::vector<PolynomialPower> factors = factor(schoolSized(steps::polynomialOf(expression))).factors;
    std::erase_if(factors, [](const PolynomialPower& each) { return each.base.termCount() == 1; });
    const Polynomial rest = productOf(factors);
    if (factors.size() == 1 && factors.front().exponent == 2) {
        return "perfect-squares";
    }
    if (factors.size() < 2 || hasPart(expression, isProductWithSum)) {
        return "common-factor";
    }
    if (rest.termCount() == 2) {
        return rest.degree() % 3 == 0 ? "cubes" : "difference-of-squares";
    }
    if (rest.termCount() == 3) {
        return rest.leadingCoefficient() == 1 ? "trinomials" : "ac-method";
    }
    return "grouping";
}

std::string_view topicOfQuadratic(const Expression& equation, const Polynomial& difference) {
    if (steps::countOfLetters(equation) == 1) {
        return "square-roots";
    }
    return factor(difference).factors.front().base.degree() == 1 ? "quadratics-by-factoring" : "quadratic-formula";
}

std::string_view topicOfSystem(const Expressions& equations) {
    const auto suitsSubstitution = [](const Expression& each) {
        return is(part(each, 0), Kind::Variable) || steps::evaluate(leftMinusRight(each)).numerator().degree() > 1;
    };
    return std::ranges::any_of(equations, suitsSubstitution) ? "substitution" : "elimination";
}

std::string_view topicOfStatement(const Expression& statement) {
    const Expressions relations = relationsOf(statement);
    const bool isInequality = hasInequality(statement.root());
    if (contains(statement.root(), Kind::Absolute)) {
        return "absolute-values";
    }
    if (!isRationalFormula(statement.root())) {
        return "radical-equations";
    }
    if (hasRadicals(statement.root())) { // they make no difference to the method
        return topicOfStatement(rewritten(statement, [](const Expression& each) {
            const bool isNumber = !hasVariable(each) && hasRadicals(each.root());
            return isNumber ? std::optional(numberExpression("7")) : std::nullopt;
        }));
    }
    if (relations.size() > 1 && !isInequality) {
        return topicOfSystem(relations);
    }
    if (isFractional(statement)) {
        return isInequality ? "sign-charts" : "rational-equations";
    }
    const Polynomial difference =
        steps::polynomialOf(steps::differenceOf(part(relations.front(), 0), part(relations.front(), 1)));
    if (difference.degree() < 2) {
        return isInequality ? "linear-inequalities" : "linear-equations";
    }
    if (isInequality) {
        return "sign-charts";
    }
    return difference.degree() == 2 ? topicOfQuadratic(statement, difference) : "polynomial-equations";
}

std::string_view topicOfDerivative(const Expression& expression) {
    const Expression size = withoutMinus(expression);
    if (hasPart(size, isPowerOfSum)) {
        return "chain-rule";
    }
    if (is(size, Kind::Quotient) && hasSum(size) && isFractional(size)) {
        return "quotient-rule";
    }
    return hasPart(size, isProductWithSum) ? "product-rule" : "power-rule";
}

/// Null where the operation has no topic.
const Topic* topicOf(const Operation& operation, const Expressions& operands) {
    const Expression& first = operands.front();
    const std::string_view name = operation.name;
    if (operation.shape == Shape::Solutions || operation.shape == Shape::Roots || name == "discriminant") {
        return topicNamed(topicOfStatement(joined(Kind::System, operands)));
    }
    if (name == "factor") {
        return topicNamed(topicOfFactoring(leftMinusRight(first)));
    }
    if (name == "derive") {
        return topicNamed(topicOfDerivative(first));
    }
    if (name == "add" || name == "subtract" || name == "multiply") {
        return topicNamed(topicOfFormula({name == "multiply" ? Kind::Product : Kind::Sum, operands}));
    }
    if (name == "normalize" || name == "tidy" || name == "collect") {
        return topicNamed(isStatement(first.root()) ? topicOfStatement(first) : topicOfFormula(first));
    }
    const auto found = std::ranges::find(allTopics(), name == "is-root" ? "evaluate" : name, &Topic::operation);
    return found == allTopics().end() ? nullptr : &*found;
}

std::ptrdiff_t lengthOf(const std::vector<std::string>& operands) {
    return std::ssize(std::accumulate(operands.begin(), operands.end(), std::string()));
}

const Topic* topicOfSmall(const Request& request, const Operation* operation) {
    ReadOptions options = request.settings.reading;
    options.names = Names(request.names);
    options.takesStatements = operation->operands == Operands::Statements;
    Expressions operands =
        steps::mapped(request.operands, [&](const std::string& each) { return readOrFail(each, options).expression; });
    if (const Expression call = operands.front(); operation == &defaultOperation() && is(call, Kind::Call)) {
        operation = &operationOfCall(call.root());
        operands =
            steps::mapped(inputsOfCall(call.root()).operands, [](const auto& each) { return Expression(each.node); });
    }
    const Topic* topic = topicOf(*operation, operands);
    for (const Topic& each : allTopics()) {
        if (topic != nullptr && each.chapter == topic->chapter && each.method &&
            each.method == request.settings.method) {
            topic = &each;
        }
    }
    return topic;
}

} // namespace

const Topic* topicLike(const Request& request) {
    constexpr std::size_t longest = 400;
    const Operation* operation = operationNamed(request.operation);
    const auto isLong = [](const std::string& each) { return each.size() > longest; };
    if (operation == nullptr || request.operands.empty() || std::ranges::any_of(request.operands, isLong) ||
        std::ranges::any_of(request.names, isLong, &Definition::body)) {
        return nullptr;
    }
    try {
        return topicOfSmall(request, operation);
    } catch (const Failure&) {
        return nullptr;
    } catch (const steps::NoWorking&) {
        return nullptr;
    }
}

std::optional<Match> matchOf(const Request& request) {
    constexpr int samples = 6;
    const Topic* topic = topicLike(request);
    std::multimap<std::ptrdiff_t, Match> matches;
    for (int level = 1; topic != nullptr && level <= levelCount; ++level) {
        ProblemSource source(*topic, level, 0);
        std::ptrdiff_t difference = 0;
        for (int sample = 0; sample < samples; ++sample) {
            difference += lengthOf(source.next().request.operands) - lengthOf(request.operands);
        }
        matches.emplace(std::abs(difference), Match{topic, level});
    }
    return matches.empty() ? std::nullopt : std::optional(matches.begin()->second);
}

} // namespace polycalc::practice
