#pragma once

#include "core/model/polynomial_model.h"

namespace polycalc {

/// The working for the result. It is asked for after the result has come, so it never delays it.
class StepsModel : public QObject {
    Q_OBJECT

public:
    explicit StepsModel(PolynomialModel& model, QObject* parent = nullptr);
    ~StepsModel() override;

    /// Has no steps while there is no result.
    const steps::Working& working() const { return m_working; }
    /// Whether the working belongs to the inputs as they are now.
    bool isCurrent() const { return m_isCurrent; }

    bool goesOneAtATime() const { return m_model.revealedSteps().has_value(); }
    std::size_t revealedCount() const {
        return std::min(m_model.revealedSteps().value_or(SIZE_MAX), m_working.steps.size());
    }
    /// With figures only once every step is revealed.
    steps::Working revealedWorking() const;

public Q_SLOTS:
    /// Nothing is worked out while nobody looks.
    void setActive(bool isActive);
    /// Conceals the result until the last step has been revealed.
    void setOneAtATime(bool oneAtATime);
    void revealNext();
    void revealAll();

Q_SIGNALS:
    void workingChanged();
    void revealedChanged();

private:
    void forget();
    void ask();
    void publish(steps::Working working);
    void reveal(std::size_t count);

    PolynomialModel& m_model;
    steps::Working m_working;
    bool m_isActive = false;
    bool m_isCurrent = false;
    QTimer m_timeout;
};

} // namespace polycalc
