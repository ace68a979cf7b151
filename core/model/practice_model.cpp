#include "core/model/practice_model.h"

#include "core/model/workspace.h"
#include "core/practice/matching.h"
#include "core/practice/tutor.h"

#include <QRandomGenerator>

namespace polycalc {
namespace {

QString progressKey() {
    return QStringLiteral("progress");
}

std::string rightLinesIn(const steps::CheckReport& report) {
    std::string lines;
    for (const steps::Verdict& each : report.lines) {
        lines += each.stands() ? write(each.reading) + '\n' : "";
    }
    return lines;
}

/// "Find two numbers whose sum is 5. They are 2 and 3." ends before the later sentence that has mathematics in it.
steps::Sentence withoutOutcome(const steps::Sentence& sentence) {
    const std::string pattern = translatedPattern(sentence.message);
    const std::size_t outcome = pattern.find('%', pattern.find(". "));
    if (outcome == std::string::npos || sentence.terms.empty()) {
        return sentence;
    }
    return {Message(sentence.message.key(), pattern.substr(0, pattern.rfind(". ", outcome) + 1)), sentence.terms};
}

} // namespace

PracticeModel::PracticeModel(Workspace& workspace) : m_workspace(workspace), m_check(workspace.model()) {
    connect(&m_check, &CheckModel::changed, this, &PracticeModel::takeReport);
}

bool PracticeModel::isSolved() const {
    const std::optional<steps::Standing>& standing = m_check.report().standing;
    return standing && standing->isFinished;
}

std::vector<steps::Step> PracticeModel::help() const {
    if (m_showsSolution) {
        return m_rest;
    }
    // A step with no line of its own belongs to the next move.
    std::vector<steps::Step> shown;
    std::size_t left = m_hintCount;
    for (const steps::Step& step : m_rest) {
        if (left == 0) {
            break;
        }
        shown.push_back(left == 1 ? steps::Step{withoutOutcome(step.sentence)} : step);
        left -= step.after ? std::min<std::size_t>(left, 2) : 0;
    }
    return shown;
}

PracticeProgress PracticeModel::progress() const {
    return PracticeProgress(m_workspace.store().setting(progressKey()));
}

PracticeProgress::Advice PracticeModel::advice() const {
    return m_problem ? progress().adviceAfter(*m_problem->topic, m_problem->level)
                     : progress().adviceAfter(practice::allTopics().front(), 1);
}

void PracticeModel::resume() {
    if (m_problem) {
        return;
    }
    const QVariantMap kept = m_workspace.setting(settings::practice);
    const auto field = [&kept](const char* name) { return kept.value(QLatin1String(name)); };
    std::vector<std::string> texts;
    std::ranges::transform(field("problem").toStringList(), std::back_inserter(texts), &QString::toStdString);
    const practice::Topic* topic = practice::topicNamed(field("topic").toString().toStdString());
    if (const auto problem = topic ? practice::problemOf(*topic, field("level").toInt(), texts) : std::nullopt) {
        begin(*problem, {field("text").toString(), field("aided").toBool(), field("setback").toBool(),
                         field("counted").toBool(), field("slips").toStringList()});
    } else {
        const PracticeProgress::Advice advised = advice();
        start(*advised.topic, advised.level);
    }
}

void PracticeModel::save() {
    QVariantMap kept;
    if (m_problem && m_workspace.keepsHistory()) {
        QStringList texts;
        std::ranges::transform(m_problem->texts, std::back_inserter(texts), toQString);
        kept = {{QStringLiteral("topic"), toQString(m_problem->topic->name)},
                {QStringLiteral("level"), m_problem->level},
                {QStringLiteral("problem"), texts},
                {QStringLiteral("text"), m_attempt.text},
                {QStringLiteral("aided"), m_attempt.wasAided},
                {QStringLiteral("setback"), m_attempt.hadSetback},
                {QStringLiteral("counted"), m_attempt.isCounted},
                {QStringLiteral("slips"), m_attempt.slips}};
    }
    m_workspace.setSetting(settings::practice, kept);
}

void PracticeModel::start(const practice::Topic& topic, int level) {
    const std::uint64_t seed = QRandomGenerator::global()->generate64();
    pose(m_sources.try_emplace({&topic, level}, topic, level, seed).first->second.next());
}

void PracticeModel::startLikeCalculation() {
    const PolynomialModel& model = m_workspace.model();
    if (const auto match = practice::matchOf(requestOf(model.calculation(), model.settings()))) {
        start(*match->topic, match->level);
    } else {
        resume();
        m_remark = Message("no-topic", "No topic is like that calculation. Choose one from the list.");
        Q_EMIT changed();
    }
    Q_EMIT askedFor();
}

void PracticeModel::startNext() {
    m_problem ? start(*m_problem->topic, m_problem->level) : resume();
}

void PracticeModel::pose(const practice::Problem& problem) {
    begin(problem, {});
    save();
}

void PracticeModel::begin(const practice::Problem& problem, Attempt attempt) {
    m_problem = problem;
    m_attempt = std::move(attempt);
    m_judgedText = m_attempt.text;
    m_rightLines.clear();
    m_rest.clear();
    m_hintCount = 0;
    m_showsSolution = m_isHelpPending = false;
    m_remark.reset();
    m_check.worker().withdraw(this);
    m_check.setProblem(problem);
    m_check.setText(m_judgedText);
    Q_EMIT problemChanged();
    Q_EMIT changed();
}

void PracticeModel::setText(const QString& text) {
    if (std::exchange(m_attempt.text, text) != text) {
        m_remark.reset();
        save();
        Q_EMIT changed();
    }
}

void PracticeModel::judge() {
    if (hasUnjudgedText()) {
        m_judgedText = m_attempt.text;
        m_check.setText(m_judgedText);
    }
}

void PracticeModel::takeReport() {
    const steps::CheckReport& report = m_check.report();
    for (const steps::Verdict& line : report.lines) {
        if (!line.isRight) {
            noteSetback();
        }
        for (const steps::Sentence& remark : line.remarks) {
            if (const QString rule = toQString(remark.message.key());
                isSlip(remark) && !m_attempt.slips.contains(rule)) {
                m_attempt.slips.append(rule);
                record([said = remark.message](auto& progress, auto& topic, int) { progress.addSlip(topic, said); });
            }
        }
    }
    if (isSolved() && !std::exchange(m_attempt.isCounted, true)) {
        record([attempt = m_attempt](auto& progress, auto& topic, int level) {
            progress.addSolved(topic, level, !attempt.wasAided, attempt.hadSetback);
        });
    }
    // A new right line outdates the hints. A solution stays, to be copied from.
    if (const std::string lines = rightLinesIn(report);
        std::exchange(m_rightLines, lines) != lines && !m_rest.empty() && !m_showsSolution) {
        m_rest.clear();
        m_hintCount = m_isHelpPending ? 1 : 0;
    }
    save();
    if (m_isHelpPending) {
        askForHelp();
    }
    Q_EMIT changed();
}

void PracticeModel::hint() {
    m_hintCount += m_isHelpPending ? 0 : 1;
    askForHelp();
}

void PracticeModel::showSolution() {
    m_showsSolution = true;
    m_rest.clear();
    askForHelp();
}

void PracticeModel::askForHelp() {
    judge();
    m_check.worker().withdraw(this);
    m_isHelpPending = m_check.isWaiting();
    if (m_isHelpPending || !m_problem) {
        return;
    }
    if (!m_attempt.isCounted) {
        m_attempt.wasAided = true;
        noteSetback();
        save();
    }
    if (m_rest.empty()) {
        // Whoever has the answer may still want to see the whole method.
        const steps::CheckReport report = isSolved() ? steps::CheckReport() : m_check.report();
        fetchSolution(report, practice::solutionRequestsFor(*m_problem, report), {});
    }
    Q_EMIT changed();
}

void PracticeModel::fetchSolution(const steps::CheckReport& report, const std::vector<Request>& requests,
                                  std::vector<Reply> replies) {
    if (!replies.empty() && replies.front().error) {
        m_remark = replies.front().error.value_or(Error()).message;
    } else if (replies.size() < requests.size()) {
        m_check.worker().ask(this, requests[replies.size()], [=, this](Reply reply) mutable {
            replies.push_back(std::move(reply));
            fetchSolution(report, requests, std::move(replies));
        });
        return;
    } else if (m_problem) {
        m_rest = practice::restOfSolution(*m_problem, report, replies);
    }
    Q_EMIT changed();
}

void PracticeModel::noteSetback() {
    if (!m_attempt.isCounted && !std::exchange(m_attempt.hadSetback, true)) {
        record([](auto& progress, auto& topic, int level) { progress.addSetback(topic, level); });
    }
}

void PracticeModel::record(const std::function<void(PracticeProgress&, const practice::Topic&, int)>& change) {
    if (!m_problem || !m_workspace.keepsHistory()) {
        return;
    }
    m_workspace.store().updateSetting(
        progressKey(), [change, topic = m_problem->topic, level = m_problem->level](const QJsonValue& json) {
            PracticeProgress progress(json);
            change(progress, *topic, level);
            return progress.toJson();
        });
    Q_EMIT progressChanged();
}

void PracticeModel::clearProgress() {
    m_workspace.store().setSetting(progressKey(), PracticeProgress().toJson());
    Q_EMIT progressChanged();
}

} // namespace polycalc
