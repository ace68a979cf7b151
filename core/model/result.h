#pragma once

#include "core/base/variable.h"
#include "core/operations/reply.h"
#include "core/operations/table.h"
#include "core/syntax/writer.h"

#include <map>
#include <variant>

namespace polycalc {

std::size_t weightOf(const Reply& reply);

/// A successful reply, as the window shows and copies it.
class Result {
public:
    /// `variables` are those of the input, which a constant of integration has to avoid.
    Result(Reply reply, const Operation& chosen, bool inDecimals, const std::vector<Variable>& variables);

    const Reply& reply() const { return *m_reply; }
    const Operation& chosen() const { return *m_chosen; }
    /// Differs from the chosen one where the input is a call.
    const Operation& performed() const;
    bool isInDecimals() const { return m_inDecimals; }

    /// How many values are the answer. The others, such as R², only describe it.
    std::size_t answerCount() const { return performed().shape == Shape::Value ? 1 : m_reply->values.size(); }
    /// Exact, or in decimals if those were asked for.
    Expression form(std::size_t index) const;
    /// The form, with + C after an antiderivative.
    Expression shown(std::size_t index) const;
    /// What goes under an exact value, such as "≈ 0.333".
    std::optional<Expression> decimalBeside(std::size_t index) const;
    /// Of a solution that is not empty: x = 2 or x = 3, exact or in decimals.
    const std::optional<Expression>& statement() const { return m_statement; }

    /// Whether the exact value means the same when it is typed into a field.
    bool isOperand(std::size_t index) const;

    std::size_t weight() const { return weightOf(*m_reply); }
    /// The statement, or else the forms, one a line.
    std::variant<std::string, Error> written(Format format) const;

private:
    std::shared_ptr<const Reply> m_reply;
    const Operation* m_chosen;
    bool m_inDecimals;
    // Made at the start, perhaps on another thread: each is a copy of a tree that may be huge.
    std::optional<Expression> m_statement;
    std::optional<Expression> m_withConstant;
    std::map<std::size_t, Expression> m_decimalsBeside;
};

/// With ≈ in front if it is rounded.
Expression decimalFormOf(const RootEntry::Digits& digits);

} // namespace polycalc
