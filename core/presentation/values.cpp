#include "core/presentation/values.h"

#include "core/algebra/coefficient_texts.h"
#include "core/algebra/runtime.h"
#include "core/base/limits.h"
#include "core/base/parallel.h"
#include "core/base/utf8.h"
#include "core/syntax/writer.h"

#include <algorithm>
#include <numeric>
#include <queue>
#include <span>
#include <utility>

namespace polycalc {
namespace {

void pushSize(ExpressionBuilder& builder, std::string_view size) {
    const std::size_t slash = size.find('/');
    builder.leaf(Kind::Number, size.substr(0, slash));
    if (slash != std::string_view::npos) {
        builder.leaf(Kind::Number, size.substr(slash + 1));
        builder.combine(Kind::Quotient, 2);
    }
}

std::vector<std::size_t> termsInOrder(const Polynomial& polynomial, TermOrder order) {
    std::vector<std::size_t> terms(polynomial.termCount());
    std::iota(terms.begin(), terms.end(), 0);
    if (order == TermOrder::Degree) {
        return terms;
    }
    std::vector<Exponent> exponents;
    std::vector<Exponent> table;
    std::vector<Rational> degrees;
    for (const std::size_t term : terms) {
        polynomial.getExponents(term, exponents);
        if (order == TermOrder::Ascending) {
            degrees.push_back(std::accumulate(exponents.begin(), exponents.end(), Rational()));
        } else {
            table.insert(table.end(), exponents.begin(), exponents.end());
        }
    }
    const auto row = [&](std::size_t term) {
        return std::span(table).subspan(term * exponents.size(), exponents.size());
    };
    std::ranges::stable_sort(terms, [&](std::size_t left, std::size_t right) {
        return order == TermOrder::Ascending ? degrees[left] < degrees[right]
                                             : std::ranges::lexicographical_compare(row(right), row(left));
    });
    return terms;
}

/// Makes each low power of a variable once, and shares it among the terms.
class PowerNodes {
public:
    PowerNodes(ExpressionBuilder& builder, const std::vector<Variable>& variables)
        : m_builder(builder), m_variables(variables), m_made(variables.size()) {}

    void push(std::size_t variable, Exponent exponent) {
        constexpr std::size_t maxShared = 1024;
        const auto place = static_cast<std::size_t>(exponent);
        auto& made = m_made[variable];
        if (place < made.size() && made[place] != none) {
            m_builder.push(made[place]);
            return;
        }
        if (exponent == 1) {
            m_builder.leaf(Kind::Variable, m_variables[variable].name());
        } else {
            push(variable, 1);
            m_builder.leaf(Kind::Number, std::to_string(exponent));
            m_builder.combine(Kind::Power, 2);
        }
        if (place < maxShared) {
            made.resize(std::max(made.size(), place + 1), none);
            made[place] = m_builder.pop();
            m_builder.push(made[place]);
        }
    }

private:
    static constexpr auto none = ~ExpressionBuilder::Handle();

    ExpressionBuilder& m_builder;
    const std::vector<Variable>& m_variables;
    std::vector<std::vector<ExpressionBuilder::Handle>> m_made;
};

Expression sumOfTerms(const Polynomial& polynomial, const CoefficientTexts& coefficients,
                      std::span<const std::size_t> terms) {
    ExpressionBuilder builder;
    std::size_t textBytes = 0;
    for (const std::size_t term : terms) {
        textBytes += coefficients.knownLengthOf(term) + 24;
    }
    builder.reserve(3 * terms.size(), terms.size() * std::min<std::size_t>(polynomial.variables().size() + 2, 8),
                    textBytes);
    PowerNodes powers(builder, polynomial.variables());
    std::vector<Exponent> exponents;
    std::string buffer;
    for (const std::size_t term : terms) {
        const std::size_t base = builder.height();
        if (const std::string_view size = coefficients.sizeOf(term, buffer); size != "1") {
            pushSize(builder, size);
        }
        polynomial.getExponents(term, exponents);
        for (std::size_t variable = 0; variable < exponents.size(); ++variable) {
            if (exponents[variable] > 0) {
                powers.push(variable, exponents[variable]);
            }
        }
        builder.gather(Kind::Product, builder.height() - base);
        if (coefficients.isNegative(term)) {
            builder.combine(Kind::Negative, 1);
        }
    }
    builder.gather(Kind::Sum, builder.height());
    return builder.finish();
}

class DecimalCopier {
public:
    explicit DecimalCopier(int digits) : m_digits(digits) {}

    std::optional<Expression> run(Node root) {
        if (gather(root) > limits::decimalDigits) {
            failPast(Limit::DecimalDigits);
        }
        copy(root);
        if (m_rounded) {
            m_builder.combine(Kind::Approximation, 1);
        }
        return m_changed ? std::optional(m_builder.finish()) : std::nullopt;
    }

private:
    struct Fraction {
        Rational value;
        int digits;
    };

    /// All digits before the point are kept, and none is asked for past the end of a decimal that ends.
    int digitsFor(const Rational& value) const {
        const auto maxPlaces = static_cast<std::int64_t>(4 * value.denominator().digitCount()) + 1;
        const auto whole = std::ssize(floor(value).toString());
        const bool endsEarly = whole + maxPlaces < m_digits && (value * pow(Rational(10), maxPlaces)).isInteger();
        return static_cast<int>(endsEarly ? whole + maxPlaces : std::max<std::int64_t>(m_digits, whole));
    }

    /// Lists the fractions, and returns the number of digits that they will take.
    double gather(Node node) {
        if (isCommonFraction(node)) {
            const Rational value = Rational::fromDecimal(node[0].text()) / Rational::fromDecimal(node[1].text());
            return m_fractions.emplace(Fraction{value, digitsFor(value)}).digits;
        }
        return std::accumulate(node.begin(), node.end(), 0.0,
                               [this](double digits, Node operand) { return digits + gather(operand); });
    }

    void copy(Node node) {
        if (isCommonFraction(node)) {
            const Decimal decimal = roundToDigits(m_fractions.front().value, m_fractions.front().digits);
            m_fractions.pop();
            m_builder.copy(expressionOf(decimal).root());
            m_changed = true;
            m_rounded = m_rounded || !decimal.isExact;
        } else if (isLeaf(node.kind())) {
            m_builder.copy(node);
        } else {
            std::ranges::for_each(node, [this](Node operand) { copy(operand); });
            m_builder.combine(node.kind(), node.size());
        }
    }

    int m_digits;
    std::queue<Fraction> m_fractions;
    ExpressionBuilder m_builder;
    bool m_changed = false;
    bool m_rounded = false;
};

} // namespace

Expression expressionOf(const Rational& number) {
    ExpressionBuilder builder;
    pushSize(builder, abs(number).toString());
    if (number.sign() < 0) {
        builder.combine(Kind::Negative, 1);
    }
    return builder.finish();
}

Expression expressionOf(const Decimal& number) {
    Expression size = numberExpression(number.significand());
    if (number.needsPowerOfTen()) {
        size = productOf(
            {size, Expression(Kind::Power, {numberExpression("10"), expressionOf(Rational(number.exponent))})});
    }
    return number.negative ? negated(size) : size;
}

Expression expressionOf(const Variable& variable) {
    return {Kind::Variable, variable.name()};
}

Expression expressionOf(const Polynomial& polynomial, TermOrder order) {
    const std::vector<std::size_t> terms = termsInOrder(polynomial, order);
    const CoefficientTexts coefficients(polynomial);
    const Chunks chunks(terms.size(), 10'000);
    if (chunks.size() == 1) {
        return sumOfTerms(polynomial, coefficients, terms);
    }
    std::vector<Expression> pieces(chunks.size());
    calculateInParallel(pieces.size(), [&](std::size_t piece) {
        pieces[piece] = sumOfTerms(polynomial, coefficients,
                                   std::span(terms).first(chunks.end(piece)).subspan(chunks.begin(piece)));
    });
    ExpressionBuilder builder;
    builder.reserveFor(pieces);
    for (Expression& piece : pieces) {
        builder.spread(std::exchange(piece, {}));
    }
    builder.combine(Kind::Sum, builder.height());
    return builder.finish();
}

Expression expressionOf(const RationalFunction& function, TermOrder order) {
    if (function.isPolynomial()) {
        return expressionOf(function.numerator(), order);
    }
    const Rational scale = function.numerator().content().denominator();
    return quotientOf(expressionOf(scale * function.numerator(), order),
                      expressionOf(scale * function.denominator(), order));
}

std::optional<Expression> inDecimals(const Expression& expression, int digits) {
    return DecimalCopier(digits).run(expression.root());
}

std::string displayText(const Expression& expression) {
    constexpr std::uint32_t maxCharacters = 80;
    return utf8::shortened(write(expression, Format::Unicode), maxCharacters);
}

std::string displayText(const Variable& variable) {
    return displayText(expressionOf(variable));
}

} // namespace polycalc
