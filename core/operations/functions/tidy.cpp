#include "core/evaluation/leading_terms.h"
#include "core/operations/calls.h"
#include "core/operations/exclusions.h"
#include "core/operations/functions/functions.h"
#include "core/operations/tidy_form.h"
#include "core/presentation/values.h"
#include "core/syntax/trees.h"

#include <set>

namespace polycalc {
namespace {

class Tidier {
public:
    explicit Tidier(Calculation& calculation) : m_calculation(calculation) {}

    tidy::Term run() {
        const Source& source = m_calculation.inputs().operands.front();
        tidy::Term result = source.withErrorLocation([&] { return termOf(source.node); });
        forgetVisibleDivisors(result);
        std::vector<std::string> conditions;
        conditions.reserve(m_divisors.size());
        for (const tidy::Base& divisor : m_divisors) {
            conditions.push_back(displayText(tidy::expressionOf(divisor)) + " ≠ 0");
        }
        noteConditions(m_calculation, conditions);
        return result;
    }

private:
    struct BaseOrder {
        bool operator()(const tidy::Base& left, const tidy::Base& right) const { return std::is_lt(left <=> right); }
    };

    tidy::Term termOf(Node node) {
        return withSpanOf(node, [&]() -> tidy::Term {
            switch (node.kind()) {
            case Kind::Number:
                return {Rational::fromDecimal(node.text())};
            case Kind::Variable:
                return tidy::termOf(Variable(node.text()));
            case Kind::Sum:
                return tidy::sumOf(termsOf(node));
            case Kind::Product:
                return tidy::productOf(termsOf(node));
            case Kind::Negative:
                return opposite(termOf(node[0]));
            case Kind::Equation:
                return tidy::sumOf({termOf(node[0]), opposite(termOf(node[1]))});
            case Kind::Quotient:
                return tidy::productOf({termOf(node[0]), power(node[1], -1)});
            default:
                break;
            }
            const auto exponent =
                node.is(Kind::Power) ? wholeExponentOf(node, m_calculation.environment()) : std::nullopt;
            return exponent ? power(node[0], *exponent) : termOf(formOf(node).root());
        });
    }

    /// A root or a call has to be worked out. A call that only changes the form keeps the form that it gives.
    Expression formOf(Node node) {
        Calculation inner = m_calculation.inner({.operands = {{node}}});
        Expression form = node.is(Kind::Call) && operationOfCall(node).shape == Shape::Form
                              ? operations::normalize(inner).reply.values.front().expression
                              : m_calculation.domain().shown(m_calculation.valueOf({node}), TermOrder::Degree);
        if (hasRadicals(form.root()) || is(form, Kind::Approximation)) {
            fail(ErrorCode::NotApplicable,
                 Message("tidy-radicals", "This operation takes only rational numbers. Use Simplify for roots and i."));
        }
        return form;
    }

    std::vector<tidy::Term> termsOf(Node node) {
        std::vector<tidy::Term> terms;
        terms.reserve(node.size());
        for (const Node operand : node) {
            terms.push_back(termOf(operand));
        }
        return terms;
    }

    static tidy::Term opposite(tidy::Term term) {
        term.coefficient = -term.coefficient;
        return term;
    }

    tidy::Term power(Node baseNode, Exponent exponent) {
        tidy::Term base = termOf(baseNode);
        for (const tidy::Factor& factor : base.factors) {
            if (exponent < 0 && m_divisors.insert(factor.base).second && isZeroInDisguise(factor.base)) {
                failDivisionByZero();
            }
        }
        return tidy::powerOf(std::move(base), exponent);
    }

    /// Such as (x + 1)² - x² - 2x - 1.
    bool isZeroInDisguise(const tidy::Base& base) const {
        Calculation scratch = m_calculation.inner({});
        return base.terms && LeadingTerms(scratch.environment(), {}).of(tidy::expressionOf(base).root()).isZero();
    }

    void forgetVisibleDivisors(const tidy::Term& term) {
        for (const auto& [base, exponent] : term.factors) {
            if (exponent < 0) {
                m_divisors.erase(base);
            }
            for (std::size_t index = 0; base.terms && index < base.terms->size(); ++index) {
                forgetVisibleDivisors((*base.terms)[index]);
            }
        }
    }

    Calculation& m_calculation;
    std::set<tidy::Base, BaseOrder> m_divisors;
};

} // namespace

Answer operations::tidy(Calculation& calculation) {
    return Calculation::answer({}, tidy::expressionOf(Tidier(calculation).run()));
}

} // namespace polycalc
