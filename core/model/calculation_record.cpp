#include "core/model/calculation_record.h"

namespace polycalc {
namespace {

/// Copies until its budget of characters is spent.
class Glimpser {
public:
    Expression run(Node root) {
        copy(root);
        return m_builder.finish();
    }

private:
    void copy(Node node) {
        m_budget -= 1 + std::ssize(node.text());
        if (m_budget < 0) {
            m_builder.leaf(Kind::Word, "…");
            return;
        }
        if (isLeaf(node.kind())) {
            m_builder.copy(node);
            return;
        }
        const bool canEndEarly = node.is(Kind::Sum) || node.is(Kind::Product) || node.is(Kind::List);
        std::size_t count = 0;
        for (bool isSpent = false; count < node.size() && !(isSpent && canEndEarly); ++count) {
            isSpent = m_budget < 0;
            copy(node[count]);
        }
        m_builder.combine(node.kind(), count);
    }

    std::ptrdiff_t m_budget = 200;
    ExpressionBuilder m_builder;
};

} // namespace

Expression glimpseOf(const Expression& expression) {
    return Glimpser().run(expression.root());
}

} // namespace polycalc
