#include "core/model/worker_client.h"

#include "core/protocol/protocol.h"

#include <QCoreApplication>
#include <QProcess>
#include <utility>

namespace polycalc {
namespace {

constexpr int graceMilliseconds = 50;

std::size_t bytesOf(const Request& request) {
    std::size_t bytes = 0;
    for (const std::string& operand : request.operands) {
        bytes += operand.size();
    }
    return bytes;
}

std::size_t bytesOf(const std::vector<QByteArray>& pieces) {
    std::size_t bytes = 0;
    for (const QByteArray& piece : pieces) {
        bytes += static_cast<std::size_t>(piece.size());
    }
    return bytes;
}

std::string lineOf(const std::vector<QByteArray>& pieces) {
    std::string line;
    line.reserve(bytesOf(pieces));
    for (const QByteArray& piece : pieces) {
        line.append(piece.constData(), static_cast<std::size_t>(piece.size()));
    }
    return line;
}

} // namespace

WorkerClient::WorkerClient(QString program, QObject* parent) : QObject(parent), m_program(std::move(program)) {
    m_grace.setSingleShot(true);
    connect(&m_grace, &QTimer::timeout, this, [this] {
        dropWorker();
        m_running.reset();
        startWorker();
        sendNext();
    });
    startWorker();
}

WorkerClient::~WorkerClient() {
    dropWorker();
    for (QProcess* process : findChildren<QProcess*>()) {
        process->waitForFinished();
    }
}

QString WorkerClient::installedProgram() {
    return QCoreApplication::applicationDirPath() + QStringLiteral("/polycalc-cli");
}

void WorkerClient::ask(const QObject* asker, Request request, Handler handler) {
    const std::size_t bytes = bytesOf(request);
    ask(asker, bytes, [request = std::move(request)] { return request; }, std::move(handler));
}

void WorkerClient::ask(const QObject* asker, std::size_t bytes, std::function<Request()> make, Handler handler) {
    m_waiting.push_back({asker, bytes, std::move(make), std::move(handler), ++m_lastId});
    sendNext();
}

void WorkerClient::withdraw(const QObject* asker) {
    std::erase_if(m_waiting, [asker](const Job& job) { return job.asker == asker; });
    if (m_running && m_running->asker == asker) {
        m_running->asker = nullptr;
        m_running->handler = nullptr;
        m_grace.start(static_cast<int>(m_endOfGrace.remainingTime()));
    }
}

qint64 WorkerClient::processId() const {
    return m_process ? m_process->processId() : 0;
}

void WorkerClient::startWorker() {
    auto* process = new QProcess(this);
    m_process = process;
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    environment.insert(QStringLiteral("POLYCALC_WORKER"), QStringLiteral("1"));
    process->setProcessEnvironment(environment);
    process->setProcessChannelMode(QProcess::ForwardedErrorChannel);
    connect(process, &QProcess::readyReadStandardOutput, this, &WorkerClient::receive);
    connect(process, &QProcess::finished, this, [this] {
        loseWorker(Message("worker-died", "The calculation was stopped from outside, or crashed. Your input is safe."));
    });
    // Queued, because a failure to start can be reported from inside start().
    connect(
        process, &QProcess::errorOccurred, this,
        [this, process](QProcess::ProcessError error) {
            if (error == QProcess::FailedToStart && process == m_process) {
                loseWorker(Message("no-worker", "PolyCalc calculates with the program %1, which could not be started.")
                               .with(m_program.toStdString()));
            }
        },
        Qt::QueuedConnection);
    process->start(m_program, {QStringLiteral("--json")});
}

void WorkerClient::dropWorker() {
    m_serializing.abandon();
    m_received.clear();
    QProcess* process = std::exchange(m_process, nullptr);
    if (process == nullptr) {
        return;
    }
    process->disconnect(this);
    if (process->state() == QProcess::NotRunning) {
        process->deleteLater();
    } else {
        connect(process, &QProcess::finished, process, &QObject::deleteLater);
        process->kill();
    }
}

void WorkerClient::sendNext() {
    if (m_running || m_waiting.empty()) {
        return;
    }
    Job& job = m_running.emplace(std::move(m_waiting.front()));
    m_waiting.pop_front();
    if (m_process == nullptr) {
        startWorker();
    }
    m_stage = Stage::Reading;
    m_endOfGrace.setRemainingTime(graceMilliseconds);
    m_serializing.run(
        job.bytes,
        [make = std::move(job.make), id = job.id] {
            Request request = make();
            request.settings.format = Format::Packed;
            return QByteArray::fromStdString(protocol::encodeRequest(request, id) + '\n');
        },
        [this](const QByteArray& line) {
            if (m_process->state() != QProcess::NotRunning) {
                m_process->write(line);
            }
        });
}

void WorkerClient::receive() {
    QByteArray bytes = m_process->readAllStandardOutput();
    for (qsizetype end = bytes.indexOf('\n'); end >= 0; end = bytes.indexOf('\n')) {
        m_received.push_back(bytes.first(end));
        bytes.remove(0, end + 1);
        takeLine(std::exchange(m_received, {}));
    }
    if (!bytes.isEmpty()) {
        m_received.push_back(bytes);
    }
}

void WorkerClient::takeLine(std::vector<QByteArray> pieces) {
    constexpr std::size_t longestStage = 100;
    const std::size_t bytes = bytesOf(pieces);
    if (const auto stage = bytes < longestStage ? protocol::decodeStage(lineOf(pieces)) : std::nullopt) {
        m_stage = *stage;
        return;
    }
    m_serializing.run(
        bytes,
        [pieces = std::move(pieces)]() mutable { return protocol::decodeReply(lineOf(std::exchange(pieces, {}))); },
        [this](std::optional<protocol::IdentifiedReply> answer) {
            if (!answer) {
                loseWorker(Message("garbled-reply", "The answer of the calculation could not be read."));
            } else if (m_running && m_running->id == answer->id) {
                finish(std::move(answer->reply));
            }
        });
}

void WorkerClient::finish(Reply reply) {
    m_grace.stop();
    if (const auto job = std::exchange(m_running, std::nullopt); job && job->handler) {
        job->handler(std::move(reply));
    }
    sendNext();
}

/// The next request starts a new worker; starting one here could loop for ever.
void WorkerClient::loseWorker(const Message& reason) {
    dropWorker();
    finish({.error = Error{.message = reason}});
}

} // namespace polycalc
