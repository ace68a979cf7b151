#pragma once

#include "core/model/result_model.h"

namespace polycalc {

/// What widgets call and listen to. It joins the inputs to the result, which follows them, and knows what is committed.
/// InputModel and ResultModel describe what it passes on.
class PolynomialModel : public QObject {
    Q_OBJECT

public:
    using Status = ResultModel::Status;

    explicit PolynomialModel(const QString& workerProgram = WorkerClient::installedProgram(),
                             QObject* parent = nullptr);

    const Operation& operation() const { return m_inputs.operation(); }
    const Settings& settings() const { return m_inputs.settings(); }
    bool showsDecimals() const { return m_inputs.showsDecimals(); }
    /// The window leaves answers in factors, unless this was asked for since the last edit.
    bool multipliesOut() const { return option(parameters::factored) == "false"; }
    const std::vector<Variable>& variables() const { return m_inputs.variables(); }
    std::optional<std::string> option(const Parameter& parameter) const { return m_inputs.option(parameter); }
    std::optional<Variable> variable() const { return m_inputs.variable(); }
    std::vector<std::string> unknownChoices() const { return m_inputs.unknownChoices(); }
    std::vector<InputId> usedInputs() const { return m_inputs.usedInputs(); }
    std::optional<NumbersClause> typedNumbers() const { return m_inputs.typedNumbers(); }
    std::optional<NumbersClause> numbers() const { return m_inputs.numbers(); }
    std::string imaginary() const { return m_inputs.imaginary(); }
    bool isModular() const;
    const Input& input(const InputId& id) const { return m_inputs.input(id); }
    std::vector<InputId> inputsOf(const Parameter& parameter) const { return m_inputs.inputsOf(parameter); }
    std::optional<InputId> missingInput() const { return m_inputs.missingInput(); }
    ReadOptions readOptionsFor(const InputId& id) const { return m_inputs.readOptionsFor(id); }
    const NameScope& scope() const { return m_inputs.scope(); }
    Definition validated(Definition definition, std::vector<Definition> others) const {
        return m_inputs.validated(std::move(definition), std::move(others));
    }
    SavedCalculation calculation(bool withIdleInputs = false) const { return m_inputs.calculation(withIdleInputs); }

    Status status() const { return m_run.status(); }
    bool isBusy() const { return m_run.isBusy(); }
    Message progress() const { return m_run.progress(); }
    const std::optional<Error>& failure() const { return m_run.failure(); }
    const std::optional<Result>& result() const { return m_run.result(); }
    WorkerClient& worker() { return m_run.worker(); }

    /// What is wrong at a place in this input, found by the reader or by the calculation.
    std::optional<Error> fault(const InputId& id) const;
    /// Whether the user has asked for the result since the last change, so that unfinished input is a fault.
    bool isCommitted() const { return m_committed; }
    /// Whether the result is kept out of sight, for someone who wants only a hint.
    bool isConcealed() const { return m_isConcealed || m_isCheckingWork; }
    /// Someone is at their own working, which conceals the result too.
    bool isCheckingWork() const { return m_isCheckingWork; }
    /// How many steps that person has asked for; nothing if all show at once. It outlives the widgets that show them.
    std::optional<std::size_t> revealedSteps() const { return m_revealedSteps; }
    /// Not cut short.
    Preview questionAndAnswer() const;

public Q_SLOTS:
    /// For the field that shows the text.
    void setText(const polycalc::InputId& id, const QString& text);
    /// For everyone else: the field follows.
    void replaceText(const polycalc::InputId& id, const QString& text);
    /// Also hands the focus back to the field, where Undo takes the fix back.
    void applyFix(const polycalc::InputId& id, const QString& text);
    void swapOperands();
    /// Empties every input.
    void clear();
    /// Waits for a result that is on its way.
    void useResultAs(const polycalc::InputId& id, std::size_t valueIndex = 0);

    /// Chooses the operation, and commits.
    void choose(const polycalc::Operation& operation);
    void setOption(const polycalc::Parameter& parameter, const std::optional<std::string>& value) {
        m_inputs.setOption(parameter, value);
    }
    /// Also commits, if there is something to calculate.
    void chooseNumbers(const std::optional<polycalc::NumbersClause>& numbers);
    void setTermOrder(polycalc::TermOrder order);
    void setShowsDecimals(bool shown);
    void setMultipliesOut(bool multiplies);
    void setConcealed(bool isConcealed);
    void setCheckingWork(bool isChecking);
    void setRevealedSteps(std::optional<std::size_t> count) { m_revealedSteps = count; }
    void setDefinitions(std::vector<polycalc::Definition> definitions);
    /// Its names keep their old values until an input is changed.
    void restore(const polycalc::SavedCalculation& calculation);

    /// Asks for the result now: tries again after a failure, and points to an input that is missing.
    void commit();
    void cancel() { m_run.cancel(); }

Q_SIGNALS:
    void textReplaced(const polycalc::InputId& id, const QString& text);
    /// Its reading or its fault.
    void inputChanged(const polycalc::InputId& id);
    /// The operation, its variables or the settings.
    void optionsChanged();
    /// The status, or being busy.
    void statusChanged();
    void progressChanged();
    void resultChanged();
    void concealmentChanged();
    void definitionsChanged();
    /// A result that was committed.
    void recorded(const polycalc::Record& record);
    void focusRequested(const polycalc::InputId& id);
    /// The result was asked for, but this input is in the way.
    void correctionRequested(const polycalc::InputId& id);

private:
    void recalculate();
    void recordIfPending();

    InputModel m_inputs;
    ResultModel m_run;
    bool m_committed = false;
    bool m_isRecordPending = false;
    bool m_isConcealed = false;
    bool m_isCheckingWork = false;
    std::optional<std::size_t> m_revealedSteps;
    std::optional<std::pair<InputId, std::size_t>> m_pendingUse;
    BackgroundJob m_writing;
};

} // namespace polycalc
