#include "core/steps/inner_operation.h"

#include "core/steps/derivation.h"
#include "core/steps/transcript.h"

namespace polycalc::steps {
namespace {

std::optional<Expression> inSigns(std::string_view name, const Problem& problem) {
    const Expressions operands = mapped(problem.operands, leftMinusRight);
    if (name == "derive" || (name == "integrate" && !problem.bounds)) {
        return Expression(name == "derive" ? Kind::Derivative : Kind::Integral,
                          {operands.front(), expressionOf(problem.unknown())});
    }
    if (name == "add" || name == "multiply") {
        return joined(name == "add" ? Kind::Sum : Kind::Times, operands);
    }
    if (name == "subtract") {
        return differenceOf(operands.front(), operands.back());
    }
    return std::nullopt;
}

std::optional<Sentence> inWords(std::string_view name, const Problem& problem) {
    const Expressions& operands = problem.operands;
    const Expression p = problem.operand(0);
    const Expression q = problem.operand(operands.size() - 1);
    const Expression x = expressionOf(problem.unknown());
    if (problem.bounds) {
        return Sentence(Message("inner-integral", "Find %1 from %2 to %3."),
                        {Expression(Kind::Integral, {p, x}), problem.bounds->first, problem.bounds->second});
    }
    if (!problem.values.empty()) {
        const auto assignment = [](const auto& each) { return equation(expressionOf(each.first), each.second); };
        return Sentence(Message("inner-value", "Find the value of %1 at %2."),
                        {p, joined(Kind::Series, mapped(problem.values, assignment))});
    }
    const Expression allButLast =
        operands.size() > 2 ? joined(Kind::Series, {operands.begin(), operands.end() - 1}) : p;
    const std::map<std::string_view, Sentence> sentences = {
        {"gcd", {Message("inner-gcd", "Find the greatest common divisor of %1 and %2."), {allButLast, q}}},
        {"lcm", {Message("inner-lcm", "Find the least common multiple of %1 and %2."), {allButLast, q}}},
        {"compose", {Message("inner-compose", "In %1, put %3 in place of %2."), {p, x, q}}},
        {"discriminant", {Message("inner-discriminant", "Find the discriminant of %1 in %2."), {p, x}}},
        {"resultant", {Message("inner-resultant", "Find the resultant of %1 and %2 in %3."), {p, q, x}}},
        {"interpolate",
         {Message("inner-interpolate", "Find the polynomial of least degree through %1."),
          {joined(Kind::Series, operands)}}},
        {"fit",
         {Message("inner-fit", "Fit a polynomial of degree %1 to %2."),
          {shown(Rational(problem.degree)), joined(Kind::Series, operands)}}},
        {"degree", problem.variable ? Sentence(Message("inner-degree-in", "Find the degree of %1 in %2."), {p, x})
                                    : Sentence(Message("inner-degree", "Find the degree of %1."), {p})},
        {"leading-coefficient", {Message("inner-leading-coefficient", "Find the leading coefficient of %1."), {p}}},
        {"leading-term", {Message("inner-leading-term", "Find the leading term of %1."), {p}}},
        {"rest", {Message("inner-rest", "Leave out the leading term of %1."), {p}}}};
    const auto found = sentences.find(name);
    return found == sentences.end() ? std::nullopt : std::optional(found->second);
}

} // namespace

std::optional<Step> stepOfInnerOperation(std::string_view name, const Problem& problem) {
    const auto plain = Message("inner-call", "Work out the inner operation.");
    const bool isLarge =
        std::ranges::any_of(problem.operands, [](const Expression& each) { return each.weight() > maxProblemWeight; });
    if (isLarge) {
        return remark(plain, problem.result());
    }
    if (const auto sentence = inWords(name, problem)) {
        return remark(*sentence, problem.result());
    }
    // The other operations only write their operand in another way.
    const Expression question = inSigns(name, problem).value_or(problem.operand(0));
    return write(question) == write(problem.result())
               ? std::nullopt
               : std::optional(remark(plain, equation(question, problem.result())));
}

Working afterInnerOperations(const Steps& inner, Working working) {
    if (inner.empty()) {
        return working;
    }
    const std::size_t ownCount = working.steps.size();
    const auto afterInner = working.steps.insert(working.steps.begin(), inner.begin(), inner.end()) + std::ssize(inner);
    // An equation that has their results in it must not stand above them.
    if (const auto opening = openingOf(working.steps)) {
        working.steps.insert(afterInner, remark(Message("inner-results", "Put in what was worked out."), opening));
    }
    for (Figure& figure : working.figures) {
        for (std::vector<Cell>& row : figure.rows) {
            for (Cell& cell : row) {
                cell.step += figure.isMain ? working.steps.size() - ownCount : 0;
            }
        }
    }
    return working;
}

} // namespace polycalc::steps
