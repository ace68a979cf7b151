#include "core/algebra/fields/generators.h"
#include "core/steps/solving/methods.h"

#include <algorithm>
#include <set>

namespace polycalc::steps {
namespace {

Expression oppositeOf(const Expression& expression) {
    return is(expression, Kind::Sum) ? unary(Kind::Negative, expression) : negated(expression);
}

/// |inside| compared with a side that has no absolute value, or another alone.
void openIsolated(Derivation& derivation, const Expression& side, const Context& context) {
    const Expression original = derivation.line();
    const Kind kind = original.root().kind();
    const Expression inside = part(part(original, 0), 0);
    const Expression opposite = oppositeOf(side);
    if (kind == Kind::Equation) {
        const Expression cases(Kind::Alternatives, {equation(inside, side), equation(inside, opposite)});
        const auto sentence =
            Message("absolute-cases", "What is inside the bars equals the other side, or its opposite.");
        const bool needsCheck = hasVariable(side) && !is(part(original, 1), Kind::Absolute);
        needsCheck ? derivation.deduce(sentence, cases) : derivation.write(sentence, cases);
        solveLine(derivation, context);
        if (needsCheck) {
            checkCandidates(derivation, original, context);
        }
        return;
    }
    if (kind == Kind::Less || kind == Kind::LessOrEqual) {
        derivation.write(
            {Message("absolute-between", "What is inside the bars lies between %1 and %2."), {opposite, side}},
            relation(kind, opposite, relation(kind, inside, side)));
    } else if (kind == Kind::NotEqual) {
        derivation.write(
            {Message("absolute-neither", "What is inside the bars is neither %1 nor %2."), {opposite, side}},
            Expression(Kind::Conjunction, {relation(kind, inside, opposite), relation(kind, inside, side)}));
    } else {
        derivation.write(
            {kind == Kind::Greater
                 ? Message("absolute-outside", "What is inside the bars lies below %1, or above %2.")
                 : Message("absolute-not-between", "What is inside the bars is at most %1, or at least %2."),
             {opposite, side}},
            Expression(Kind::Alternatives, {relation(reversed(kind), inside, opposite), relation(kind, inside, side)}));
    }
    solveLine(derivation, context);
}

void compareWithNumber(Derivation& derivation, const Polynomial& number, const Context& context) {
    const Kind kind = derivation.line().root().kind();
    if (context.signOf(number) > 0) {
        openIsolated(derivation, part(derivation.line(), 1), context);
    } else if (number.isZero() && holdsForSign(kind, 0) != holdsForSign(kind, 1)) {
        derivation.write(Message("absolute-zero", "An absolute value is positive, unless what is inside is 0."),
                         relation(holdsForSign(kind, 0) ? Kind::Equation : Kind::NotEqual,
                                  part(part(derivation.line(), 0), 0), Expression()));
        solveLine(derivation, context);
    } else {
        derivation.add(remark(Message("absolute-not-negative", "An absolute value is never negative.")));
    }
}

/// False unless the line has one absolute value, or is an equation between two.
bool isolateAndOpen(Derivation& derivation, const Expressions& bars, const Context& context) {
    const Placeholders letters(bars);
    const Expression line = letters.hidden(derivation.line());
    if (!isRationalFormula(line.root())) {
        return false;
    }
    const auto [difference, divisors] = evaluationOf(equation(part(line, 0), part(line, 1)), *context.problem.domain);
    const Variable letter = Placeholders::letterAt(0);
    const Polynomial slope = difference.numerator().derivative(letter);
    if (!divisors.empty() || !slope.isConstant() || slope.isZero()) {
        return false;
    }
    const Polynomial rest = Polynomial(letter) - difference.numerator() / slope.content();
    const bool equatesTwo = is(line, Kind::Equation) && rest == Polynomial(Placeholders::letterAt(1));
    if (bars.size() > (equatesTwo ? 2U : 1U) || (is(line, Kind::NotEqual) && !isScalar(rest))) {
        return false;
    }
    const Kind kind = slope.content() < 0 ? reversed(line.root().kind()) : line.root().kind();
    const bool turns = kind != line.root().kind() && contains(derivation.line().root()[0], Kind::Absolute);
    const bool isAlone =
        isolate(derivation, bars.front(), context) || (isSame(part(derivation.line(), 0), bars.front()) && slope == 1);
    derivation.write(
        turns ? Message(
                    "isolate-absolute-turning",
                    "Get the absolute value alone. That divides by a negative number, so reverse the inequality sign.")
              : Message("isolate-absolute", "Get the absolute value alone on one side."),
        isAlone ? derivation.line() : relation(kind, bars.front(), letters.restored(context.show(rest))));
    isScalar(rest) ? compareWithNumber(derivation, rest, context)
                   : openIsolated(derivation, equatesTwo ? part(bars.back(), 0) : part(derivation.line(), 1), context);
    return true;
}

/// With each of these opened, and turned round if `isNegative` says so.
Expression opened(const Expression& line, const Expressions& bars,
                  const std::function<bool(const Expression&)>& isNegative) {
    return rewritten(line, [&](const Expression& each) -> std::optional<Expression> {
        if (std::ranges::none_of(bars, [&each](const Expression& other) { return isSame(each, other); })) {
            return std::nullopt;
        }
        return isNegative(part(each, 0)) ? oppositeOf(part(each, 0)) : part(each, 0);
    });
}

/// One for each stretch between the zeros. None unless all insides are linear.
Expressions casesByStretch(const Expression& line, const Expressions& bars, const Context& context) {
    std::set<Rational> zeros;
    for (const Expression& each : bars) {
        const RationalFunction inside = hasRoots(each.root()) ? RationalFunction() : context.valueOf(part(each, 0));
        if (!inside.isPolynomial() || inside.numerator().variables() != std::vector{context.unknown} ||
            inside.numerator().degree() != 1) {
            return {};
        }
        zeros.insert(solvedForLeading(inside.numerator()).content());
    }
    Expressions cases;
    const auto add = [&](const Expression& stretch, const Rational& sample) {
        cases.emplace_back(Kind::Conjunction,
                           Expressions{stretch, opened(line, bars, [&](const Expression& inside) {
                                           return numberOf(substituted(inside, {{context.unknown, shown(sample)}})) < 0;
                                       })});
    };
    add(relation(Kind::Less, context.x, shown(*zeros.begin())), *zeros.begin() - 1);
    for (auto low = zeros.begin(), high = std::next(low); high != zeros.end(); ++low, ++high) {
        add(relation(Kind::LessOrEqual, shown(*low), relation(Kind::Less, context.x, shown(*high))),
            (*low + *high) / 2);
    }
    add(relation(Kind::GreaterOrEqual, context.x, shown(*zeros.rbegin())), *zeros.rbegin() + 1);
    return cases;
}

} // namespace

void solveWithAbsoluteValues(Derivation& derivation, const Context& context) {
    const Expression line = derivation.line();
    if (isolateAndOpen(derivation, partsWhere(line, [](const Expression& each) { return is(each, Kind::Absolute); }),
                       context)) {
        return;
    }
    const Expressions innermost = partsWhere(line, [](const Expression& each) {
        return is(each, Kind::Absolute) && !contains(each.root()[0], Kind::Absolute);
    });
    Expressions cases = casesByStretch(line, innermost, context);
    for (const Kind kind : cases.empty() ? std::vector{Kind::GreaterOrEqual, Kind::Less} : std::vector<Kind>()) {
        cases.emplace_back(Kind::Conjunction, Expressions{relation(kind, part(innermost.front(), 0), Expression()),
                                                          opened(line, {innermost.front()}, [kind](const Expression&) {
                                                              return kind == Kind::Less;
                                                          })});
    }
    derivation.write(Message("absolute-by-sign", "Take cases by the sign of what is inside the bars. Where that is "
                                                 "negative, the bars become a minus."),
                     Expression(Kind::Alternatives, cases));
    solveLine(derivation, context);
}

} // namespace polycalc::steps
