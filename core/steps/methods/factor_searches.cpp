#include "core/algebra/division.h"
#include "core/algebra/factor.h"
#include "core/steps/methods/dividing.h"
#include "core/steps/methods/factor_patterns.h"
#include "core/steps/methods/factoring.h"
#include "core/steps/methods/figures.h"
#include "core/steps/methods/special_products.h"

#include <algorithm>
#include <set>
#include <utility>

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
    return Split{{{Message("factor-groups", "Make two groups, and take the common factor out of each."),
                   joined(Kind::Sum, {timesBracket(a, shown(bracket)), timesBracket(b, shown(bracket))})}},
                 {Message("common-bracket", "Take out the common factor %1."), {shown(bracket)}},
                 {{bracket, 1}, {a + b, 1}}};
}

/// None for a large number.
std::vector<Rational> divisorsOfNumber(const Rational& number) {
    constexpr std::int64_t largest = 100'000;
    std::vector<Rational> divisors;
    const std::int64_t size = abs(number).toInteger().value_or(largest + 1);
    for (std::int64_t divisor = 1; divisor <= size && size <= largest; ++divisor) {
        if (size % divisor == 0) {
            divisors.emplace_back(divisor);
        }
    }
    return divisors;
}

Step candidatesFor(const Polynomial& polynomial) {
    constexpr std::size_t maxListed = 24;
    const Rational constant = termsOf(polynomial).back().leadingCoefficient();
    std::set<std::pair<Rational, Rational>> candidates;
    const std::vector<Rational> numerators = divisorsOfNumber(constant);
    for (const Rational& below : divisorsOfNumber(polynomial.leadingCoefficient())) {
        for (const Rational& above : numerators) {
            candidates.emplace((above / below).denominator(), above / below);
        }
    }
    Expressions listed =
        mapped(candidates, [](const auto& each) { return unary(Kind::PlusMinus, shown(each.second)); });
    if (listed.empty() || listed.size() > maxListed) {
        listed.resize(std::clamp<std::size_t>(listed.size(), 1, maxListed),
                      unary(Kind::PlusMinus, numberExpression("1")));
        listed.emplace_back(Kind::Word, "…");
    }
    return remark(
        {polynomial.leadingCoefficient() == 1
             ? Message("whole-root-candidates",
                       "A rational root of %1 must be a factor of %2. So the candidates are %3.")
             : Message("root-candidates",
                       "A rational root of %1 must be a factor of %2 over a factor of %4. So the candidates are %3."),
         {shown(polynomial), shown(constant), joined(Kind::Series, listed), shown(polynomial.leadingCoefficient())}});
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
            Message("product-and-sum",
                    "To factor, find two numbers whose product is %1 and whose sum is %2. They are %3 and %4."),
            {shown(c), shown(b), shown(m), shown(n)}};
    } else if (split) {
        split->rewritings.insert(
            split->rewritings.begin(),
            {{Message("split-middle", "To factor, find two numbers whose product is %1 and whose sum is %2. They are "
                                      "%3 and %4. Split the middle term with them."),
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
    return splitBy({u, shown(meaning), shown(inU)}, shown(polynomial));
}

Split splitBy(const Substitution& substitution, const Expression& typed) {
    Derivation work(typed);
    work.let(substitution.letter, substitution.meaning);
    work.write({Message("write-with-letter", "Write it with %1."), {expressionOf(substitution.letter)}},
               substitution.form);
    work.embed(factored(substitution.form));
    Split split{.rule = {Message("substitute-back", "Put %1 back in place of %2."),
                         {substitution.meaning, expressionOf(substitution.letter)}}};
    if (is(substitution.meaning, Kind::Sum)) {
        work.write(std::exchange(split.rule, Message("inside-each-bracket", "Simplify inside each bracket.")),
                   substitution.undone(work.line()));
    }
    const Factorization inLetter = factor(polynomialOf(substitution.form));
    split.factors = {{inLetter.constant, 1}};
    for (const auto& [base, exponent] : inLetter.factors) {
        split.factors.push_back({polynomialOf(substitution.undone(shown(base))), exponent});
    }
    split.work = work;
    return split;
}

std::optional<Split> splitIntoGroups(const Polynomial& first, const Polynomial& second) {
    std::optional<Split> split = splitHalves(first, second);
    if (split) {
        split->rewritings.front().first = Message("factor-each-group", "Take the common factor out of each group.");
        split->rewritings.insert(split->rewritings.begin(), {Message("make-groups", "Make two groups."),
                                                             joined(Kind::Sum, {shown(first), shown(second)})});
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
        if (auto split = splitIntoGroups(polynomial - second, second)) {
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
    const Rational lead = divisor.leadingCoefficient();
    Derivation work(shown(polynomial));
    work.add(candidatesFor(polynomial));
    if (syntheticRowsOf(polynomial, 0).empty()) {
        return Split{.rule = {Message("divide-by-root", "Trying them finds %1. So %2 is a factor: divide by it."),
                              {equation(expressionOf(variable), root), shown(divisor)}},
                     .factors = {{divisor, 1}, {quotient, 1}},
                     .details = roundsOfDivision(polynomial, divisor),
                     .work = work};
    }
    Step trial = remark({Message("try-root", "Try them by synthetic division. For %1 the remainder is 0."),
                         {equation(expressionOf(variable), root)}});
    trial.table = syntheticRowsOf(polynomial, numberOf(root));
    work.add(trial);
    return Split{.rule = {lead == 1 ? Message("rational-root", "So %1 is a factor. The bottom row gives the other one.")
                                    : Message("scaled-rational-root",
                                              "So %1 is a factor. The bottom row, divided by %2, gives the other one."),
                          {shown(divisor), shown(lead)}},
                 .factors = {{divisor, 1}, {quotient, 1}},
                 .work = work};
}

} // namespace polycalc::steps
