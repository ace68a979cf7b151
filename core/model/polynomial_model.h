#pragma once

#include "core/model/calculation_record.h"
#include "core/model/name_scope.h"
#include "core/model/result.h"
#include "core/model/worker_client.h"

#include <QElapsedTimer>
#include <map>

namespace polycalc {

/// The inputs, the chosen operation and the result, which follows them. Widgets call its slots and hear its signals.
class PolynomialModel : public QObject {
    Q_OBJECT

public:
    enum class Status : std::uint8_t {
        Empty,        ///< nothing has been typed
        Incomplete,   ///< `missingInput` is blank
        Faulty,       ///< an input has a `fault`
        AwaitsCommit, ///< the result may be too large to start on a keystroke
        Working,
        Ready,
        Failed, ///< see `failure`
        Cancelled,
    };
    Q_ENUM(Status)

    explicit PolynomialModel(const QString& workerProgram = WorkerClient::installedProgram(),
                             QObject* parent = nullptr);

    const Input& input(const InputId& id) const;
    /// What is wrong at a place in this input, found by the reader or by the calculation.
    std::optional<Error> fault(const InputId& id) const;
    /// Whether the user has asked for the result since the last change, so that unfinished input is a fault.
    bool isCommitted() const { return m_committed; }

    const Operation& operation() const { return *m_operation; }
    /// Those of the operands that the operation uses, sorted.
    const std::vector<Variable>& variables() const { return m_variables; }
    /// The variable that the operation works in; none if it works in all, or has no choice.
    std::optional<Variable> variable() const;
    /// The inputs besides P and Q that the operation takes.
    std::vector<InputId> optionInputs() const;
    const Settings& settings() const { return m_settings; }
    bool showsDecimals() const { return m_settings.decimals == Decimals::Beside; }

    Status status() const { return m_status; }
    /// Has been working for long enough to say so.
    bool isBusy() const { return m_status == Status::Working && !m_busyDelay.isActive(); }
    /// The stage and the time spent, while it is busy.
    Message progress() const;
    std::optional<InputId> missingInput() const;
    const std::optional<Error>& failure() const { return m_failure; }
    /// The latest one. It matches the inputs only while the status is Ready.
    const std::optional<Result>& result() const { return m_result; }

    /// Whether the result is kept out of sight, for someone who wants only a hint.
    bool isConcealed() const { return m_isConcealed; }

    const Names& names() const { return m_scope.names(); }
    /// The user's own.
    const std::vector<Definition>& definitions() const { return m_scope.definitions(); }
    ReadOptions readOptionsFor(const InputId& id) const;
    /// The definition as it can be kept beside the others. Throws a Failure if it cannot.
    Definition vetted(Definition definition, std::vector<Definition> others) const;
    std::vector<Definition> withoutFaulty(std::vector<Definition> all) const {
        return m_scope.withoutFaulty(std::move(all));
    }

    Setup setup(bool withIdleInputs = false) const;
    /// Not cut short.
    Glimpse questionAndAnswer() const;
    Request request() const;
    WorkerClient& worker() { return m_worker; }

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
    void setVariable(const std::optional<polycalc::Variable>& variable);
    void setDigits(int digits);
    void setTermOrder(polycalc::TermOrder order);
    void setShowsDecimals(bool shown);
    void setConcealed(bool isConcealed);
    void setDefinitions(std::vector<polycalc::Definition> definitions);
    /// Its names keep their old values until an input is changed.
    void restore(const polycalc::Setup& setup);

    /// Asks for the result now: tries again after a failure, and points to an input that is missing.
    void commit();
    void cancel();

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
    void inputWanted(const polycalc::InputId& id);
    /// The result was asked for, but this input is in the way.
    void mendingWanted(const polycalc::InputId& id);

private:
    struct Entry {
        Input input;
        LatestJob reading;
    };

    void store(const InputId& id, const QString& text);
    std::vector<InputId> operandInputs() const;
    std::vector<InputId> usedInputs() const;
    void readAgain(const std::function<bool(const InputId&, const Input&)>& isAffected);
    std::vector<Definition> definitionsBehind(const std::vector<InputId>& ids) const;
    void recordIfOwed();
    void gatherVariables();
    void changeOptions();
    void recalculate();
    std::function<Request()> requestMaker() const;
    void ask();
    void accept(Reply reply);
    void present(Result result);
    void setFailure(std::optional<Error> failure);
    void setStatus(Status status);

    WorkerClient m_worker;
    std::map<InputId, Entry> m_inputs;
    const Operation* m_operation;
    std::vector<Variable> m_variables;
    std::optional<Variable> m_chosenVariable;
    Settings m_settings;
    NameScope m_scope;
    bool m_committed = false;
    bool m_owesRecord = false;
    bool m_cancelled = false;
    bool m_isConcealed = false;

    Status m_status = Status::Empty;
    QTimer m_busyDelay;
    QTimer m_ticker;
    QElapsedTimer m_spent;
    std::optional<Error> m_failure;
    std::optional<Result> m_result;
    std::optional<std::pair<InputId, std::size_t>> m_pendingUse;
    LatestJob m_presenting;
    LatestJob m_writing;
};

} // namespace polycalc
