#include "core/steps/checking/rounding.h"

#include "core/algebra/fields/generators.h"
#include "core/steps/checking/equality.h"

#include <algorithm>

namespace polycalc::steps::checking {
namespace {

/// More than a calculator shows claim to be exact, unless ≈ stands before them.
constexpr std::int64_t mostPlacesAfterEquals = 12;

std::int64_t placesOf(Node node) {
    const std::size_t point = node.is(Kind::Number) ? node.text().find('.') : std::string_view::npos;
    auto places = static_cast<std::int64_t>(point == std::string_view::npos ? 0 : node.text().size() - point - 1);
    std::ranges::for_each(node, [&places](Node each) { places = std::max(places, placesOf(each)); });
    return places;
}

Rational unitOf(const Expression& written) {
    return pow(Rational(10), -placesOf(written.root()));
}

/// `value` is worked out from the decimals in `written`.
Rounding roundingOfValue(const Expression& exact, const Expression& value, const Expression& written, bool isMarked) {
    Radicals numbers;
    const NumberField& field = numbers.field();
    const std::int64_t places = placesOf(written.root());
    const Polynomial wanted = evaluate(exact, numbers).numerator();
    const Polynomial error = evaluate(equation(exact, value), numbers).numerator();
    // 2.5 for 2.45 is more likely a slip than a rounding.
    const bool isShort = wanted.isConstant() && (wanted.content() * 100).isInteger();
    if (!isMarked && (places == 0 || places > mostPlacesAfterEquals || isShort)) {
        return error.isZero() ? Rounding::Right : Rounding::Far;
    }
    const auto isWithin = [&](const Rational& bound) {
        return std::ranges::all_of(
            std::array{field.realPart(error), field.imaginaryPart(error)},
            [&](const Polynomial& each) { return field.sign(each - bound) <= 0 && field.sign(each + bound) >= 0; });
    };
    if (isWithin(unitOf(written) / 2)) {
        return Rounding::Right;
    }
    return isWithin(unitOf(written) * (places > 1 ? 2 : 1)) && places > 0 ? Rounding::Close : Rounding::Far;
}

class Unrounder {
public:
    Unrounder(bool isMarked, const Expression& known, const Solver& solver, int digits)
        : m_isMarked(isMarked), m_known(known), m_solver(solver), m_solution(solver.solutionOf(known, digits)) {}

    Expression rewrite(const Expression& statement) {
        const Expressions cases = casesOf(statement);
        const auto each = [this](const Expression& inner) { return rewrite(inner); };
        if (cases.size() > 1) {
            return anyOf(mapped(cases, each));
        }
        if (isSingleRelation(statement)) {
            return rewriteRelation(statement);
        }
        return {Kind::Conjunction,
                mapped(isConnective(statement.root().kind()) ? partsOf(statement) : relationsOf(statement), each)};
    }

    std::optional<Rounding> worst;

private:
    Expression rewriteRelation(const Expression& relation) {
        const std::vector<Variable> letters = lettersIn(relation);
        if (letters.size() != 1 || !isPolynomialForm(relation) || !mayBeRounded(relation)) {
            return relation;
        }
        Radicals& domain = m_solver.domain();
        const Expression x = expressionOf(letters.front());
        const Expression difference = differenceOf(part(relation, 0), part(relation, 1));
        const Polynomial linear = evaluate(difference, domain).numerator();
        const Polynomial slope = linear.derivative(letters.front());
        if (!slope.isConstant() || slope.isZero()) {
            return relation;
        }
        const Expression value = shown(Polynomial(letters.front()) - linear / slope.content(), domain);
        const auto position =
            std::ranges::find(m_solution.unknowns, letters.front().name()) - m_solution.unknowns.begin();
        std::optional<std::pair<Rounding, Solution::Number>> best;
        for (const Solution::Point& point : m_solution.points) {
            const Solution::Number& number = point.values.at(static_cast<std::size_t>(position));
            // Only an answer is rounded, unless a root had to be.
            if (hasVariable(number.value) || (!isolatedIn(relation) && !hasRoots(number.value.root()))) {
                continue;
            }
            if (areEqual(number.value, value, domain)) {
                return relation;
            }
            const Rounding rounding = roundingOfValue(number.value, value, relation, m_isMarked);
            best = !best || rounding < best->first ? std::pair(rounding, number) : best;
        }
        if (!best || best->first == Rounding::Far) {
            return relation;
        }
        worst = std::max(worst.value_or(Rounding::Right), best->first);
        if (best->second.isRounded) {
            const Expression distance = unary(Kind::Absolute, differenceOf(x, value));
            const Expression near = polycalc::relation(Kind::LessOrEqual, distance, shown(2 * unitOf(relation)));
            return is(relation, Kind::Equation) ? Expression(Kind::Conjunction, {m_known, near}) : throw NoWorking();
        }
        const Kind kind = relation.root().kind();
        return polycalc::relation(slope.content() < 0 ? reversed(kind) : kind, x, best->second.value);
    }

    bool m_isMarked;
    Expression m_known;
    const Solver& m_solver;
    Solution m_solution;
};

} // namespace

bool mayBeRounded(const Expression& written) {
    if (isSingleRelation(written)) {
        return placesOf(written.root()) > 0 ||
               (isolatedIn(written) && std::ranges::any_of(partsOf(written), mayBeRounded));
    }
    return placesOf(written.root()) > 0 || is(withoutMinus(written), Kind::Number);
}

Rounding roundingOf(const Expression& exact, const Expression& written, bool isMarked) {
    return roundingOfValue(exact, written, written, isMarked);
}

std::optional<Unrounded> unrounded(const Expression& statement, bool isMarked, const Expression& known,
                                   const Solver& solver) {
    constexpr int spareDigits = 40;
    const std::int64_t places = placesOf(statement.root());
    if ((!isMarked && places == 0) || places > spareDigits || solver.isFormula()) {
        return std::nullopt;
    }
    Unrounder unrounder(isMarked, known, solver, spareDigits + static_cast<int>(places));
    const Expression exact = unrounder.rewrite(statement);
    return unrounder.worst ? std::optional(Unrounded{exact, *unrounder.worst}) : std::nullopt;
}

Sentence roundedRemark() {
    return Message("rounded-value", "This is rounded, so ≈ is the better sign.");
}

Sentence roundedOnTheWay() {
    return Message("rounded-on-the-way", "This is worked out from rounded numbers.");
}

Sentence roundingSlip() {
    return Message("slip-rounding", "This is close, but its last digit is not rounded correctly.");
}

} // namespace polycalc::steps::checking
