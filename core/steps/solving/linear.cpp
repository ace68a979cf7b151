#include "core/algebra/fields/generators.h"
#include "core/steps/methods/shapes.h"
#include "core/steps/solving/methods.h"

#include <algorithm>

namespace polycalc::steps {
namespace {

class LinearSolver {
public:
    LinearSolver(Derivation& derivation, const Context& context)
        : m_derivation(derivation), m_context(context), m_line(derivation.line()) {}

    void run() {
        if (gainsByClearing()) {
            clearDenominators(m_derivation, m_context);
        }
        simplifySides(m_derivation, m_context);
        m_line = Chain(m_derivation.line());
        for (const Expression& member : m_line.members) {
            m_values.push_back(m_context.valueOf(member).numerator());
        }
        const std::size_t own = m_values.size() == 3 ? 1 : 0;
        if (own == 0 && belongsOnRight()) {
            std::swap(m_values[0], m_values[1]);
            std::swap(m_line.members[0], m_line.members[1]);
            m_line.relations[0] = reversed(m_line.relations[0]);
            m_derivation.write(Message("swap-sides", "Swap the two sides."), m_line.whole());
        }
        subtract(m_values.back() - constantOf(m_values.back()));
        if (!m_values[own].mentions(m_context.unknown)) {
            m_derivation.add(remark(verdict()));
            return;
        }
        subtract(constantOf(m_values[own]));
        divide(own);
    }

private:
    Polynomial constantOf(const Polynomial& value) const { return value.evaluate({{m_context.unknown, 0}}); }

    /// If the unknown is only there, or if its coefficient in a formula would else start with a minus.
    bool belongsOnRight() const {
        const Polynomial slope = (m_values[0] - m_values[1]).derivative(m_context.unknown);
        return m_values[1].mentions(m_context.unknown) &&
               (!m_values[0].mentions(m_context.unknown) || (!isScalar(slope) && slope.content() < 0));
    }

    /// Not for x + 1/3 = 1/2, and not for (2/3)x = 6, which take one step as they are.
    bool gainsByClearing() const {
        Expressions terms;
        for (const Expression& member : m_line.members) {
            std::ranges::copy(m_context.isIn(member) ? partsIf(Kind::Sum, member) : Expressions(),
                              std::back_inserter(terms));
        }
        const auto hasFraction = [this](const Expression& term) {
            return m_context.isIn(term) && contains(term.root(), Kind::Quotient);
        };
        return m_context.problem.domain->field().isRational() && std::ranges::any_of(terms, hasFraction) &&
               (terms.size() > 1 || !isMonomial(terms.front()) || polynomialOf(terms.front()).variables().size() > 1);
    }

    void subtract(const Polynomial& amount) {
        if (amount.isZero()) {
            return;
        }
        const bool adds = m_context.signOf(amount) < 0;
        for (std::size_t index = 0; index < m_values.size(); ++index) {
            const Polynomial& value = m_values[index] -= amount;
            const bool isWhole = value.content().isInteger() && !value.mentions(m_context.unknown);
            m_line.members[index] = isWhole ? m_context.showAsFormula(value) : m_context.show(value);
        }
        Sentence sentence = subtractionOf(amount, m_context);
        if (m_values.size() == 3) {
            sentence = {adds ? Message("add-to-all", "Add %1 to all three parts.")
                             : Message("subtract-from-all", "Subtract %1 from all three parts."),
                        sentence.terms};
        }
        m_derivation.write(sentence, m_line.whole());
    }

    void divide(std::size_t own) {
        const Polynomial slope = m_values[own].derivative(m_context.unknown);
        if (slope == 1) {
            return;
        }
        if (slope.termCount() > 1) {
            m_line.members[own] = productOf({m_context.show(slope), m_context.x});
            m_derivation.write({Message("common-factor", "Take out the common factor %1."), {m_context.x}},
                               m_line.whole());
        }
        const Sentence sentence = divisionBy(slope, m_line, m_context);
        for (std::size_t index = 0; index < m_values.size(); ++index) {
            m_line.members[index] =
                m_context.showAsFormula(m_context.problem.domain->field().fraction(m_values[index], slope));
        }
        if (m_context.signOf(slope) < 0) {
            std::ranges::transform(m_line.relations, m_line.relations.begin(), reversed);
        }
        m_derivation.write(sentence, m_line.whole());
    }

    Sentence verdict() const {
        if (!std::ranges::all_of(m_values, [](const Polynomial& each) { return isScalar(each); }) &&
            m_values[0] != m_values[1]) {
            return {Message("unknown-drops-out", "%1 has dropped out."), {m_context.x}};
        }
        bool holds = true;
        for (std::size_t index = 0; index < m_line.relations.size(); ++index) {
            holds =
                holds && holdsForSign(m_line.relations[index], m_context.signOf(m_values[index] - m_values[index + 1]));
        }
        return {holds ? Message("always-true", "This is true, whatever %1 is.")
                      : Message("never-true", "This is false, whatever %1 is."),
                {m_context.x}};
    }

    Derivation& m_derivation;
    const Context& m_context;
    Chain m_line;
    std::vector<Polynomial> m_values;
};

} // namespace

Sentence subtractionOf(const Polynomial& amount, const Context& context) {
    const bool adds = context.signOf(amount) < 0;
    return {adds ? Message("add-to-both", "Add %1 to both sides.")
                 : Message("subtract-from-both", "Subtract %1 from both sides."),
            {context.show(adds ? -amount : amount)}};
}

Sentence divisionBy(const Polynomial& divisor, const Chain& line, const Context& context) {
    const bool multiplies =
        divisor.isConstant() && (divisor == -1 || is(withoutMinus(context.show(divisor)), Kind::Quotient));
    const bool turns = context.signOf(divisor) < 0 && reversed(line.relations[0]) != line.relations[0];
    Message sentence = multiplies ? Message("multiply-both", "Multiply both sides by %1.")
                                  : Message("divide-both", "Divide both sides by %1.");
    if (line.members.size() > 2 && turns) {
        sentence = multiplies
                       ? Message("multiply-all-turning",
                                 "Multiply all three parts by %1. That is negative, so reverse both inequality signs.")
                       : Message("divide-all-turning",
                                 "Divide all three parts by %1. That is negative, so reverse both inequality signs.");
    } else if (line.members.size() > 2) {
        sentence = multiplies ? Message("multiply-all", "Multiply all three parts by %1.")
                              : Message("divide-all", "Divide all three parts by %1.");
    } else if (turns) {
        sentence = multiplies ? Message("multiply-turning",
                                        "Multiply both sides by %1. That is negative, so reverse the inequality sign.")
                              : Message("divide-turning",
                                        "Divide both sides by %1. That is negative, so reverse the inequality sign.");
    }
    return {sentence, {multiplies ? shown(1 / divisor.content()) : context.show(divisor)}};
}

void solveLinear(Derivation& derivation, const Context& context) {
    LinearSolver(derivation, context).run();
}

} // namespace polycalc::steps
