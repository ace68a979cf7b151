#include "core/model/result.h"

#include <algorithm>

namespace polycalc {
namespace {

std::string unusedConstant(const std::vector<Variable>& variables) {
    std::string name = "C";
    for (int index = 1; std::ranges::binary_search(variables, Variable(name)); ++index) {
        name = "C_" + std::to_string(index);
    }
    return name;
}

Expression plus(const Expression& value, const Expression& constant) {
    return value.root().is(Kind::Approximation)
               ? Expression(Kind::Approximation, std::vector{sumOf({Expression(value.root()[0]), constant})})
               : sumOf({value, constant});
}

Expression afterRelation(const Expression& decimal) {
    return decimal.root().is(Kind::Approximation) ? decimal
                                                  : Expression(Kind::Equation, {Expression(Kind::Word, ""), decimal});
}

} // namespace

Expression decimalFormOf(const RootEntry::Digits& digits) {
    return digits.isRounded ? Expression(Kind::Approximation, std::vector{digits.decimal}) : digits.decimal;
}

Result::Result(Reply reply, const Operation& chosen, bool inDecimals, const std::vector<Variable>& variables)
    : m_reply(std::make_shared<const Reply>(std::move(reply))), m_chosen(&chosen), m_inDecimals(inDecimals) {
    if (const std::optional<Solution>& solution = m_reply->solution; solution && !solution->isEmpty()) {
        m_statement = wholeStatementOf(*solution, inDecimals);
    }
    for (std::size_t index = 0; index < m_reply->values.size(); ++index) {
        const Value& value = m_reply->values[index];
        if (value.label && value.label->key() == "antiderivative") {
            m_withConstant = plus(form(index), Expression(Kind::Variable, unusedConstant(variables)));
        }
        if (value.decimal && !inDecimals) {
            m_decimalsBeside.emplace(index, afterRelation(*value.decimal));
        }
    }
}

const Operation& Result::performed() const {
    const Operation* operation = operationNamed(m_reply->operation);
    return operation ? *operation : *m_chosen;
}

Expression Result::form(std::size_t index) const {
    const Value& value = m_reply->values.at(index);
    if (const auto& roots = m_reply->roots; m_inDecimals && roots) {
        const auto& digits = roots->at(index).digits;
        return digits ? decimalFormOf(*digits) : value.expression;
    }
    return m_inDecimals && value.decimal ? *value.decimal : value.expression;
}

Expression Result::shown(std::size_t index) const {
    return index == 0 && m_withConstant ? *m_withConstant : form(index);
}

std::optional<Expression> Result::decimalBeside(std::size_t index) const {
    const auto found = m_decimalsBeside.find(index);
    return found == m_decimalsBeside.end() ? std::nullopt : std::optional(found->second);
}

bool Result::isOperand(std::size_t index) const {
    const Shape shape = performed().shape;
    return index < m_reply->values.size() && !m_reply->values[index].expression.root().is(Kind::Approximation) &&
           (shape == Shape::Value || shape == Shape::Form || shape == Shape::Division);
}

std::size_t weightOf(const Reply& reply) {
    std::size_t weight = 0;
    for (const Value& value : reply.values) {
        weight += value.expression.weight();
    }
    return weight;
}

std::variant<std::string, Error> Result::written(Format format) const {
    try {
        if (m_statement) {
            return write(*m_statement, format);
        }
        std::vector<Expression> forms;
        forms.reserve(m_reply->values.size());
        for (std::size_t index = 0; index < answerCount(); ++index) {
            forms.push_back(form(index));
        }
        return writeLines(forms, format);
    } catch (const Failure& failure) {
        return failure.error();
    }
}

} // namespace polycalc
