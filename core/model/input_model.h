#pragma once

#include "core/model/background_job.h"
#include "core/model/calculation_record.h"
#include "core/model/name_scope.h"

#include <QObject>

namespace polycalc {

/// The chosen operation, its inputs, and how they are read. It calculates nothing.
class InputModel : public QObject {
    Q_OBJECT

public:
    InputModel();

    const Operation& operation() const { return *m_operation; }
    const Settings& settings() const { return m_settings; }
    /// A fit has a choice of its own, which starts with decimals. `settings` has that of the other operations.
    bool showsDecimals() const {
        return isFit(*m_operation) ? m_showsFitInDecimals : m_settings.decimals == Decimals::Beside;
    }
    const NameScope& scope() const { return m_scope; }
    /// Those of the operands that the operation uses, sorted.
    const std::vector<Variable>& variables() const { return m_variables; }
    /// The value of a parameter that is not typed. A Variable has none if the operation works in all, or has no choice.
    std::optional<std::string> option(const Parameter& parameter) const;
    /// The one that the operation works in, likewise.
    std::optional<Variable> variable() const;

    /// What Solve could take for its unknowns, the default first. An empty one leaves it to the operation.
    std::vector<std::string> unknownChoices() const;

    /// What an operand's text asks for; and that, or else what has been chosen. Nothing stands for the default.
    std::optional<NumbersClause> typedNumbers() const;
    std::optional<NumbersClause> numbers() const;
    /// The letter of the imaginary unit; empty if there is none.
    std::string imaginary() const { return option(parameters::imaginary).value_or(""); }

    const Input& input(const InputId& id) const;
    std::vector<InputId> allInputs() const;
    std::vector<InputId> usedInputs() const;
    std::vector<InputId> inputsOf(const Parameter& parameter) const;
    std::optional<InputId> missingInput() const;
    bool isReading() const;

    ReadOptions readOptionsFor(const InputId& id) const;
    /// The definition as it can be kept beside the others. Throws a Failure if it cannot.
    Definition validated(Definition definition, std::vector<Definition> others) const;

    SavedCalculation calculation(bool withIdleInputs = false) const;
    /// The used inputs as they were typed.
    std::vector<Expression> question() const;

    void setText(const InputId& id, const QString& text);
    void setOperation(const Operation& operation);
    /// Interpolation is a fit with no degree, so giving or taking that changes between the two.
    void setOption(const Parameter& parameter, const std::optional<std::string>& value);
    void setNumbers(const std::optional<NumbersClause>& numbers);
    void setSettings(Settings settings);
    void setShowsDecimals(bool shown);
    void setDefinitions(std::vector<Definition> definitions);
    void offerAnswer(const Expression& answer) { m_scope.offerAnswer(answer); }
    void restore(const SavedCalculation& calculation);

Q_SIGNALS:
    void textReplaced(const polycalc::InputId& id, const QString& text);
    void inputChanged(const polycalc::InputId& id);
    void optionsChanged();
    /// The result is out of date. `isLate` if only because a long reading has ended.
    void calculationChanged(bool isLate);

private:
    struct Entry {
        Input input;
        BackgroundJob reading;
    };

    std::vector<InputId> operandInputs() const;
    void store(const InputId& id, const QString& text);
    void publishInput(const InputId& id, bool isLate);
    void readAgain(const std::function<bool(const InputId&, const Input&)>& isAffected);
    void switchTo(const Operation& operation);
    void followP();
    void gatherVariables();
    void changeOptions();

    const Operation* m_operation = &defaultOperation();
    /// Else it follows P, once that is edited: Solve for a statement, and the default for a formula.
    bool m_isChosen = false;
    bool m_isPEdited = false;
    bool m_showsFitInDecimals = true;
    std::map<InputId, Entry> m_inputs;
    std::map<std::string, std::string> m_options = {{"imaginary", "i"}};
    std::vector<Variable> m_variables;
    Settings m_settings;
    NameScope m_scope;
};

} // namespace polycalc
