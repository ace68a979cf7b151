#pragma once

#include "core/model/latest_job.h"
#include "core/operations/reply.h"
#include "core/operations/request.h"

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
    /// Drops the asker's requests. One that is running gets a moment to finish, which is cheaper than a new worker.
    void withdraw(const QObject* asker);

    const QString& program() const { return m_program; }
    /// 0 while no worker runs.
    qint64 processId() const;

private:
    struct Job {
        const QObject* asker;
        Request request;
        Handler handler;
        std::uint64_t id;
    };

    void startWorker();
    void dropWorker();
    void sendNext();
    void receive();
    void finish(Reply reply);
    void loseWorker(const Message& reason);

    QString m_program;
    QProcess* m_process = nullptr;
    std::deque<Job> m_waiting;
    std::optional<Job> m_running;
    std::uint64_t m_lastId = 0;
    std::vector<QByteArray> m_received;
    LatestJob m_coding;
    QTimer m_grace;
};

} // namespace polycalc
