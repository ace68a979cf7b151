#pragma once

#include "core/model/worksheet/worksheet.h"
#include "core/operations/table.h"
#include "core/syntax/reader.h"

#include <QString>

namespace polycalc {

class PolynomialModel;

/// What a model's inputs ask for, copied so that another thread can put it into words.
class TypedProblem {
public:
    explicit TypedProblem(const PolynomialModel& model);

    /// As a textbook would put it. A call such as factor(x² − 1) becomes its instruction and its operand.
    Worksheet::Question question() const;

private:
    const Operation* m_operation;
    std::vector<Reading> m_operands;
    /// In place of operands that cannot be read.
    QString m_text;
    std::vector<std::pair<Variable, Expression>> m_bindings;
    std::map<std::string_view, Expression> m_formulas;
    std::map<const Parameter*, std::string> m_choices;
    std::optional<NumbersClause> m_numbers;
    std::vector<Expression> m_given;
};

/// Its pattern is in the user's language already, so that equal sentences compare equal.
steps::Sentence instructionOf(const Message& message);

} // namespace polycalc
