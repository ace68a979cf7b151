#include "core/algebra/fields/generators.h"
#include "core/solving/exact_test.h"
#include "core/solving/solution_set.h"

#include <algorithm>
#include <set>

namespace polycalc::solving {
namespace {

/// A system with rational coefficients: each radical and each generator is one more unknown, with its relation.
class RationalSystem {
public:
    RationalSystem(const std::vector<Relation>& relations, const Statement& statement)
        : m_unknowns(statement.unknowns) {
        std::set<std::size_t> radicals;
        for (const Relation& relation : relations) {
            if (relation.kind == Kind::Equation) {
                m_polynomials.push_back(relation.difference.numerator());
                radicals.insert(relation.radicals.begin(), relation.radicals.end());
                std::ranges::copy(relation.divisors, std::back_inserter(m_nonzero));
            } else if (relation.kind == Kind::NotEqual && relation.radicals.empty()) {
                m_nonzero.push_back(relation.difference.numerator());
            }
        }
        for (const std::size_t position : radicals) {
            m_unknowns.push_back(statement.radicals[position].variable);
            m_polynomials.push_back(statement.radicals[position].relation());
        }
        const NumberField field = statement.field().subfield([this](const Generator& each) {
            const auto hasIt = [&each](const Polynomial& polynomial) { return polynomial.mentions(each.variable); };
            return std::ranges::any_of(m_polynomials, hasIt) || std::ranges::any_of(m_nonzero, hasIt);
        });
        for (const Generator& generator : field.generators()) {
            m_copies.emplace(generator.variable, Polynomial(m_unknowns.emplace_back(newName())));
            m_polynomials.push_back(generator.relation);
        }
        m_isTheStatement = m_unknowns.size() == statement.unknowns.size() && m_nonzero.empty() &&
                           m_polynomials.size() == relations.size();
    }

    /// Whether each zero is a solution, so that none needs a test.
    bool isTheStatement() const { return m_isTheStatement; }

    /// Nothing if they are infinitely many.
    std::optional<std::vector<AlgebraicPoint>> zeros() {
        auto found = zerosSoFar();
        if (!found && !m_nonzero.empty()) {
            // A whole curve may lie where a denominator is 0. With an inverse for each, it is gone.
            for (const Polynomial& each : m_nonzero) {
                m_polynomials.push_back(each * Polynomial(m_unknowns.emplace_back(newName())) - 1);
            }
            found = zerosSoFar();
        }
        return found;
    }

private:
    Variable newName() const { return Variable("\"u" + std::to_string(m_unknowns.size())); } // no input has it

    std::optional<std::vector<AlgebraicPoint>> zerosSoFar() const {
        std::vector<Polynomial> polynomials = m_polynomials;
        for (Polynomial& each : polynomials) {
            each = hasGenerators(each) ? each.evaluate(m_copies) : each;
        }
        return commonZerosOf(polynomials, m_unknowns);
    }

    std::vector<Variable> m_unknowns;
    std::vector<Polynomial> m_polynomials;
    std::vector<Polynomial> m_nonzero;
    std::map<Variable, Polynomial> m_copies;
    bool m_isTheStatement = false;
};

} // namespace

SolutionSet solvePolynomialSystem(const std::vector<Relation>& relations, const Statement& statement, bool onlyReal) {
    RationalSystem system(relations, statement);
    const auto zeros = system.zeros();
    if (!zeros) {
        fail(ErrorCode::NotApplicable,
             Message("not-finite",
                     "These equations do not come down to single points. PolyCalc cannot list a curve or a "
                     "surface of solutions: add an equation, or solve for one letter."));
    }
    SolutionSet set;
    for (const AlgebraicPoint& zero : *zeros) {
        std::vector<Value> point;
        std::map<Variable, AlgebraicNumber> coordinates;
        point.reserve(statement.unknowns.size());
        for (const Variable& unknown : statement.unknowns) {
            point.push_back({coordinates.emplace(unknown, zero.coordinates().at(unknown)).first->second});
        }
        if (onlyReal && !std::ranges::all_of(point, &Value::isReal)) {
            continue;
        }
        // The test takes each radical and generator at its true value, so it drops the zeros of their conjugates.
        ExactTest test(statement, zero.withOnly(std::move(coordinates)));
        if (system.isTheStatement()) {
            set.points.push_back(point);
        } else if (std::ranges::all_of(relations, [&test](const Relation& each) { return test.holds(each); })) {
            set.addPoints({point});
        }
    }
    return set;
}

} // namespace polycalc::solving
