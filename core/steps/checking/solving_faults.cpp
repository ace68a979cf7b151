#include "core/algebra/fields/generators.h"
#include "core/steps/checking/equality.h"
#include "core/steps/checking/slips.h"
#include "core/steps/checking/solving.h"
#include "core/steps/checking/value_chain.h"

#include <algorithm>

namespace polycalc::steps::checking {
namespace {

bool isPlainRelation(const Expression& statement) {
    return isSingleRelation(statement) && !contains(statement.root(), Kind::PlusMinus);
}

/// Where one side of a relation was only copied: the other.
std::optional<std::size_t> changedSide(const Expression& before, const Expression& after, Radicals& domain) {
    if (!isPlainRelation(before) || !isPlainRelation(after) || before.root().kind() != after.root().kind()) {
        return std::nullopt;
    }
    const auto isKept = [&](std::size_t side) { return areEqual(part(before, side), part(after, side), domain); };
    return isKept(0) == isKept(1) ? std::nullopt : std::optional<std::size_t>(isKept(0) ? 1 : 0);
}

/// The product of the differences of its sides.
RationalFunction differenceOfSides(const Expression& statement, Radicals& domain) {
    RationalFunction product = Polynomial(1);
    for (const Expression& link : relationsOf(statement)) {
        for (const Expression& each : withEachSign(differenceOf(part(link, 0), part(link, 1)))) {
            product = product * evaluate(each, domain);
        }
    }
    return domain.field().inLowestTerms(product);
}

} // namespace

bool Solving::cancelsUnknown() const {
    return isPlainRelation(m_previous) &&
           orEmpty([this] { return isScalar(differenceOfSides(m_previous, m_solver.domain())); });
}

/// As from 2(x + 3) = 2x + 5 to 2x + 3 = 2x + 5, which have the same solutions.
bool Solving::hidesSlip(const Expression& line) const {
    if (!isPlainRelation(line) || !isPlainRelation(m_previous) || isSolved(line) || !hasVariable(line)) {
        return false;
    }
    Radicals& domain = m_solver.domain();
    return orEmpty([&] {
        const RationalFunction before = differenceOfSides(m_previous, domain);
        const RationalFunction after = differenceOfSides(line, domain);
        if (isScalar(before) && isScalar(after)) {
            if (const auto side = changedSide(m_previous, line, domain); side && hasVariable(part(line, 1 - *side))) {
                return true;
            }
        } else if (after.isZero() || isScalar(domain.field().ratio(before, after))) {
            return false;
        }
        return before != after && m_solver.areEquivalent(m_previous, line) && slipInSide(m_previous, line, domain);
    });
}

std::optional<Sentence> Solving::slipTo(const Expression& line) const {
    return slipInStatement(m_previous, line, m_solver);
}

Judgement Solving::fault(const Expression& line) const {
    Radicals& domain = m_solver.domain();
    Judgement judgement{Mark::Wrong};
    judgement.difference =
        orEmpty([&] { return differenceOfSides(line, domain) - differenceOfSides(m_previous, domain); });
    const auto side = orEmpty([&] { return changedSide(m_previous, line, domain); });
    const auto name = [&judgement](const Missing& missing, const Message& sentence) {
        if (!missing.isEmpty()) {
            judgement.remarks.emplace_back(
                sentence, Expressions{joined(Kind::Series, missing.real.empty() ? missing.complex : missing.real)});
        }
    };
    if (m_solver.isSystem()) {
        judgement.remarks.emplace_back(
            m_solver.hasSolutions({Kind::Conjunction, {m_exercise, line}})
                ? Message("system-part", "This holds for only some of the solutions of the system.")
                : Message("system-not-followed", "This does not follow from the equations of the system."));
    } else if (side && hasVariable(part(m_previous, *side)) && isPolynomialForm(part(m_previous, *side)) &&
               isPolynomialForm(line) && evaluate(part(line, *side), domain).numerator().termCount() > 1 &&
               (m_cases.empty() && (!m_solver.missingFrom(m_previous, line).isEmpty() || hidesSlip(line)))) {
        judgement.remarks.push_back(differenceBetween(part(m_previous, *side), part(line, *side), domain));
    } else {
        const Missing gained = m_solver.missingFrom(m_whole, line);
        Missing lost = m_solver.missingFrom(anyOf({line, anyOf(m_cases)}), m_exercise);
        if (!m_cases.empty() && !gained.isEmpty()) {
            lost = {}; // the other cases are not this line's business
        }
        name(lost, Message("solution-lost", "This loses %1, which solves the line above."));
        name(gained, Message("solution-gained", "This gains %1, which does not solve the line above."));
    }
    Expressions sources = m_solver.isSystem() ? relationsOf(m_exercise) : Expressions{m_whole};
    sources.insert(sources.begin(), m_previous);
    for (const Expression& source : sources) {
        if (const auto slip = slipInStatement(source, line, m_solver)) {
            judgement.remarks.push_back(*slip);
            break;
        }
    }
    if (judgement.remarks.empty()) {
        judgement.remarks.emplace_back(Message("does-not-follow", "This does not follow from the line above."));
    }
    return judgement;
}

} // namespace polycalc::steps::checking
