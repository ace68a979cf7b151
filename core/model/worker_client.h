#pragma once

#include "core/model/background_job.h"
#include "core/operations/reply.h"
#include "core/operations/request.h"
#include "core/operations/stage.h"

#include <QDeadlineTimer>
#include <QObject>
#include <QTimer>
#include <deque>

class QProcess;

namespace polycalc {

/// Has `polycalc-cli --json` calculate, one request at a time. FLINT cannot be interrupted, so to stop it is to kill
/// it.
class WorkerClient : public QObject {
    Q_OBJECT

public:
    using Handler = std::function<void(Reply)>;

    /// Starts the worker ahead of need.
    explicit WorkerClient(QString program, QObject* parent = nullptr);
    ~WorkerClient() override;

    /// The worker that was installed beside this program.
    static QString installedProgram();

    /// The handler is called once, from the event loop, unless the asker withdraws first.
    void ask(const QObject* asker, Request request, Handler handler);
    /// For a request that takes long to make: `make` may run on another thread.
    void ask(const QObject* asker, std::size_t bytes, std::function<Request()> make, Handler handler);
    /// Drops the asker's requests. One that has just started gets a moment to finish, which is cheaper than a new
    /// worker.
    void withdraw(const QObject* asker);

    const QString& program() const { return m_program; }
    /// 0 while no worker runs.
    qint64 processId() const;
    /// That of the request that is running.
    Stage stage() const { return m_stage; }

private:
    struct Job {
        const QObject* asker;
        std::size_t bytes;
        std::function<Request()> make;
        Handler handler;
        std::uint64_t id;
    };

    void startWorker();
    void dropWorker();
    void sendNext();
    void receive();
    void takeLine(std::vector<QByteArray> pieces);
    void finish(Reply reply);
    void loseWorker(const Message& reason);

    QString m_program;
    QProcess* m_process = nullptr;
    std::deque<Job> m_waiting;
    std::optional<Job> m_running;
    std::uint64_t m_lastId = 0;
    std::vector<QByteArray> m_received;
    BackgroundJob m_serializing;
    Stage m_stage = Stage::Reading;
    QDeadlineTimer m_endOfGrace;
    QTimer m_grace;
};

} // namespace polycalc
