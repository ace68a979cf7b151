#pragma once

#include "core/model/polynomial_model.h"

namespace polycalc {

/// Checks someone's own working as it is typed, up to the first line that cannot be read.
class CheckModel : public QObject {
    Q_OBJECT

public:
    explicit CheckModel(PolynomialModel& model, QObject* parent = nullptr);

    /// One verdict for each line that is not blank.
    const steps::CheckReport& report() const { return m_report; }
    /// On how lines were read; `operand` is the line.
    const std::vector<Note>& notes() const { return m_notes; }
    /// In the line after the last verdict. Its span counts from the start of the whole text.
    const std::optional<Error>& fault() const { return m_fault; }

public Q_SLOTS:
    void setText(const QString& text);

Q_SIGNALS:
    void changed();

private:
    void ask(std::optional<Error> fault);

    PolynomialModel& m_model;
    std::vector<std::string> m_lines;
    std::vector<std::uint32_t> m_lineStarts;
    steps::CheckReport m_report;
    std::vector<Note> m_notes;
    std::optional<Error> m_fault;
    /// Its own, so that a long calculation holds no check up. It starts with the first line.
    std::optional<WorkerClient> m_worker;
};

} // namespace polycalc
