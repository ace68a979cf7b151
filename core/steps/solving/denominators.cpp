#include "core/steps/methods/common_denominator.h"
#include "core/steps/methods/factoring.h"
#include "core/steps/methods/shapes.h"
#include "core/steps/methods/simplifying.h"
#include "core/steps/solving/methods.h"
#include "core/syntax/reader.h"

#include <algorithm>

namespace polycalc::steps {

bool clearDenominators(Derivation& derivation, const Context& context) {
    Chain line(derivation.line());
    const Polynomial common = commonDenominatorOf(line.members);
    if (common == 1) {
        return false;
    }
    for (Expression& member : line.members) {
        member = termsTimes(member, common);
    }
    const Sentence sentence(Message("clear-denominators", "Multiply every term by the least common denominator, %1."),
                            {factoredFormOf(common)});
    common.mentions(context.unknown) || isFractional(derivation.line()) ? derivation.deduce(sentence, line.whole())
                                                                        : derivation.write(sentence, line.whole());
    return true;
}

void solveRationalEquation(Derivation& derivation, const Context& context) {
    const Expression original = derivation.line();
    derivation.add(restrictionsOn({original}));
    derivation.write(Message("factor-denominators", "Factor the denominators."), withFactoredDenominators(original));
    if (!clearDenominators(derivation, context)) {
        const RationalFunction left = evaluate(part(original, 0));
        const RationalFunction right = evaluate(part(original, 1));
        derivation.deduce(Message("simplify-both", "Simplify both sides."), equation(shown(left), shown(right)));
    }
    solveLine(derivation, context);
    if (context.isChecked || variablesOf(original.root()).size() > 1) {
        return;
    }
    const Solved cleared(derivation.line(), context.problem);
    solving::SolutionSet rejected = cleared.set();
    if (rejected.ranges || rejected.points.empty()) {
        return;
    }
    const solving::SolutionSet kept = Solved(original, context.problem).set();
    std::erase_if(rejected.points, [&kept](const auto& each) { return std::ranges::count(kept.points, each) > 0; });
    derivation.add(
        remark(rejected.points.empty()
                   ? Sentence(Message("none-excluded", "No denominator becomes 0, so there is nothing to reject."))
                   : Sentence(Message("excluded-candidate", "Reject %1, which would make a denominator 0."),
                              {joined(Kind::Series, statementsOf(cleared.shown(rejected)))})));
}

} // namespace polycalc::steps
