#pragma once

#include "core/steps/checking/formula_reader.h"

namespace polycalc::steps::checking {

/// The ways in which a line may be ambiguous.
struct Conventions {
    bool commaSeparates = false;
    bool plusMinusIsSign = true;
    bool commaMeansOr = false;
};

/// A formula or a chain of relations in a list, with the word or comma before it.
struct Item {
    Expression math;
    Role joiner = Role::Comma;
    bool isRejected = false;
};

/// Puts formulas, signs of relation, "and", "or" and commas together.
class StatementReader {
public:
    StatementReader(const Scanner& scanner, const ReadingContext& context, Conventions conventions)
        : m_scanner(scanner), m_context(context), m_conventions(conventions),
          m_formulas(scanner, context, conventions.plusMinusIsSign) {}

    /// A bare value takes the left side before it, as in x = 2 or 3.
    std::vector<Item> itemsOf(const Pieces& pieces);
    /// "Or" binds last. A comma or an "and" between values of one letter means "or" too.
    Expression statementOf(const std::vector<Item>& items) const;
    FormulaReader& formulas() { return m_formulas; }

private:
    std::optional<Expression> setIn(const Pieces& pieces);
    Expression chainOf(const Pieces& pieces);
    Expression listOf(const std::vector<Item>& items) const;

    const Scanner& m_scanner;
    const ReadingContext& m_context;
    Conventions m_conventions;
    FormulaReader m_formulas;
};

} // namespace polycalc::steps::checking
