#include "core/steps/methods.h"
#include "core/steps/methods/shapes.h"
#include "core/steps/solving/methods.h"

#include <algorithm>

namespace polycalc::steps {
namespace {

Sentence closingSentenceFor(const Expression& line, const Solution& solution) {
    if ((is(line, Kind::Conjunction) || is(line, Kind::System)) && hasInequality(line.root())) {
        return Message("intersection", "Keep the numbers that satisfy all the parts.");
    }
    if (!solution.free.empty()) {
        const Expressions letters =
            mapped(solution.free, [](const std::string& name) { return Expression(Kind::Variable, name); });
        return {Message("so-infinitely-many", "So there are infinitely many solutions. For any value of %1:"),
                {joined(Kind::Series, letters)}};
    }
    if (is(line, Kind::Alternatives) && hasInequality(line.root())) {
        return Message("union", "Keep the numbers that satisfy at least one of the parts.");
    }
    if (isInequality(line.root().kind()) && isNumber(line.root()[1], "0")) {
        switch (line.root().kind()) {
        case Kind::Less:
            return Message("keep-negative", "Keep the intervals where the left side is negative.");
        case Kind::LessOrEqual:
            return Message("keep-not-positive", "Keep the numbers where the left side is negative or 0.");
        case Kind::Greater:
            return Message("keep-positive", "Keep the intervals where the left side is positive.");
        case Kind::GreaterOrEqual:
            return Message("keep-not-negative", "Keep the numbers where the left side is positive or 0.");
        default:
            break;
        }
    }
    return solution.points.size() == 1 ? Message("so-solution", "So the solution is:")
                                       : Message("so-solutions", "So the solutions are:");
}

/// States the solution, unless the last step has just done so.
void conclude(Derivation& derivation, const Solution& solution, const Context& context) {
    const Expression line = derivation.line();
    const Steps& steps = derivation.steps();
    const Step last = conclusionOf(solution, closingSentenceFor(line, solution), context.problem.asksForReals);
    const std::optional<Expression> said = steps.empty() ? std::nullopt : steps.back().after;
    const bool isSaid = said && last.after &&
                        isReordering(partsIf(Kind::Alternatives, *said), partsIf(Kind::Alternatives, *last.after));
    if (isConnective(line.root().kind()) && hasInequality(line.root()) && solution.unknowns.size() == 1) {
        const bool needsAll = !is(line, Kind::Alternatives);
        if (needsAll && solution.isEmpty()) {
            derivation.add(remark(Message("no-overlap", "No number satisfies all the parts at once.")));
        } else if (!needsAll && solution.isEveryNumber()) {
            derivation.add(remark(Message("covers-line", "Every number satisfies at least one of the parts.")));
        }
    }
    if (!isSaid || !solution.free.empty()) {
        derivation.add(last);
    }
}

/// With the parts of those that are of this kind themselves.
Expression flattened(Kind kind, const Expressions& parts) {
    Expressions all;
    for (const Expression& each : parts) {
        std::ranges::move(partsIf(kind, each), std::back_inserter(all));
    }
    return joined(kind, all);
}

bool isLinearLine(const Chain& line, const Context& context) {
    return std::ranges::all_of(line.members, [&context](const Expression& member) {
        const Evaluation evaluation = evaluationOf(member, *context.problem.domain);
        return evaluation.divisors.empty() && evaluation.value.numerator().degree(context.unknown) <= 1;
    });
}

/// For parts that all take the same steps, as the two cases of an absolute value do. False for any others.
bool solveSideBySide(Derivation& derivation, const Context& context) {
    std::vector<Steps> all;
    for (const Expression& each : partsOf(derivation.line())) {
        if (!isRelation(each.root().kind()) || !isRationalFormula(each.root()) || !isLinearLine(Chain(each), context)) {
            return false;
        }
        Derivation work(each, Claim::SameSolutions);
        solveLine(work, context);
        all.push_back(work.steps());
    }
    const auto isSameStep = [](const Step& one, const Step& other) {
        return one.before && other.before && one.sentence.message == other.sentence.message;
    };
    if (!std::ranges::all_of(all,
                             [&](const Steps& steps) { return std::ranges::equal(steps, all.front(), isSameStep); })) {
        return false;
    }
    for (std::size_t index = 0; index < all.front().size(); ++index) {
        const Expressions parts =
            mapped(all, [index](const Steps& steps) { return steps[index].after.value_or(Expression()); });
        derivation.write(all.front()[index].sentence, joined(derivation.line().root().kind(), parts));
    }
    return true;
}

/// Each part by itself.
void solveParts(Derivation& derivation, const Context& context) {
    if (solveSideBySide(derivation, context)) {
        return;
    }
    const Kind kind = derivation.line().root().kind();
    Expressions parts = partsOf(derivation.line());
    for (std::size_t index = 0; index < parts.size(); ++index) {
        const Solution solution = Solved(parts[index], context.problem, context.x).solution();
        const auto answer = solution.unknowns.size() == 1 ? exactAnswerOf(solution) : std::nullopt;
        if (answer && isSame(*answer, parts[index])) {
            continue;
        }
        Derivation work(parts[index], Claim::SameSolutions);
        solveLine(work, context);
        conclude(work, solution, context);
        const Sentence sentence(Message("solve-case", "Solve %1."), {parts[index]});
        if (answer) {
            parts[index] = *answer;
            derivation.write(sentence, flattened(kind, parts), work.steps());
        } else if (solution.isEmpty() || solution.isEveryNumber()) {
            derivation.add(remark({solution.isEmpty() ? Message("case-never", "%1 has no solution.")
                                                      : Message("case-always", "%1 holds for every number."),
                                   {parts[index]}},
                                  {}, work.steps()));
            if (solution.isEmpty() == (kind == Kind::Alternatives) && parts.size() > 1) {
                parts.erase(parts.begin() + static_cast<std::ptrdiff_t>(index--));
                derivation.skipTo(joined(kind, parts));
            }
        } else {
            derivation.add(remark(sentence, wholeStatementOf(solution), work.steps()));
        }
    }
}

/// The values of its two sides. Nothing if one is not real.
std::optional<Expressions> sidesAt(const Expression& filled, const Context& context) {
    try {
        Radicals numbers = dynamic_cast<const Radicals&>(*context.problem.domain);
        const Expressions sides =
            mapped(partsOf(filled), [&](const Expression& side) { return shown(evaluate(side, numbers), numbers); });
        return numbers.field().hasImaginaryUnit() ? std::nullopt : std::optional(sides);
    } catch (const Failure&) {
        return std::nullopt; // it divides by zero
    }
}

} // namespace

Expression Placeholders::hidden(const Expression& expression) const {
    return rewritten(expression, [this](const Expression& each) -> std::optional<Expression> {
        const auto found = std::ranges::find_if(m_parts, [&each](const Expression& own) { return isSame(own, each); });
        return found == m_parts.end()
                   ? std::nullopt
                   : std::optional(expressionOf(letterAt(static_cast<std::size_t>(found - m_parts.begin()))));
    });
}

Expression Placeholders::restored(const Expression& expression) const {
    std::map<Variable, Expression> parts;
    for (const Expression& each : m_parts) {
        parts.emplace(letterAt(parts.size()), each);
    }
    return substituted(expression, parts);
}

void checkCandidates(Derivation& derivation, const Expression& original, const Context& context) {
    const Solved last(derivation.line(), context.problem, context.x);
    if (context.isChecked || last.statement().hasConstants()) {
        return;
    }
    const solving::SolutionSet kept = Solved(original, context.problem).set();
    solving::SolutionSet candidates = last.set();
    if (kept.ranges || candidates.ranges) {
        derivation.add(remark(Message("check-ranges", "Keep only the numbers that satisfy the original equation.")));
        return;
    }
    for (const std::vector<solving::Value>& point : candidates.points) {
        const Solution one = last.shown({{point}});
        const Expression candidate = statementsOf(one).front();
        const bool holds = std::ranges::count(kept.points, point) > 0;
        if (one.isRounded()) {
            derivation.add(
                remark({holds ? Message("exact-test-holds", "An exact test shows that %1 is a solution.")
                              : Message("exact-test-fails", "An exact test shows that %1 is not a solution."),
                        {candidate}}));
            continue;
        }
        const Expression filled = substituted(original, {{context.unknown, part(candidate, 1)}});
        const auto sides = sidesAt(filled, context);
        if (!sides) {
            derivation.add(
                remark({isFractional(rewritten(original,
                                               [&context](const Expression& each) {
                                                   return isRootOfUnknown(each, context) ? std::optional(context.x)
                                                                                         : std::nullopt;
                                               }))
                            ? Message("check-no-value", "Check %1: one side is then not a real number. Reject it.")
                            : Message("check-negative-radicand",
                                      "Check %1: that puts a negative number under a root. Reject it."),
                        {candidate}}));
        } else if (holds) {
            derivation.add(identity({Message("check-holds", "Check %1: both sides are %2, so it is a solution."),
                                     {candidate, sides->front()}},
                                    filled));
        } else {
            derivation.add(
                remark({Message("check-fails", "Check %1: the left side is %2, but the right side is %3. Reject it."),
                        {candidate, sides->front(), sides->back()}},
                       relation(Kind::NotEqual, part(filled, 0), part(filled, 1))));
        }
    }
}

void solveLine(Derivation& derivation, const Context& context) {
    derivation.write(Message("absolute-of-numbers", "Work out the absolute values of numbers."),
                     rewritten(derivation.line(), [&context](const Expression& each) {
                         return is(each, Kind::Absolute) && !hasVariable(each)
                                    ? std::optional(context.show(context.valueOf(each)))
                                    : std::nullopt;
                     }));
    const Expression line = derivation.line();
    if (isConnective(line.root().kind())) {
        solveParts(derivation, context);
        return;
    }
    const Chain chain(line);
    const bool hasBars = contains(line.root(), Kind::Absolute);
    const bool hasRoot =
        !partsWhere(line, [&context](const Expression& each) { return isRootOfUnknown(each, context); }).empty();
    const bool isLinear = !hasBars && !hasRoot && isLinearLine(chain, context);
    if (chain.members.size() > 2 && (chain.members.size() > 3 || !isLinear || context.isIn(chain.members.front()) ||
                                     context.isIn(chain.members.back()))) {
        derivation.write(Message("split-chain", "Write it as separate parts, which must all hold."),
                         joined(Kind::Conjunction, chain.links()));
        solveParts(derivation, context);
    } else if (isLinear) {
        solveLinear(derivation, context);
    } else if (hasBars) {
        solveWithAbsoluteValues(derivation, context);
    } else if (!is(line, Kind::Equation)) {
        solveBySignChart(derivation, context);
    } else if (hasRoot) {
        solveRadicalEquation(derivation, context);
    } else if (hasRadicals(line.root())) {
        solveInField(derivation, context);
    } else {
        isFractional(line) ? solveRationalEquation(derivation, context) : solvePolynomialEquation(derivation, context);
    }
}

Working explainSolve(const Problem& problem) {
    const Expression start = joined(Kind::System, mapped(problem.operands, [](const Expression& each) {
                                        return isStatement(each.root()) ? each : equalsZero(each);
                                    }));
    if (!problem.domain->field().characteristic().isZero()) {
        return explainRootsModulo(problem);
    }
    const Context context(problem, problem.unknown());
    Derivation derivation(start, Claim::SameSolutions);
    if (!Solved(start, problem).statement().constantRadicals.empty()) {
        derivation.add(solvedByAlgorithm());
    } else {
        problem.unknowns.size() > 1 ? derivation.add(solveSystem(start, problem)) : solveLine(derivation, context);
    }
    const Solution decimal = problem.solution.inDecimals();
    conclude(derivation, context.usesDecimals && !decimal.isRounded() ? decimal : problem.solution, context);
    return {derivation.steps()};
}

} // namespace polycalc::steps
