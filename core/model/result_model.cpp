#include "core/model/result_model.h"

#include <utility>

namespace polycalc {

ResultModel::ResultModel(const InputModel& inputs, const QString& workerProgram)
    : m_inputs(inputs), m_worker(workerProgram) {
    m_busyDelay.setSingleShot(true);
    m_busyDelay.setInterval(200);
    connect(&m_busyDelay, &QTimer::timeout, this, [this] { setStatus(Status::Working); });
    m_ticker.setInterval(250);
    connect(&m_ticker, &QTimer::timeout, this, &ResultModel::progressChanged);
}

Message ResultModel::progress() const {
    return progressOf(m_inputs.isReading() ? Stage::Reading : m_worker.stage(),
                      m_elapsed.isValid() ? m_elapsed.elapsed() / 1000 : 0);
}

void ResultModel::recalculate(bool isCommitted) {
    m_worker.withdraw(this);
    m_presenting.abandon();
    setFailure(std::nullopt);
    bool isFaulty = false;
    bool isRead = true;
    std::size_t bytes = 0;
    for (const InputId& id : m_inputs.usedInputs()) {
        const Input& input = m_inputs.input(id);
        isFaulty = isFaulty || input.fault;
        isRead = isRead && (input.reading || input.isBlank());
        bytes += static_cast<std::size_t>(input.text.size());
    }
    const Input& p = m_inputs.input(InputId::p());
    const Input& q = m_inputs.input(InputId::q());
    const int digits = std::stoi(m_inputs.option(parameters::digits).value_or(""));
    if (isFaulty) {
        setStatus(Status::Faulty);
    } else if (m_inputs.missingInput()) {
        setStatus(p.isBlank() && q.isBlank() ? Status::Empty : Status::Incomplete);
    } else if (!isCommitted && mayBeHuge(m_inputs.operation(), p.bound, q.bound, digits)) {
        setStatus(Status::AwaitsCommit);
    } else {
        if (m_status != Status::Working) {
            m_busyDelay.start();
        }
        m_elapsed.start();
        setStatus(Status::Working);
        if (isRead) {
            Settings settings = m_inputs.settings();
            settings.decimals = m_inputs.showsDecimals() ? Decimals::Beside : Decimals::BesideIfTyped;
            m_worker.ask(
                this, bytes,
                [calculation = m_inputs.calculation(), settings] { return requestOf(calculation, settings); },
                [this](Reply reply) { accept(std::move(reply)); });
        }
    }
}

void ResultModel::cancel() {
    if (m_status == Status::Working) {
        m_worker.withdraw(this);
        m_presenting.abandon();
        setStatus(Status::Cancelled);
    }
}

void ResultModel::accept(Reply reply) {
    if (reply.error) {
        const bool hasPlace = InputId::locationOf(*reply.error).has_value();
        setFailure(std::move(reply.error));
        setStatus(hasPlace ? Status::Faulty : Status::Failed);
        return;
    }
    const std::size_t weight = weightOf(reply);
    m_presenting.run(
        weight,
        [reply = std::move(reply), operation = &m_inputs.operation(), inDecimals = m_inputs.showsDecimals(),
         variables = m_inputs.variables()]() mutable {
            return Result(std::move(reply), *operation, inDecimals, variables);
        },
        [this](Result result) {
            m_result = std::move(result);
            m_status = Status::Ready;
            Q_EMIT resultChanged();
            setStatus(Status::Ready);
            Q_EMIT finished();
        });
}

void ResultModel::setFailure(std::optional<Error> failure) {
    const std::optional<Error> previous = std::exchange(m_failure, std::move(failure));
    for (const std::optional<Error>& error : {previous, m_failure}) {
        if (const auto id = error ? InputId::locationOf(*error) : std::nullopt) {
            Q_EMIT faultChanged(*id);
        }
    }
}

void ResultModel::setStatus(Status status) {
    m_status = status;
    if (status != Status::Working) {
        m_busyDelay.stop();
    }
    isBusy() ? m_ticker.start() : m_ticker.stop();
    // The result of another operation stays only for the moment that its successor usually takes.
    const bool isObsolete =
        m_result && &m_result->chosen() != &m_inputs.operation() && (status != Status::Working || isBusy());
    if (isObsolete || (m_result && status == Status::Empty)) {
        m_result.reset();
        Q_EMIT resultChanged();
    }
    Q_EMIT statusChanged();
}

} // namespace polycalc
