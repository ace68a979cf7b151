#pragma once

#include "core/model/check_model.h"
#include "core/model/practice_progress.h"

namespace polycalc {

class Workspace;

/// Sets problems, judges a pupil's lines, gives hints and keeps count. Nothing of it passes through the calculation's
/// result or the history.
class PracticeModel : public QObject {
    Q_OBJECT

public:
    explicit PracticeModel(Workspace& workspace);

    /// Nothing until the first is asked for.
    const std::optional<practice::Problem>& problem() const { return m_problem; }
    const QString& text() const { return m_attempt.text; }
    /// Of the lines as they were last judged.
    const CheckModel& check() const { return m_check; }
    bool hasUnjudgedText() const { return m_attempt.text.trimmed() != m_judgedText.trimmed(); }
    bool isSolved() const;
    /// The hints so far, or the rest of the solution.
    std::vector<steps::Step> help() const;
    bool showsSolution() const { return m_showsSolution; }
    /// Why this problem was set, or why there is no help, where that needs saying.
    const std::optional<Message>& remark() const { return m_remark; }

    PracticeProgress progress() const;
    PracticeProgress::Advice advice() const;

public Q_SLOTS:
    /// Unless there is a problem: brings back the one of the last run, or sets a first one.
    void resume();
    void start(const polycalc::practice::Topic& topic, int level);
    void startLikeCalculation();
    void startNext();
    void pose(const polycalc::practice::Problem& problem);

    void setText(const QString& text);
    /// For when a line is finished.
    void judge();
    /// The next move in words, and then its line.
    void hint();
    void showSolution();
    void clearProgress();

Q_SIGNALS:
    /// From outside the tab.
    void askedFor();
    void problemChanged();
    /// The text, the verdicts or the help.
    void changed();
    void progressChanged();

private:
    /// What has happened with the problem. It is stored with it, so that nothing counts twice.
    struct Attempt {
        QString text{};
        bool wasAided = false;
        bool hadSetback = false;
        bool isCounted = false;
        QStringList slips{};
    };

    void begin(const practice::Problem& problem, Attempt attempt);
    void takeReport();
    void askForHelp();
    void fetchSolution(const steps::CheckReport& report, const std::vector<Request>& requests,
                       std::vector<Reply> replies);
    void noteSetback();
    void record(const std::function<void(PracticeProgress&, const practice::Topic&, int)>& change);
    void save();

    Workspace& m_workspace;
    CheckModel m_check;
    /// One for each topic and level, so that coming back to one brings no repeats.
    std::map<std::pair<const practice::Topic*, int>, practice::ProblemSource> m_sources;
    std::optional<practice::Problem> m_problem;
    Attempt m_attempt;
    QString m_judgedText;
    /// The right lines that the help goes on from.
    std::string m_rightLines;
    std::vector<steps::Step> m_rest;
    std::size_t m_hintCount = 0;
    bool m_showsSolution = false;
    /// It waits for the verdicts.
    bool m_isHelpPending = false;
    std::optional<Message> m_remark;
};

} // namespace polycalc
