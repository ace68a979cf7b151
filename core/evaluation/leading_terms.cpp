#include "core/evaluation/leading_terms.h"

#include "core/evaluation/monomials.h"

namespace polycalc {

LeadingSeries LeadingTerms::of(Node node) {
    return withSpanOf(node, [&] {
        switch (isMonomial(node) ? Kind::Number : node.kind()) {
        case Kind::Sum:
        case Kind::Equation:
            return ofSum(node);
        case Kind::Negative:
            return opposite(of(node[0]));
        case Kind::Product: {
            LeadingSeries product = of(node[0]);
            for (std::size_t index = 1; index < node.size(); ++index) {
                product = m_arithmetic.product(product, of(node[index]));
            }
            return product;
        }
        case Kind::Quotient: {
            const LeadingSeries numerator = of(node[0]);
            return m_arithmetic.product(numerator, m_arithmetic.power(of(node[1]), -1));
        }
        case Kind::Power: {
            const auto exponent = wholeExponentOf(node, m_environment);
            return exponent ? m_arithmetic.power(of(node[0]), *exponent) : expanded(node);
        }
        default:
            return expanded(node);
        }
    });
}

LeadingSeries LeadingTerms::ofSum(Node node) {
    std::vector<LeadingSeries> parts;
    std::vector<Node> monomials;
    if (node.is(Kind::Equation)) {
        parts = {of(node[0]), opposite(of(node[1]))};
    } else {
        for (const Node term : node) {
            isMonomial(term) ? monomials.push_back(term) : parts.push_back(of(term));
        }
        parts.push_back(m_arithmetic.seriesOf(RationalFunction(sumOfMonomials(monomials))));
    }
    const auto sum = m_arithmetic.sum(parts);
    return sum ? *sum : expanded(node);
}

LeadingSeries LeadingTerms::opposite(const LeadingSeries& series) const {
    return m_arithmetic.product(series, m_arithmetic.seriesOf(RationalFunction(-1)));
}

} // namespace polycalc
