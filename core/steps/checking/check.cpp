#include "core/steps/checking/check.h"

#include "core/steps/checking/slips.h"
#include "core/steps/checking/solutions.h"
#include "core/steps/methods/shapes.h"

#include <algorithm>

namespace polycalc::steps {
namespace {

Node rightSideOf(const Line& line) {
    const Node root = line.alternatives.front().root();
    return line.isEquation() ? root[1] : root;
}

std::optional<Sentence> differingTerms(const RationalFunction& before, const RationalFunction& after) {
    constexpr std::size_t maxTerms = 60;
    const Polynomial difference = after.numerator() - before.numerator();
    if (before.denominator() != after.denominator() ||
        std::max(before.numerator().termCount(), after.numerator().termCount()) > maxTerms) {
        return std::nullopt;
    }
    const auto differing = [&difference](const Polynomial& polynomial) {
        Polynomial sum;
        for (const Polynomial& term : termsOf(polynomial)) {
            sum += std::ranges::count(termsOf(difference), monomialOf(term), monomialOf) > 0 ? term : 0;
        }
        return sum;
    };
    const Polynomial expected = differing(before.numerator());
    const Polynomial found = differing(after.numerator());
    if (!before.isPolynomial()) {
        return Sentence(Message("numerator-differs",
                                "Over the denominator %1, this line has %2 on top, and the line above has %3."),
                        {shown(before.denominator()), shown(after.numerator()), shown(before.numerator())});
    }
    if (found.isZero() || expected.isZero()) {
        return found.isZero()
                   ? Sentence(Message("terms-missing", "Multiplied out, this line lacks %1."), {shown(expected)})
                   : Sentence(Message("terms-extra", "Multiplied out, this line has %1 too much."), {shown(found)});
    }
    return Sentence(Message("terms-differ", "Multiplied out, this line has %1 where there should be %2."),
                    {shown(found), shown(expected)});
}

/// As √4 is, but not (√2)².
bool isRational(Node node) {
    try {
        evaluate(Expression(node));
        return true;
    } catch (const NoWorking&) {
        return !hasRadicals(node);
    }
}

class Checker {
public:
    Checker(const std::vector<Line>& lines, Radicals& domain, const LineEvaluator& valueOf)
        : m_lines(lines), m_domain(domain), m_valueOf(valueOf) {}

    Checked run() {
        for (std::size_t index = 0; index < m_lines.size(); ++index) {
            try {
                m_checked.report.lines.push_back({m_lines[index].whole()});
                checkLine(index);
                if (index + 1 == m_lines.size()) {
                    m_checked.report.ending = endingOf(m_lines.back(), m_isChain, m_domain);
                }
            } catch (const Failure& failure) {
                Error error = failure.error();
                error.operand = index;
                throw Failure(std::move(error));
            } catch (const NoWorking&) {
                throw Failure({.code = ErrorCode::TooLarge,
                               .message = Message("line-too-large",
                                                  "This equation is too large for its solutions to be compared."),
                               .operand = index});
            }
        }
        return m_checked;
    }

private:
    void reject(const RationalFunction& difference) {
        if (!m_checked.report.firstWrong()) {
            m_checked.difference = difference;
        }
        m_checked.report.lines.back().isRight = false;
    }

    void addRemark(const std::optional<Sentence>& sentence) {
        if (sentence) {
            m_checked.report.lines.back().remarks.push_back(*sentence);
        }
    }

    /// With calls worked out. Valuing it also raises the errors that have a place in the line.
    Expression statementOf(const Line& line) const {
        Expressions equations;
        for (const Expression& each : line.alternatives) {
            const Expression resolved = rewritten(each, [this](const Expression& inner) {
                return is(inner, Kind::Call) ? std::optional(shown(m_valueOf(inner.root()), m_domain)) : std::nullopt;
            });
            m_valueOf(each.root());
            equations.push_back(line.isEquation() ? resolved : equalsZero(resolved));
        }
        return joined(Kind::Alternatives, equations);
    }

    void explain(Node before, Node after) {
        const RationalFunction expected = m_valueOf(before);
        const RationalFunction found = m_valueOf(after);
        const Sentence difference(Message("values-differ", "Simplified, this line is %1, but the line above is %2."),
                                  {shown(found, m_domain), shown(expected, m_domain)});
        if (!isRational(before) || hasGenerators(expected) || hasGenerators(found)) {
            addRemark(difference);
            return;
        }
        addRemark(differingTerms(expected, found).value_or(difference));
        addRemark(
            slipIn(Expression(before), [&found](const Expression& outcome) { return evaluate(outcome) == found; }));
    }

    void compareValues(Node before, Node after) {
        m_isChain = true;
        const RationalFunction unreduced = m_valueOf(after) - m_valueOf(before);
        if (const RationalFunction difference = m_domain.field().inLowestTerms(unreduced); !difference.isZero()) {
            reject(difference);
            explain(before, after);
        }
    }

    void compareEquations(const Line& previous, const Line& line) {
        m_isChain = false;
        const Expression before = statementOf(previous);
        const Expression after = statementOf(line);
        const SolutionChange change = compareSolutions(before, after, m_domain);
        const bool arePlain = is(before, Kind::Equation) && is(after, Kind::Equation) && !hasRadicals(before.root()) &&
                              !hasRadicals(after.root());
        if (!change.isHarmless) {
            reject(arePlain ? evaluate(after) - evaluate(before) : change.differenceOfNorms);
        }
        const bool looksForSlip = !change.isHarmless && arePlain;
        // Where one side was only copied, the slip is in the other.
        for (std::size_t side = 0; looksForSlip && side < 2; ++side) {
            const bool isCopied = isSame(before.root()[1 - side], after.root()[1 - side]);
            if (isCopied && !is(part(after, side), Kind::Variable) && hasVariable(part(before, side)) &&
                !isFractional(before) && evaluate(part(after, side)).numerator().termCount() > 1) {
                explain(before.root()[side], after.root()[side]);
                return;
            }
        }
        m_checked.report.lines.back().remarks = change.remarks;
        if (looksForSlip) {
            const Polynomial wanted = evaluate(after).numerator().primitivePart();
            addRemark(slipIn(before, [&wanted](const Expression& outcome) {
                return evaluate(outcome).numerator().primitivePart() == wanted;
            }));
        }
    }

    /// "a = b" with "= c" under it starts a chain, whose first link must hold too.
    void checkFirstLine() {
        const Line& line = m_lines.front();
        const Node root = line.alternatives.front().root();
        if (line.isEquation() && m_lines.size() > 1 && m_lines[1].continues && !root[0].is(Kind::Variable)) {
            compareValues(root[0], root[1]);
        } else if (line.isEquation()) {
            statementOf(line);
        } else {
            m_valueOf(root);
        }
    }

    void checkLine(std::size_t index) {
        if (index == 0) {
            checkFirstLine();
            return;
        }
        const Line& previous = m_lines[index - 1];
        const Line& line = m_lines[index];
        const Node root = line.alternatives.front().root();
        if (!line.isEquation()) {
            const bool dropsZero = previous.isEquation() && !line.continues && isNumber(rightSideOf(previous), "0");
            dropsZero ? compareEquations(previous, line) : compareValues(rightSideOf(previous), root);
        } else if (line.continues ||
                   (!previous.isEquation() && isSame(rightSideOf(previous), root[0]) && !isNumber(root[1], "0"))) {
            compareValues(rightSideOf(previous), root[0]);
            compareValues(root[0], root[1]);
        } else {
            compareEquations(previous, line);
        }
    }

    const std::vector<Line>& m_lines;
    Radicals& m_domain;
    const LineEvaluator& m_valueOf;
    Checked m_checked;
    bool m_isChain = false;
};

} // namespace

Checked check(std::vector<Line> lines, Radicals& domain, const LineEvaluator& valueOf) {
    // In the solutions of an equation that has no variable i, it is the imaginary unit.
    const Variable i("i");
    if (lines.front().isEquation() && std::ranges::count(variablesOf(lines.front().whole().root()), i) == 0) {
        for (Line& line : lines) {
            for (Expression& each : line.alternatives) {
                if (std::ranges::count(variablesOf(each.root()), i) > 0) {
                    each = substituted(each, {{i, Expression(Kind::ImaginaryUnit, "")}});
                }
            }
        }
    }
    return Checker(lines, domain, valueOf).run();
}

} // namespace polycalc::steps
