#include "core/solving/exact_test.h"
#include "core/solving/solution_set.h"

#include <algorithm>

namespace polycalc::solving {
namespace {

/// The real line, cut at so many points that the statement is true or false throughout each piece.
class CutLine {
public:
    explicit CutLine(const Statement& statement) : m_statement(statement) {
        // A radical is continuous between the zeros of its radicand, so those come before all that uses it.
        for (const Radical& radical : statement.radicals) {
            cutAtZerosOf({radical.radicand.numerator(), radical.radicand.denominator()});
        }
        for (const Relation& relation : statement.relations) {
            cutAtZerosOf(relation.divisors);
            cutAtZerosOf({relation.difference.numerator()});
        }
    }

    std::vector<Range> ranges() const {
        std::vector<Range> ranges;
        bool isOpen = false; // whether the last range goes on
        const auto add = [&](bool holds, const Range& piece) {
            if (holds && isOpen) {
                ranges.back().to = piece.to;
                ranges.back().includesTo = piece.includesTo;
            } else if (holds) {
                ranges.push_back(piece);
            }
            isOpen = holds;
        };
        for (std::size_t piece = 0; piece <= m_cuts.size(); ++piece) {
            add(testIn(piece).holds(m_statement.condition), {lowerEndOf(piece), upperEndOf(piece), false, false});
            if (const auto cut = upperEndOf(piece)) {
                add(holdsAt(*cut), {cut, cut, true, true});
            }
        }
        return ranges;
    }

    std::vector<std::vector<Value>> nonrealPoints() const {
        std::vector<std::vector<Value>> points;
        for (const AlgebraicNumber& number : m_nonreal) {
            if (holdsAt(number)) {
                points.push_back({{number}});
            }
        }
        return points;
    }

private:
    std::optional<AlgebraicNumber> lowerEndOf(std::size_t piece) const {
        return piece > 0 ? std::optional(m_cuts[piece - 1]) : std::nullopt;
    }

    std::optional<AlgebraicNumber> upperEndOf(std::size_t piece) const {
        return piece < m_cuts.size() ? std::optional(m_cuts[piece]) : std::nullopt;
    }

    ExactTest testAt(const AlgebraicNumber& number) const {
        return {m_statement, AlgebraicPoint(m_statement.unknowns.front(), number)};
    }

    ExactTest testIn(std::size_t piece) const {
        return testAt(AlgebraicNumber(numberBetween(lowerEndOf(piece), upperEndOf(piece))));
    }

    bool holdsAt(const AlgebraicNumber& number) const { return testAt(number).holds(m_statement.condition); }

    void cutAtZerosOf(const std::vector<Polynomial>& polynomials) {
        const bool differsByPiece = !m_statement.radicals.empty();
        std::vector<Polynomial> boundaries;
        for (std::size_t piece = 0; piece <= (differsByPiece ? m_cuts.size() : 0); ++piece) {
            ExactTest test = testIn(piece);
            for (const Polynomial& each : polynomials) {
                if (!each.isConstant() && test.hasValues(each)) {
                    boundaries.push_back(test.boundaryOf(each).primitivePart());
                }
            }
        }
        for (const Polynomial& boundary : boundaries) {
            if (std::ranges::count(m_boundaries, boundary) == 0) {
                m_boundaries.push_back(boundary);
                std::ranges::for_each(AlgebraicNumber::rootsOf(boundary), [this](const auto& root) { cutAt(root); });
            }
        }
    }

    void cutAt(const AlgebraicNumber& root) {
        if (!root.isReal()) {
            if (std::ranges::find(m_nonreal, root) == m_nonreal.end()) {
                m_nonreal.push_back(root);
            }
        } else if (const auto place = std::ranges::lower_bound(m_cuts, root, std::less());
                   place == m_cuts.end() || *place != root) {
            m_cuts.insert(place, root);
        }
    }

    const Statement& m_statement;
    std::vector<Polynomial> m_boundaries;
    std::vector<AlgebraicNumber> m_cuts;
    std::vector<AlgebraicNumber> m_nonreal;
};

} // namespace

SolutionSet solveOnLine(const Statement& statement, bool onlyReal) {
    const CutLine line(statement);
    const std::vector<Range> ranges = line.ranges();
    if (std::ranges::count(statement.relations, Kind::Equation, &Relation::kind) == 0 ||
        std::ranges::any_of(ranges, [](const Range& each) { return !each.includesFrom || each.from != each.to; })) {
        return {.ranges = ranges};
    }
    SolutionSet set{onlyReal ? std::vector<std::vector<Value>>() : line.nonrealPoints()};
    for (const Range& range : ranges) {
        set.points.push_back({{range.from}});
    }
    return set;
}

} // namespace polycalc::solving
