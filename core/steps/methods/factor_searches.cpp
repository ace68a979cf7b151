#include "core/algebra/division.h"
#include "core/algebra/factor.h"
#include "core/steps/methods/dividing.h"
#include "core/steps/methods/factor_patterns.h"
#include "core/steps/methods/factoring.h"

#include <algorithm>

/// The school methods that try things out.
namespace polycalc::steps {
namespace {

/// The halves must be multiples of one bracket.
std::optional<Split> splitHalves(const Polynomial& first, const Polynomial& second) {
    const Polynomial a = commonFactorOf(first);
    const Polynomial b = commonFactorOf(second);
    const Polynomial bracket = divide(first, a).quotient;
    if (bracket.termCount() < 2 || bracket * b != second) {
        return std::nullopt;
    }
    const auto timesBracket = [&bracket](const Polynomial& term) { return productOf({shown(term), shown(bracket)}); };
    return Split{{{Message("factor-groups", "Make two groups, and take the common factor out of each."),
                   joined(Kind::Sum, {timesBracket(a), timesBracket(b)})}},
                 {Message("common-bracket", "Take out the common factor %1."), {shown(bracket)}},
                 {{bracket, 1}, {a + b, 1}}};
}

Expressions divisorsOfNumber(const Rational& number) {
    constexpr std::int64_t largest = 100'000;
    Expressions divisors;
    const std::int64_t size = abs(number).toInteger().value_or(largest + 1);
    for (std::int64_t divisor = 1; divisor <= size && size <= largest; ++divisor) {
        if (size % divisor == 0) {
            divisors.push_back(unary(Kind::PlusMinus, shown(divisor)));
        }
    }
    return divisors;
}

Step candidatesFor(const Polynomial& polynomial) {
    constexpr std::size_t maxListed = 12;
    const Rational constant = termsOf(polynomial).back().leadingCoefficient();
    if (polynomial.leadingCoefficient() != 1) {
        return remark(
            {Message("root-candidates",
                     "A rational root is a divisor of the constant %1 over a divisor of the leading coefficient %2."),
             {shown(constant), shown(polynomial.leadingCoefficient())}});
    }
    const Expressions divisors = divisorsOfNumber(constant);
    return remark({Message("whole-root-candidates", "A rational root must divide the constant %1."), {shown(constant)}},
                  divisors.empty() || divisors.size() > maxListed ? std::nullopt
                                                                  : std::optional(joined(Kind::Series, divisors)));
}

} // namespace

std::optional<Split> splitTrinomial(const Polynomial& polynomial) {
    const std::vector<Polynomial> terms = termsOf(polynomial);
    if (terms.size() != 3 || pow(monomialOf(terms[1]), 2) != monomialOf(terms[0] * terms[2])) {
        return std::nullopt;
    }
    const Rational a = terms[0].leadingCoefficient();
    const Rational b = terms[1].leadingCoefficient();
    const Rational c = terms[2].leadingCoefficient();
    const auto discriminantRoot = exactRoot(b * b - 4 * a * c, 2);
    if (!discriminantRoot) {
        return std::nullopt;
    }
    const Rational m = (b - *discriminantRoot) / 2;
    const Rational n = (b + *discriminantRoot) / 2;
    const Polynomial middle = monomialOf(terms[1]);
    std::optional<Split> split = splitHalves(terms[0] + m * middle, n * middle + terms[2]);
    if (split && a == 1) {
        split->rewritings.clear();
        split->rule = {
            Message("product-and-sum", "Find two numbers whose product is %1 and whose sum is %2. They are %3 and %4."),
            {shown(c), shown(b), shown(m), shown(n)}};
    } else if (split) {
        split->rewritings.insert(
            split->rewritings.begin(),
            {{Message("split-middle", "Find two numbers whose product is %1 and whose sum is %2. They are %3 and %4: "
                                      "split the middle term with them."),
              {equation(joined(Kind::Times, {shown(a), shown(c)}), shown(a * c)), shown(b), shown(m), shown(n)}},
             sumOf({shown(terms[0]), shown(m * middle), shown(n * middle), shown(terms[2])})});
    }
    return split;
}

std::optional<Split> splitBySubstitution(const Polynomial& polynomial) {
    if (polynomial.variables().size() != 1 || polynomial.termCount() < 3) {
        return std::nullopt;
    }
    Rational stride;
    for (const Polynomial& term : termsOf(polynomial)) {
        stride = gcd(stride, term.degree());
    }
    const Exponent power = stride.toInteger().value_or(1);
    const Variable u = unusedVariable("ut", polynomial.variables());
    const Polynomial inU = deflated(polynomial, power, u);
    if (power == 1 || isIrreducible(inU) || !splitBySchoolMethod(inU)) {
        return std::nullopt;
    }
    const Polynomial meaning = pow(Polynomial(polynomial.variables().front()), power);
    const Expression definition = equation(expressionOf(u), shown(meaning));
    Split split{.rule = {Message("substitute-and-factor", "With %1 this is %2. Factor that, and put %3 back."),
                         {definition, shown(inU), shown(meaning)}},
                .details = factored(shown(inU)).steps()};
    for (const auto& [base, exponent] : factor(inU).factors) {
        split.factors.push_back({base.evaluate({{u, meaning}}), exponent});
    }
    return split;
}

std::optional<Split> splitByGrouping(const Polynomial& polynomial) {
    const std::vector<Polynomial> terms = termsOf(polynomial);
    if (terms.size() != 4 && terms.size() != 6) {
        return std::nullopt;
    }
    std::vector<int> inSecond(terms.size());
    std::fill(inSecond.begin() + std::ssize(terms) / 2, inSecond.end(), 1);
    do {
        Polynomial second;
        for (std::size_t index = 0; index < terms.size(); ++index) {
            second += inSecond[index] * terms[index];
        }
        if (auto split = splitHalves(polynomial - second, second)) {
            return split;
        }
    } while (std::ranges::next_permutation(inSecond).found);
    return std::nullopt;
}

std::optional<Split> splitByRationalRoot(const Polynomial& polynomial) {
    std::vector<PolynomialPower> linear =
        polynomial.variables().size() == 1 ? factor(polynomial).factors : std::vector<PolynomialPower>();
    std::erase_if(linear, [](const PolynomialPower& each) { return each.base.degree() > 1; });
    if (linear.empty()) {
        return std::nullopt;
    }
    // The one that someone trying small whole numbers first would find.
    const Polynomial divisor = std::ranges::min(linear, {}, [](const PolynomialPower& each) {
                                   const Rational constant = each.base.rest().leadingCoefficient();
                                   return std::tuple(each.base.leadingCoefficient(), abs(constant), constant);
                               }).base;
    const Variable variable = polynomial.variables().front();
    const Expression root = shown(solvedForLeading(divisor));
    const Polynomial quotient = divide(polynomial, divisor).quotient;
    return Split{
        .rule = {Message("rational-root",
                         "Trying the possible rational roots finds %1. So %2 is a factor: divide by it."),
                 {equation(expressionOf(variable), root), shown(divisor)}},
        .factors = {{divisor, 1}, {quotient, 1}},
        .details = {candidatesFor(polynomial),
                    identity({Message("try-root", "Try %1."), {root}},
                             equalsZero(substituted(shown(polynomial), {{variable, root}}))),
                    identity({Message("divide-by-factor", "Divide by %1."), {shown(divisor)}},
                             divisionIdentity(shown(polynomial), shown(divisor), shown(quotient), Expression()),
                             roundsOfDivision(polynomial, divisor))}};
}

} // namespace polycalc::steps
