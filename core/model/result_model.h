#pragma once

#include "core/model/input_model.h"
#include "core/model/result.h"
#include "core/model/worker_client.h"

#include <QElapsedTimer>

namespace polycalc {

/// Has the worker calculate what the inputs say, and holds the state of that run and its result.
class ResultModel : public QObject {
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

    ResultModel(const InputModel& inputs, const QString& workerProgram);

    Status status() const { return m_status; }
    /// Has been working for long enough to say so.
    bool isBusy() const { return m_status == Status::Working && !m_busyDelay.isActive(); }
    /// The stage and the time spent, while it is busy.
    Message progress() const;
    const std::optional<Error>& failure() const { return m_failure; }
    /// The latest one. It matches the inputs only while the status is Ready.
    const std::optional<Result>& result() const { return m_result; }
    WorkerClient& worker() { return m_worker; }

    /// A result that may be huge is started only if `isCommitted`.
    void recalculate(bool isCommitted);
    void cancel();

Q_SIGNALS:
    void statusChanged();
    void progressChanged();
    void resultChanged();
    /// A failure in this input has come or gone.
    void faultChanged(const polycalc::InputId& id);
    /// After the other signals for a new result.
    void finished();

private:
    void accept(Reply reply);
    void setFailure(std::optional<Error> failure);
    void setStatus(Status status);

    const InputModel& m_inputs;
    WorkerClient m_worker;
    Status m_status = Status::Empty;
    QTimer m_busyDelay;
    QTimer m_ticker;
    QElapsedTimer m_elapsed;
    std::optional<Error> m_failure;
    std::optional<Result> m_result;
    BackgroundJob m_presenting;
};

} // namespace polycalc
