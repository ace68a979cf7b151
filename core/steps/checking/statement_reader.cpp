#include "core/steps/checking/statement_reader.h"

#include "core/steps/checking/forms.h"
#include "core/syntax/statements.h"

#include <algorithm>

namespace polycalc::steps::checking {
namespace {

bool isJoiner(const Piece& piece) {
    return piece.role == Role::Or || piece.role == Role::And || piece.role == Role::Comma;
}

bool isRelationSign(const Piece& piece) {
    return piece.role == Role::Relation || piece.role == Role::About;
}

/// x ≠ ±2 excludes both.
Expression withBothExcluded(const Expression& math) {
    return is(math, Kind::NotEqual) ? joined(Kind::Conjunction, withEachSign(math)) : math;
}

/// For x = 1, y = 2, x = 3, y = 4 and for x = 1, x = 3, y = 2, y = 4.
Expression pointsOf(const Expressions& assignments) {
    std::vector<std::vector<Expressions>> points(1);
    for (const Expression& each : assignments) {
        const auto isOfLetter = [&each](const Expressions& values) {
            return isSame(part(values[0], 0), part(each, 0));
        };
        if (!points.back().empty() && isOfLetter(points.back().back())) {
            points.back().back().push_back(each);
            continue;
        }
        if (std::ranges::any_of(points.back(), isOfLetter)) {
            points.emplace_back();
        }
        points.back().push_back({each});
    }
    return joined(Kind::Alternatives, mapped(points, [](const std::vector<Expressions>& point) {
                      return joined(Kind::System, mapped(point, [](const Expressions& values) {
                                        return joined(Kind::Alternatives, values);
                                    }));
                  }));
}

} // namespace

/// As {2, 3}, S = {2, 3}, x ∈ (1, 2], (x, y) = (3, 4) or {x | x > 2}.
std::optional<Expression> StatementReader::setIn(const Pieces& pieces) {
    const bool isNamed = pieces.size() == 3 && pieces[1].role == Role::Relation && pieces[1].relation == Kind::Equation;
    if (!m_context.solves || pieces.back().role != Role::Formula || (pieces.size() != 1 && !isNamed)) {
        return std::nullopt;
    }
    const Span set = pieces.back().span;
    if (m_scanner.at(set.start) == '{' && m_scanner.partnerOf(set.start) == set.end - 1) {
        const std::vector<Span> halves = m_scanner.split({set.start + 1, set.end - 1}, U"|:/");
        if (halves.size() > 1 && isLetter(m_scanner.at(halves[0].start))) {
            return statementOf(itemsOf(m_scanner.piecesOf({halves[1].start, set.end - 1})));
        }
    }
    std::vector<Variable> unknowns;
    for (const Span each :
         isNamed ? m_formulas.entriesOf(pieces[0].span).value_or(std::vector{pieces[0].span}) : std::vector<Span>()) {
        if (const Variable letter(m_scanner.textOf(each)); m_context.letters.contains(letter)) {
            unknowns.push_back(letter);
        }
    }
    return m_formulas.statementOfSet(set, unknowns.empty() ? m_context.unknowns : unknowns);
}

Expression StatementReader::chainOf(const Pieces& pieces) {
    if (pieces.size() == 1 && pieces[0].role == Role::Group) {
        return statementOf(itemsOf(m_scanner.piecesOf(pieces[0].span)));
    }
    if (const auto set = setIn(pieces)) {
        return *set;
    }
    Chain chain{Expression()};
    chain.members.clear();
    chain.relations.clear();
    for (const Piece& piece : pieces) {
        const bool wantsFormula = chain.members.size() == chain.relations.size();
        if (wantsFormula == isRelationSign(piece) ||
            (wantsFormula && &piece != &pieces.front() && piece.role == Role::Group)) {
            fail(ErrorCode::Syntax, Message("misplaced-in-line", "PolyCalc cannot follow the line here."), piece.span);
        }
        if (!wantsFormula) {
            chain.relations.push_back(piece.relation);
        } else {
            chain.members.push_back(piece.role == Role::Discriminant ? Expression(Kind::Variable, "Δ")
                                                                     : m_formulas.formulaIn(piece.span));
        }
    }
    if (chain.members.size() == chain.relations.size()) {
        throw Failure({.code = ErrorCode::Syntax,
                       .message = Message("line-unfinished", "The line is not finished."),
                       .span = pieces.back().span,
                       .unfinished = true});
    }
    return chain.whole();
}

std::vector<Item> StatementReader::itemsOf(const Pieces& pieces) {
    std::vector<Item> items;
    std::optional<Chain> last;
    Role joiner = Role::Comma;
    for (auto start = pieces.begin(); start != pieces.end();) {
        const auto end = std::find_if(start, pieces.end(), isJoiner);
        Pieces own(start, end);
        const bool isRejected = std::erase_if(own, [](const Piece& each) { return each.role == Role::Reject; }) > 0;
        if (!own.empty()) {
            Expression math = chainOf(own);
            if (isRelation(math.root().kind())) {
                last.emplace(math);
            } else if (last && !isStatement(math.root()) && is(last->members[0], Kind::Variable)) {
                math = relation(last->relations[0], last->members[0], math);
            }
            items.push_back({withBothExcluded(math), joiner, isRejected});
        } else if (isRejected && !items.empty()) {
            items.back().isRejected = true;
        }
        joiner = end == pieces.end() || (own.empty() && joiner == Role::Or) ? joiner : end->role;
        start = end == pieces.end() ? end : end + 1;
    }
    return items;
}

Expression StatementReader::listOf(const std::vector<Item>& items) const {
    const Expressions parts = mapped(items, [](const Item& each) { return each.math; });
    if (parts.size() == 1) {
        return parts.front();
    }
    if (!std::ranges::all_of(parts, [](const Expression& each) { return isStatement(each.root()); })) {
        return {Kind::Series, parts};
    }
    const Expression all(Kind::Conjunction, parts);
    const bool hasAnd = std::ranges::count(items, Role::And, &Item::joiner) > 0;
    if (hasInequality(all.root())) {
        return m_conventions.commaMeansOr && !hasAnd ? Expression(Kind::Alternatives, parts) : all;
    }
    const bool areValues = std::ranges::all_of(parts, [this](const Expression& each) {
        return is(each, Kind::Equation) && is(part(each, 0), Kind::Variable) &&
               (!m_context.isSystem || !hasVariable(part(each, 1)));
    });
    if (m_context.hasExercise && areValues) {
        return pointsOf(parts);
    }
    const bool arePoints = std::ranges::all_of(parts, [](const Expression& each) { return is(each, Kind::System); });
    const bool areCases = m_context.isSystem ? variablesOf(all.root()).size() == 1 && m_conventions.commaMeansOr
                                             : variablesOf(all.root()).size() == 1 || m_conventions.commaMeansOr;
    return {m_context.hasExercise && (arePoints || areCases) ? Kind::Alternatives : Kind::System, parts};
}

Expression StatementReader::statementOf(const std::vector<Item>& items) const {
    Expressions alternatives;
    for (auto start = items.begin(); start != items.end();) {
        const auto end = std::ranges::find(start + 1, items.end(), Role::Or, &Item::joiner);
        std::ranges::copy(partsIf(Kind::Alternatives, listOf({start, end})), std::back_inserter(alternatives));
        start = end;
    }
    if (alternatives.empty()) {
        fail(ErrorCode::Syntax, Message("misplaced-in-line", "PolyCalc cannot follow the line here."),
             m_scanner.whole());
    }
    const bool areValues =
        std::ranges::none_of(alternatives, [](const Expression& each) { return isStatement(each.root()); });
    return joined(areValues ? Kind::Series : Kind::Alternatives, alternatives);
}

} // namespace polycalc::steps::checking
