#include "core/operations/decimals.h"

#include "core/evaluation/evaluate.h"
#include "core/presentation/closed_forms.h"
#include "core/presentation/values.h"
#include "core/syntax/trees.h"

#include <algorithm>

namespace polycalc {
namespace {

class CoefficientRounder {
public:
    explicit CoefficientRounder(int digits) : m_digits(digits) {}

    Expression rounded(const Expression& expression) {
        return rewritten(expression, [this](const Expression& each) -> std::optional<Expression> {
            if (!hasRoots(each.root())) {
                return each;
            }
            if (is(each, Kind::List) || is(each, Kind::Tuple)) {
                return std::nullopt;
            }
            if (!hasVariable(each)) {
                return numberOf(each);
            }
            return is(each, Kind::Sum) || is(each, Kind::Product) ? std::optional(withOneNumber(each)) : std::nullopt;
        });
    }

private:
    Expression numberOf(const Expression& scalar) {
        m_digitCount += m_digits;
        if (m_digitCount > limits::decimalDigits) {
            failPast(Limit::DecimalDigits);
        }
        Radicals domain;
        std::vector<Polynomial> divisors;
        const Polynomial value = evaluate(scalar.root(), {domain, divisors}).numerator();
        const NumberField& field = domain.field();
        return decimalExpressionOf({field.decimalOf(field.realPart(value), m_digits),
                                    field.decimalOf(field.imaginaryPart(value), m_digits),
                                    1,
                                    {}});
    }

    /// The numbers of a sum or a product become one, in the place of the first.
    Expression withOneNumber(const Expression& expression) {
        Expressions numbers;
        Expressions parts;
        std::size_t place = 0;
        for (const Expression& each : partsOf(expression)) {
            place = numbers.empty() ? parts.size() : place;
            hasVariable(each) ? parts.push_back(rounded(each)) : numbers.push_back(each);
        }
        if (!numbers.empty()) {
            parts.insert(parts.begin() + static_cast<std::ptrdiff_t>(place),
                         rounded(joined(expression.root().kind(), numbers)));
        }
        return is(expression, Kind::Sum) ? sumOf(parts) : productOf(parts);
    }

    int m_digits;
    double m_digitCount = 0;
};

} // namespace

std::optional<Expression> withDecimalCoefficients(const Expression& expression, int digits) {
    const bool isRounded = is(expression, Kind::Approximation);
    if (!isRounded && !hasRoots(expression.root())) {
        return inDecimals(expression, digits);
    }
    const Expression rounded = CoefficientRounder(digits).rounded(isRounded ? part(expression, 0) : expression);
    const Expression all = inDecimals(rounded, digits).value_or(rounded);
    const Expression marked = is(all, Kind::Approximation) ? all : unary(Kind::Approximation, all);
    return isSame(marked, expression) ? std::nullopt : std::optional(marked);
}

} // namespace polycalc
