#include "core/practice/draft.h"

#include "core/algebra/factor.h"
#include "core/steps/values.h"
#include "core/syntax/reader.h"

#include <numeric>
#include <utility>

namespace polycalc::practice {
namespace {

using Values = std::map<Variable, Expression>;

std::vector<std::string_view> piecesOf(std::string_view text, char separator) {
    std::vector<std::string_view> pieces;
    for (std::size_t start = 0; start <= text.size(); start += pieces.back().size() + 1) {
        pieces.push_back(text.substr(start, text.find(separator, start) - start));
    }
    return pieces;
}

/// Written as a book would: with no x + −3, 1x or x¹. The pattern's own brackets stay.
Expression withValues(const Expression& pattern, const Values& values) {
    const Kind kind = pattern.root().kind();
    if (isLeaf(kind)) {
        return substituted(pattern, values);
    }
    Expressions parts;
    bool hasBrackets = false;
    for (const Expression& each : partsOf(pattern)) {
        const Expression value = withValues(each, values);
        hasBrackets = hasBrackets || is(each, Kind::Product);
        std::ranges::copy(kind == Kind::Sum && is(each, Kind::Variable) ? partsIf(kind, value) : Expressions{value},
                          std::back_inserter(parts));
    }
    switch (kind) {
    case Kind::Negative:
        return negated(parts[0]);
    case Kind::Product:
        return hasBrackets ? joined(kind, parts) : productOf(parts);
    case Kind::Quotient:
        return quotientOf(parts[0], parts[1]);
    case Kind::Power:
        return isNumber(parts[1].root(), "1") ? parts[0] : Expression(kind, parts);
    default:
        return {kind, parts};
    }
}

bool hasNumberAbove(Node node, int largest) {
    return node.is(Kind::Number)
               ? Rational::fromDecimal(node.text()) > largest
               : std::ranges::any_of(node, [largest](Node each) { return hasNumberAbove(each, largest); });
}

} // namespace

Draft::Draft(Random& random, int level) : m_random(&random), m_level(level) {
    draw("ABCD", 2, 9);
    draw("KLMN", 2, 5);
    drawSigned("PQRUVWXYZ", 1, 9);
    drawSigned("ST", 1, 1);
    for (const char capital : {'F', 'G'}) {
        m_numbers[capital] = random.among(std::array{2, 3, 5, 6, 7, 10, 11});
    }
}

void Draft::draw(std::string_view capitals, int least, int most) {
    for (const char capital : capitals) {
        m_numbers[capital] = m_random->between(least, most);
    }
}

void Draft::drawSigned(std::string_view capitals, int least, int most) {
    draw(capitals, least, most);
    for (const char capital : capitals) {
        m_numbers[capital] *= m_random->among(std::array{1, -1});
    }
}

void Draft::require(bool condition) {
    if (!condition) {
        throw Rejected();
    }
}

void Draft::requireCoprime(std::string_view groups) const {
    for (const std::string_view group : piecesOf(groups, ' ')) {
        require(std::accumulate(group.begin(), group.end(), 0,
                                [this](int divisor, char each) { return std::gcd(divisor, (*this)[each]); }) == 1);
    }
}

void Draft::requireDistinct(std::string_view groups) const {
    for (const std::string_view group : piecesOf(groups, ' ')) {
        std::set<int> sizes;
        require(std::ranges::all_of(group, [&](char each) { return sizes.insert(std::abs((*this)[each])).second; }));
    }
}

void Draft::requireNonzero(std::string_view pattern) const {
    require(!steps::evaluate(filled(pattern)).isZero());
}

void Draft::requireIrreducible(std::string_view pattern) const {
    const auto [constant, factors] = factor(steps::polynomialOf(filled(pattern)));
    require(abs(constant) == 1 && factors.size() == 1 && factors.front().exponent == 1);
}

Expression Draft::filled(std::string_view pattern) const {
    Values values;
    std::string text;
    const auto put = [&](const RationalFunction& value) {
        const std::string name = "v_" + std::to_string(values.size());
        values.emplace(name, expressionOf(value));
        text += '(' + name + ')';
    };
    for (std::size_t at = 0; at < pattern.size(); ++at) {
        if (const char each = pattern[at]; m_numbers.contains(each)) {
            put(Polynomial((*this)[each]));
        } else if (each == '[') {
            const std::size_t start = std::exchange(at, pattern.find(']', at)) + 1;
            const RationalFunction value = steps::evaluate(filled(pattern.substr(start, at - start)));
            require(!value.isZero());
            put(value);
        } else {
            text += each == '~' ? m_random->among(std::array{"<", "<=", ">", ">="}) : std::string(1, each);
        }
    }
    return withValues(readOrFail(text, {.imaginary = "i", .takesStatements = true}).expression, values);
}

Expressions Draft::fill(Patterns first, Patterns second, Patterns third) {
    const Patterns patterns = std::array{first, second, third}.at(static_cast<std::size_t>(m_level - 1));
    Expressions operands;
    for (const std::string_view each : piecesOf(m_random->among(patterns), ';')) {
        operands.push_back(filled(each));
        require(!hasNumberAbove(operands.back().root(), m_largest));
    }
    return operands;
}

} // namespace polycalc::practice
