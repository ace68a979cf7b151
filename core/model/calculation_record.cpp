#include "core/model/calculation_record.h"
#include "core/model/translation.h"
#include "core/syntax/statements.h"

namespace polycalc {
namespace {

/// Copies until its budget of characters is spent.
class PreviewBuilder {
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
        const bool canEndEarly = node.is(Kind::Sum) || node.is(Kind::Product) || node.is(Kind::List) ||
                                 node.is(Kind::Series) || isConnective(node.kind());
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

Request requestOf(const SavedCalculation& calculation, const Settings& settings) {
    Request request{.operation = calculation.operation, .settings = settings, .names = calculation.names};
    const Operation& operation = *operationNamed(calculation.operation);
    const bool isSystem = operation.operands == Operands::Statements && calculation.texts.contains(InputId::q());
    request.operands.resize(isSystem ? 2 : operation.operandCount());
    for (const auto& [id, text] : calculation.texts) {
        if (!id.isOperand()) {
            setOption(request, id.name, text.toStdString());
        } else if (const std::size_t index = id == InputId::p() ? 0 : 1; index < request.operands.size()) {
            request.operands[index] = text.toStdString();
        }
    }
    for (const auto& [name, value] : calculation.options) {
        const Parameter* parameter = operation.parameter(name);
        const bool isVariable =
            parameter != nullptr && parameter->type == Parameter::Type::Variable && !parameter->takesSeveral;
        setOption(request, name, isVariable ? typedNameOf(Variable(value)) : value);
    }
    return request;
}

SavedCalculation calculationOf(const practice::Problem& problem) {
    const Request& request = problem.request;
    SavedCalculation calculation{.operation = request.operation, .options = {{"imaginary", "i"}}};
    for (const std::string& operand : request.operands) {
        calculation.texts.emplace(calculation.texts.empty() ? InputId::p() : InputId::q(), toQString(operand));
    }
    for (const auto& [name, text] : optionsOf(request)) {
        calculation.texts.emplace(InputId{name}, toQString(text));
    }
    if (const std::optional<steps::Approach> method = request.settings.method) {
        calculation.options.emplace(parameters::method.name, nameOf(*method));
    }
    return calculation;
}

Expression previewOf(const Expression& expression) {
    return PreviewBuilder().run(expression.root());
}

} // namespace polycalc
