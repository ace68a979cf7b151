#include "core/model/worksheet.h"

#include "core/model/history_model.h"
#include "core/model/plot_model.h"
#include "core/model/translation.h"
#include "core/syntax/trees.h"

namespace polycalc {

WorksheetMaker::WorksheetMaker(const PolynomialModel& settings, const QString& workerProgram, std::vector<Setup> setups,
                               Worksheet::Options options)
    : m_model(workerProgram), m_steps(m_model), m_setups(std::move(setups)), m_worksheet{std::move(options)} {
    m_model.setTermOrder(settings.settings().order);
    m_model.setShowsDecimals(settings.showsDecimals());
    m_steps.setWatched(true);
    // Queued, so that a calculation is looked at only when all its inputs are in place.
    connect(&m_model, &PolynomialModel::statusChanged, this, &WorksheetMaker::collect, Qt::QueuedConnection);
    connect(&m_steps, &StepsModel::workingChanged, this, &WorksheetMaker::collect, Qt::QueuedConnection);
    startNext();
}

void WorksheetMaker::startNext() {
    m_isWaiting = !isDone();
    if (m_isWaiting) {
        m_model.restore(m_setups[m_worksheet.items.size()]);
        m_model.commit();
    }
}

void WorksheetMaker::collect() {
    const std::optional<Result>& result = m_model.result();
    const bool isReady = m_model.status() == PolynomialModel::Status::Ready;
    if (!m_isWaiting || m_model.status() == PolynomialModel::Status::Working || (isReady && !m_steps.isCurrent())) {
        return;
    }
    const Glimpse whole = m_model.questionAndAnswer();
    const auto [task, question] = questionOf(whole);
    Worksheet::Item item{task, question};
    for (const Definition& definition : m_model.setup().names) {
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
        plot::Sketch sketch = sketchOf(m_model);
        const bool givesAway = m_worksheet.options.answers != Worksheet::Answers::Beside;
        std::erase_if(sketch.subjects, [givesAway](const plot::Sketch::Subject& each) {
            return givesAway && (each.role == plot::Role::Result || contains(each.expression.root(), Kind::Call));
        });
        if (plot::Scene scene = sceneWithCallsOf(sketch); !scene.isEmpty() && scene.sliders.empty()) {
            std::erase_if(scene.features, [givesAway](const plot::Feature& each) {
                return givesAway && !each.is(plot::Feature::Trait::Hole) && !each.is(plot::Feature::Trait::Given);
            });
            item.scene = std::move(scene);
        }
    }
    m_worksheet.items.push_back(std::move(item));
    startNext();
    Q_EMIT progressed(static_cast<int>(m_worksheet.items.size()));
}

} // namespace polycalc
