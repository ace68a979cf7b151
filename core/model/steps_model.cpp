#include "core/model/steps_model.h"

namespace polycalc {
namespace {

steps::Working withoutSteps() {
    return {{{steps::tooLargeForSteps()}}};
}

} // namespace

StepsModel::StepsModel(PolynomialModel& model, QObject* parent) : QObject(parent), m_model(model) {
    m_timeout.setSingleShot(true);
    m_timeout.setInterval(5000);
    connect(&m_timeout, &QTimer::timeout, this, [this] { publish(withoutSteps()); });
    connect(&model, &PolynomialModel::statusChanged, this,
            [this] { m_model.status() == PolynomialModel::Status::Ready ? ask() : forget(); });
}

StepsModel::~StepsModel() {
    m_model.worker().withdraw(this);
}

steps::Working StepsModel::revealedWorking() const {
    steps::Working revealed = m_working;
    if (revealedCount() < revealed.steps.size()) {
        revealed.steps.resize(revealedCount());
        revealed.figures.clear();
    }
    return revealed;
}

void StepsModel::setActive(bool isActive) {
    m_isActive = isActive;
    ask();
}

void StepsModel::setOneAtATime(bool oneAtATime) {
    m_model.setRevealedSteps(oneAtATime ? std::optional<std::size_t>(0) : std::nullopt);
    reveal(0);
}

void StepsModel::revealNext() {
    reveal(revealedCount() + 1);
}

void StepsModel::revealAll() {
    reveal(m_working.steps.size());
}

void StepsModel::reveal(std::size_t count) {
    if (goesOneAtATime()) {
        m_model.setRevealedSteps(m_isCurrent ? count : 0);
    }
    m_model.setConcealed(goesOneAtATime() && (!m_isCurrent || count < m_working.steps.size()));
    Q_EMIT revealedChanged();
}

void StepsModel::forget() {
    m_model.worker().withdraw(this);
    m_timeout.stop();
    m_isCurrent = false;
    if (!m_model.result() && !m_working.steps.empty()) {
        m_working = {};
        Q_EMIT workingChanged();
    }
    reveal(0);
}

void StepsModel::ask() {
    const std::optional<Result>& result = m_model.result();
    if (!m_isActive || m_isCurrent || m_timeout.isActive() || m_model.status() != PolynomialModel::Status::Ready ||
        !result) {
        return;
    }
    // The worker would repeat the whole calculation, only to say the same.
    if (result->weight() > 4 * steps::maxProblemWeight) {
        publish(withoutSteps());
        return;
    }
    Request request = requestOf(m_model.calculation(), m_model.settings());
    request.wantsSteps = true;
    m_timeout.start();
    m_model.worker().ask(this, std::move(request), [this](const Reply& reply) {
        publish(reply.error ? steps::Working{{{reply.error->message}}} : reply.working.value_or(steps::Working()));
    });
}

void StepsModel::publish(steps::Working working) {
    m_model.worker().withdraw(this);
    m_timeout.stop();
    m_working = std::move(working);
    m_isCurrent = true;
    Q_EMIT workingChanged();
    reveal(revealedCount());
}

} // namespace polycalc
