#include "core/operations/functions/functions.h"

namespace polycalc {
namespace {

/// Writes a tidied expression as calls that are named for the kinds of its nodes.
class TreeWriter {
public:
    Expression run(Node root) {
        push(root);
        return m_builder.finish();
    }

private:
    template <typename PushArguments>
    void call(std::string_view name, PushArguments pushArguments) {
        const std::size_t height = m_builder.height();
        m_builder.leaf(Kind::Word, name);
        pushArguments();
        m_builder.combine(Kind::Call, m_builder.height() - height);
    }

    void pushOperands(Node node) {
        for (const Node operand : node) {
            push(operand);
        }
    }

    void push(Node node) {
        if (node.is(Kind::Number) || node.is(Kind::Variable) || isCommonFraction(node)) {
            call(node.is(Kind::Variable) ? "Symbol" : "Constant", [&] { m_builder.copy(node); });
        } else if (node.is(Kind::Quotient)) {
            pushQuotient(node);
        } else {
            static const std::map<Kind, std::string_view> names = {
                {Kind::Sum, "Sum"}, {Kind::Product, "Product"}, {Kind::Negative, "Negative"}, {Kind::Power, "Power"}};
            call(names.at(node.kind()), [&] { pushOperands(node); });
        }
    }

    void pushQuotient(Node quotient) {
        const auto pushReciprocal = [&] { call("Reciprocal", [&] { push(quotient[1]); }); };
        if (isNumber(quotient[0], "1")) {
            pushReciprocal();
            return;
        }
        call("Product", [&] {
            quotient[0].is(Kind::Product) ? pushOperands(quotient[0]) : push(quotient[0]);
            pushReciprocal();
        });
    }

    ExpressionBuilder m_builder;
};

} // namespace

Answer operations::tree(Calculation& calculation) {
    return Calculation::answer({}, TreeWriter().run(tidy(calculation).reply.values.front().expression.root()));
}

} // namespace polycalc
