#include "tests/support/oracle.h"

#include <numeric>

namespace polycalc::tests {

std::optional<RationalFunction> oracleValueOf(Node node) {
    std::vector<RationalFunction> values;
    for (const Node operand : node) {
        const std::optional<RationalFunction> value = oracleValueOf(operand);
        if (!value) {
            return std::nullopt;
        }
        values.push_back(*value);
    }
    switch (node.kind()) {
    case Kind::Number:
        return Polynomial(Rational::fromDecimal(node.text()));
    case Kind::Variable:
        return Polynomial::variable(node.text());
    case Kind::Sum:
        return std::accumulate(values.begin(), values.end(), RationalFunction());
    case Kind::Product:
    case Kind::Times:
        return std::accumulate(values.begin(), values.end(), RationalFunction(1), std::multiplies());
    case Kind::Negative:
        return -values[0];
    case Kind::Equation:
        return values[0] - values[1];
    case Kind::Quotient:
    case Kind::Divided:
        return values[0] / values[1];
    case Kind::Power: {
        const auto exponent = values[1].numerator().content().toInteger();
        return exponent && values[1].isConstant() ? std::optional(pow(values[0], *exponent)) : std::nullopt;
    }
    case Kind::Derivative:
        return values[0].derivative(Variable(node[1].text()));
    case Kind::Integral:
        return RationalFunction(values[0].numerator().integral(Variable(node[1].text())), values[0].denominator());
    default:
        return std::nullopt;
    }
}

} // namespace polycalc::tests
