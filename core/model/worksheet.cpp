#include "core/model/worksheet.h"

#include "core/model/history_model.h"
#include "core/model/plot_model.h"
#include "core/model/translation.h"
#include "core/syntax/trees.h"

namespace polycalc {

WorksheetMaker::WorksheetMaker(const PolynomialModel& settings, const QString& workerProgram,
                               std::vector<SavedCalculation> calculations, Worksheet::Options options)
    : m_model(workerProgram), m_steps(m_model), m_calculations(std::move(calculations)),
      m_worksheet{std::move(options)} {
    m_model.setTermOrder(settings.settings().order);
    m_model.setShowsDecimals(settings.settings().decimals == Decimals::Beside);
    m_steps.setActive(true);
    // Queued, so that a calculation is looked at only when all its inputs are in place.
    connect(&m_model, &PolynomialModel::statusChanged, this, &WorksheetMaker::collect, Qt::QueuedConnection);
    connect(&m_steps, &StepsModel::workingChanged, this, &WorksheetMaker::collect, Qt::QueuedConnection);
    startNext();
}

void WorksheetMaker::startNext() {
    m_isWaiting = !isDone();
    if (m_isWaiting) {
        m_model.restore(m_calculations[m_worksheet.items.size()]);
        m_model.commit();
    }
}

void WorksheetMaker::collect() {
    const std::optional<Result>& result = m_model.result();
    const bool isReady = m_model.status() == PolynomialModel::Status::Ready;
    if (!m_isWaiting || m_model.status() == PolynomialModel::Status::Working || (isReady && !m_steps.isCurrent())) {
        return;
    }
    const Preview whole = m_model.questionAndAnswer();
    const auto [task, question] = questionOf(whole);
    Worksheet::Item item{task, question};
    for (const Definition& definition : m_model.calculation().names) {
        const Names::Entry* entry = m_model.scope().names().find(definition.name());
        item.given.push_back(equation(Expression(Kind::Word, definition.head), entry ? entry->value : Expression()));
    }
    if (isReady && result) {
        item.answer = answerOf(whole);
        item.working = m_worksheet.options.hasSteps ? m_steps.working() : steps::Working();
        for (const Note& note : result->reply().notes) {
            if (!note.operand) {
                item.remarks.append(translated(note.message));
            }
        }
    } else if (const std::optional<Error>& failure = m_model.failure()) {
        item.remarks.append(translated(failure->message));
    }
    if (m_worksheet.options.hasPlots) {
        const bool conceals = m_worksheet.options.answers != Worksheet::Answers::Beside;
        if (plot::Scene scene = sceneWithCallsOf(plotInputOf(m_model, conceals));
            !scene.isEmpty() && scene.sliders.empty()) {
            item.scene = std::move(scene);
        }
    }
    m_worksheet.items.push_back(std::move(item));
    startNext();
    Q_EMIT progressed(static_cast<int>(m_worksheet.items.size()));
}

} // namespace polycalc
