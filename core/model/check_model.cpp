#include "core/model/check_model.h"

#include "core/base/utf8.h"
#include "core/practice/tutor.h"

namespace polycalc {

namespace {

/// None where the working solves an equation, such as 2i + 3 = 7, that has no other letter.
std::string imaginaryLetterFor(const std::vector<std::string>& lines, const std::string& chosen) {
    constexpr std::size_t longest = 10'000;
    const auto outcome = read(lines.front().substr(0, longest), {.lettersAreNoLabels = true});
    const auto* first = std::get_if<Reading>(&outcome);
    const bool isChain = lines.size() > 1 && trimmed(lines[1]).starts_with('=');
    const bool solvesForIt = first != nullptr && first->expression.root().is(Kind::Equation) && !isChain &&
                             first->variables == std::vector{Variable(chosen)};
    return solvesForIt ? "" : chosen;
}

} // namespace

CheckModel::CheckModel(PolynomialModel& model, QObject* parent) : QObject(parent), m_model(model) {}

void CheckModel::setProblem(const practice::Problem& problem) {
    m_problem = problem;
    m_report = {};
    m_obstacle.reset();
}

void CheckModel::setText(const QString& text) {
    constexpr std::size_t maxLines = 200;
    m_lines.clear();
    m_lineStarts.clear();
    std::uint32_t start = 0;
    for (const QString& line : text.split(u'\n')) {
        const std::string bytes = line.toStdString();
        if (!line.trimmed().isEmpty() && m_lines.size() == maxLines) {
            ask(Message("too-many-lines", "Only the first 200 lines are checked."));
            return;
        }
        if (!line.trimmed().isEmpty()) {
            m_lines.push_back(bytes);
            m_lineStarts.push_back(start);
        }
        start += utf8::length(bytes) + 1;
    }
    ask(std::nullopt);
}

std::optional<Span> CheckModel::faultySpan() const {
    const std::size_t first = m_problem ? 1 : 0;
    for (std::size_t line = 0; line < m_lineStarts.size() && first + line < m_report.lines.size(); ++line) {
        if (const std::optional<Span>& span = m_report.lines[first + line].fault) {
            return Span{m_lineStarts[line] + span->start, m_lineStarts[line] + span->end};
        }
    }
    return std::nullopt;
}

void CheckModel::publish(const Reply& reply, std::optional<Message> obstacle) {
    m_report = reply.check.value_or(steps::CheckReport());
    m_notes = reply.notes;
    m_isWaiting = false;
    m_obstacle = std::move(obstacle);
    if (reply.error) {
        m_obstacle = reply.error->message;
    }
    Q_EMIT changed();
}

void CheckModel::ask(std::optional<Message> obstacle) {
    if (m_worker) {
        m_worker->withdraw(this);
    }
    if (m_lines.empty() && !m_problem) {
        publish({}, std::nullopt);
        return;
    }
    Request request{.operation = "check", .operands = m_lines, .settings = m_model.settings()};
    if (m_problem) {
        request = practice::checkRequestFor(*m_problem, m_lines);
    } else {
        request.settings.reading.imaginary = imaginaryLetterFor(m_lines, m_model.imaginary());
        request.names = m_model.scope().definitions();
    }
    m_isWaiting = true;
    worker().ask(this, std::move(request),
                 [this, obstacle = std::move(obstacle)](const Reply& reply) { publish(reply, obstacle); });
}

} // namespace polycalc
