#pragma once

#include "core/model/steps_model.h"
#include "core/model/worksheet/plan.h"

namespace polycalc {

/// Draws the problems of a plan and calculates them one after another, in a worker of its own. It remembers them, so
/// that a change of the plan costs only what is new.
class WorksheetMaker : public QObject {
    Q_OBJECT

public:
    /// The user's own calculations are shown in the term order of `window`, and in decimals if it shows those.
    explicit WorksheetMaker(PolynomialModel& window);

    /// Drops the work on an earlier plan.
    void make(const WorksheetPlan& plan);

    /// Null until it is finished.
    const std::shared_ptr<const Worksheet>& worksheet() const { return m_worksheet; }
    /// These count the problems of all versions.
    int doneCount() const { return static_cast<int>(m_doneCount); }
    int totalCount() const { return static_cast<int>(m_problems.size() * problemCount()); }
    /// The numbers of the problems that are the same in every version, for want of a topic.
    std::vector<int> unvariedNumbers() const;

Q_SIGNALS:
    void finished();

private:
    /// Whether it is from a topic, then the parts of the calculation.
    using Key = std::tuple<bool, std::string, std::map<InputId, QString>, std::map<std::string, std::string>,
                           std::vector<std::string>>;

    static Key keyOf(const PlannedProblem& problem);
    std::size_t problemCount() const { return m_problems.empty() ? 0 : m_problems.front().size(); }
    const PlannedProblem& current() const;
    void startNext();
    void collect();

    Settings m_settings;
    PolynomialModel m_model;
    StepsModel m_steps;
    WorksheetPlan m_plan;
    std::vector<std::vector<PlannedProblem>> m_problems;
    std::size_t m_doneCount = 0;
    Worksheet m_draft;
    std::shared_ptr<const Worksheet> m_worksheet;
    std::map<Key, Worksheet::Item> m_known;
    bool m_isCalculating = false;
    BackgroundJob m_drawing;
    BackgroundJob m_collecting;
};

} // namespace polycalc
