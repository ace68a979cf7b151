#include "core/model/worksheet/maker.h"

#include "core/model/history_model.h"
#include "core/model/plot_model.h"
#include "core/model/translation.h"
#include "core/model/worksheet/question.h"
#include "core/syntax/trees.h"

namespace polycalc {
namespace {

/// What an outcome holds besides its answer: steps, a plot, and the answer in that plot.
std::array<bool, 3> extrasFor(const Worksheet::Options& options) {
    return {options.showsSteps(), options.hasPlots, options.hasPlots && options.answers == Worksheet::Answers::Beside};
}

/// Its notes, or why there is no answer.
QStringList remarksOn(const PolynomialModel& model) {
    QStringList remarks;
    if (const auto& result = model.result(); result && model.status() == PolynomialModel::Status::Ready) {
        for (const Note& note : result->reply().notes) {
            if (!note.operand) {
                remarks.append(translated(note.message));
            }
        }
    } else if (const std::optional<Error>& failure = model.failure()) {
        remarks.append(translated(failure->message));
    } else {
        for (const InputId& id : model.usedInputs()) {
            if (const std::optional<Error> fault = model.fault(id)) {
                remarks.append(translated(fault->message));
            }
        }
    }
    return remarks;
}

/// Nothing for a mere number, or where the picture would depend on sliders.
std::optional<plot::Scene> sceneWorthPrinting(const plot::PlotInput& input) {
    plot::Scene scene = sceneWithCallsOf(input);
    const bool hasShape = input.points || std::ranges::any_of(scene.curves, hasVariable, &plot::Curve::formula);
    return hasShape && !scene.isEmpty() && scene.sliders.empty() ? std::optional(std::move(scene)) : std::nullopt;
}

} // namespace

WorksheetMaker::WorksheetMaker(PolynomialModel& window)
    : m_settings(window.settings()), m_model(window.worker().program()), m_steps(m_model) {
    // Queued, so that a calculation is looked at only when all its inputs are in place.
    connect(&m_model, &PolynomialModel::statusChanged, this, &WorksheetMaker::collect, Qt::QueuedConnection);
    connect(&m_steps, &StepsModel::workingChanged, this, &WorksheetMaker::collect, Qt::QueuedConnection);
}

void WorksheetMaker::make(const WorksheetPlan& plan) {
    constexpr std::size_t mostKnown = 5000;
    const bool hasSameExtras = extrasFor(plan.options) == extrasFor(m_plan.options);
    const bool isUnderWay = m_isCalculating || m_drawing.isRunning() || m_collecting.isRunning();
    const bool goesOn = isUnderWay && hasSameExtras && plan.selection == m_plan.selection;
    m_plan = plan;
    if (goesOn) {
        return;
    }
    if (!hasSameExtras || m_known.size() > mostKnown) {
        dropInBackground(std::make_shared<decltype(m_known)>(std::exchange(m_known, {})));
    }
    m_isCalculating = false;
    m_collecting.abandon();
    m_model.clear();
    m_steps.setActive(plan.options.showsSteps());
    dropInBackground(std::exchange(m_worksheet, nullptr));
    m_problems.clear();
    m_doneCount = 0;
    m_drawing.run(
        BackgroundJob::heavyWork, [selection = plan.selection] { return problemsOf(selection); },
        [this](std::vector<std::vector<PlannedProblem>> problems) {
            m_problems = std::move(problems);
            m_draft = {.versions = std::vector<std::vector<Worksheet::Item>>(m_problems.size())};
            startNext();
        });
}

std::vector<int> WorksheetMaker::unvariedNumbers() const {
    std::vector<int> numbers;
    for (std::size_t index = 0; m_problems.size() > 1 && index < problemCount(); ++index) {
        if (!m_problems.back()[index].question) {
            numbers.push_back(static_cast<int>(index) + 1);
        }
    }
    return numbers;
}

WorksheetMaker::Key WorksheetMaker::keyOf(const PlannedProblem& problem) {
    const auto& [operation, texts, options, definitions] = problem.calculation;
    std::vector<std::string> names;
    std::ranges::transform(definitions, std::back_inserter(names), &Definition::text);
    return {problem.question.has_value(), operation, texts, options, names};
}

const PlannedProblem& WorksheetMaker::current() const {
    return m_problems[m_doneCount / problemCount()][m_doneCount % problemCount()];
}

void WorksheetMaker::startNext() {
    for (; doneCount() < totalCount(); ++m_doneCount) {
        const PlannedProblem& problem = current();
        const auto known = m_known.find(keyOf(problem));
        if (known == m_known.end()) {
            const Settings settings = problem.question ? Settings() : m_settings;
            m_model.clear();                    // else each change would start the last calculation again
            m_model.choose(defaultOperation()); // a fit has its own choice of decimals
            m_model.setTermOrder(settings.order);
            m_model.setShowsDecimals(settings.decimals == Decimals::Beside);
            m_model.restore(problem.calculation);
            m_model.commit();
            m_isCalculating = true;
            return;
        }
        const auto& [question, outcome] = known->second;
        m_draft.versions[m_doneCount / problemCount()].push_back({problem.question.value_or(question), outcome});
        m_draft.seed = problem.question ? m_plan.selection.seed : m_draft.seed;
    }
    m_draft.options = m_plan.options;
    m_worksheet = std::make_shared<const Worksheet>(std::exchange(m_draft, {}));
    Q_EMIT finished();
}

void WorksheetMaker::collect() {
    const bool isReady = m_model.status() == PolynomialModel::Status::Ready;
    const auto [hasSteps, hasPlot, plotsAnswer] = extrasFor(m_plan.options);
    if (!m_isCalculating || m_model.status() == PolynomialModel::Status::Working ||
        (isReady && hasSteps && !m_steps.isCurrent())) {
        return;
    }
    m_isCalculating = false;
    Preview whole = m_model.questionAndAnswer();
    if (const std::optional<Result>& result = m_model.result(); isReady && result) {
        whole.operation = result->performed().name;
    }
    Worksheet::Outcome outcome{.remarks = remarksOn(m_model),
                               .hasFailed = !isReady,
                               .working = isReady && hasSteps ? m_steps.working() : steps::Working()};
    m_collecting.run(
        BackgroundJob::heavyWork,
        [typed = TypedProblem(m_model), whole = std::move(whole), outcome = std::move(outcome),
         input = hasPlot ? std::optional(plotInputOf(m_model, !plotsAnswer)) : std::nullopt]() mutable {
            if (!outcome.hasFailed && (!whole.answer.empty() || outcome.remarks.isEmpty())) {
                outcome.answer = answerOf(whole);
            }
            outcome.scene = input ? sceneWorthPrinting(*input) : std::nullopt;
            return Worksheet::Item{typed.question(), std::make_shared<const Worksheet::Outcome>(std::move(outcome))};
        },
        [this](Worksheet::Item item) {
            m_known.emplace(keyOf(current()), std::move(item));
            startNext();
        });
}

} // namespace polycalc
