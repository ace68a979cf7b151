#pragma once

#include "core/model/polynomial_model.h"

namespace polycalc {

/// Checks someone's own working as it is typed.
class CheckModel : public QObject {
    Q_OBJECT

public:
    explicit CheckModel(PolynomialModel& model, QObject* parent = nullptr);

    /// From now on, the lines go on from this problem, which has the first verdict.
    void setProblem(const practice::Problem& problem);
    /// Its own, so that a long calculation holds no check up.
    WorkerClient& worker() { return m_worker ? *m_worker : m_worker.emplace(m_model.worker().program()); }
    /// Whether the report is still that of an earlier text.
    bool isWaiting() const { return m_isWaiting; }

    /// One verdict for each line that is not blank.
    const steps::CheckReport& report() const { return m_report; }
    /// On how lines were read; `operand` is the line.
    const std::vector<Note>& notes() const { return m_notes; }
    /// Why some lines have no verdict.
    const std::optional<Message>& obstacle() const { return m_obstacle; }
    /// The first place that cannot be read, counted from the start of the whole text.
    std::optional<Span> faultySpan() const;

public Q_SLOTS:
    void setText(const QString& text);

Q_SIGNALS:
    void changed();

private:
    void ask(std::optional<Message> obstacle);
    void publish(const Reply& reply, std::optional<Message> obstacle);

    PolynomialModel& m_model;
    std::vector<std::string> m_lines;
    std::vector<std::uint32_t> m_lineStarts;
    steps::CheckReport m_report;
    std::vector<Note> m_notes;
    std::optional<Message> m_obstacle;
    std::optional<practice::Problem> m_problem;
    bool m_isWaiting = false;
    /// It starts with the first line.
    std::optional<WorkerClient> m_worker;
};

} // namespace polycalc
