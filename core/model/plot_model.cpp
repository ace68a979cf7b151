#include "core/model/plot_model.h"

#include "core/operations/calls.h"
#include "core/operations/input_reader.h"
#include "core/syntax/statements.h"

#include <algorithm>
#include <utility>

namespace polycalc {

using Status = PolynomialModel::Status;

PlotModel::PlotModel(PolynomialModel& model, QObject* parent) : QObject(parent), m_model(model) {
    const auto follow = [this] {
        // The result usually comes at once, and the plot would flicker without it.
        if (m_model.status() != Status::Working || m_model.isBusy()) {
            rebuildScene(false);
        }
    };
    connect(&model, &PolynomialModel::statusChanged, this, follow);
    connect(&model, &PolynomialModel::inputChanged, this, follow);
    connect(&model, &PolynomialModel::concealmentChanged, this, follow);
}

bool PlotModel::offersComplexPlane() const {
    if (m_model.isConcealed()) {
        return false;
    }
    const std::optional<Reading>& p = m_model.input(InputId::p()).reading;
    return m_model.operation().shape == Shape::Roots ||
           (m_model.operation().shape == Shape::Solutions && m_model.usedInputs().size() == 1 && p &&
            isOneValue(p->expression.root()) && isRationalFormula(p->expression.root()));
}

bool PlotModel::offersResiduals() const {
    return isFit(m_model.operation()) && !m_model.isConcealed();
}

Rational PlotModel::sliderValue(const Variable& variable) const {
    const auto found = m_sliders.find(variable);
    return found == m_sliders.end() ? 1 : found->second;
}

void PlotModel::setActive(bool isActive) {
    m_isActive = isActive;
    if (isActive && m_hasMissedChange) {
        rebuildScene(false);
    }
}

void PlotModel::setSize(double width, double height) {
    const double xFactor = m_view.width / width;
    const double yFactor = m_view.height / height;
    m_view.width = width;
    m_view.height = height;
    if (m_isFirstView) {
        resetView();
    } else {
        setView(m_scene->hasEqualScales ? m_view.zoomed(xFactor, yFactor, {width / 2, height / 2}) : m_view);
    }
}

void PlotModel::setView(const plot::View& view) {
    m_view = view;
    m_isFirstView = false;
    Q_EMIT pictureChanged();
    sample();
}

void PlotModel::resetView() {
    const plot::View first = plot::firstViewOf(*m_scene, m_view.width, m_view.height);
    setView(first.isResolvable() ? first : m_view);
    m_isFirstView = true;
}

void PlotModel::setSlider(const Variable& variable, const Rational& value) {
    m_sliders.insert_or_assign(variable, value);
    m_isFirstView = false;
    rebuildScene(true);
}

void PlotModel::setComplexPlane(bool isShown) {
    m_wantsComplexPlane = isShown;
    rebuildScene(false);
}

void PlotModel::setResiduals(bool areShown) {
    m_wantsResiduals = areShown;
    rebuildScene(!m_isFirstView);
}

namespace {

bool usesInput(const PolynomialModel& model, const InputId& id) {
    return std::ranges::count(model.usedInputs(), id) > 0;
}

/// Nothing if the operation has no use for the input, or it has a fault.
std::optional<Expression> usedExpression(const PolynomialModel& model, const InputId& id) {
    const std::optional<Reading>& reading = model.input(id).reading;
    return reading && usesInput(model, id) && !model.fault(id) ? std::optional(reading->expression) : std::nullopt;
}

/// Nothing unless Solve is chosen, or typed as a call.
std::optional<Expression> statementToPlot(const PolynomialModel& model) {
    Expressions parts;
    bool solves = model.operation().operands == Operands::Statements;
    for (const InputId& id : model.usedInputs()) {
        const std::optional<Expression> typed = usedExpression(model, id);
        if (!typed) {
            return std::nullopt;
        }
        const Node root = typed->root();
        if (root.is(Kind::Call) && operationOfCall(root).operands == Operands::Statements) {
            solves = true;
            std::ranges::transform(inputsOfCall(root).operands, std::back_inserter(parts),
                                   [](const Source& each) { return Expression(each.node); });
        } else {
            const bool isLabelled = startsWithLetter(root) && model.usedInputs().size() == 1 && !model.variable();
            parts.push_back(isLabelled ? Expression(root[1]) : *typed);
        }
    }
    return solves ? std::optional(joined(Kind::System, parts)) : std::nullopt;
}

void addOperands(const PolynomialModel& model, plot::PlotInput& input) {
    if (const auto p = usedExpression(model, InputId::p()); model.operation().operands == Operands::Points) {
        input.points = p;
    } else if (p) {
        input.subjects.push_back({plot::Role::P, *p});
    }
    if (const auto q = usedExpression(model, InputId::q())) {
        input.subjects.push_back({plot::Role::Q, *q});
    }
}

void addParameters(const PolynomialModel& model, plot::PlotInput& input) {
    for (const Variable& variable : model.variables()) {
        if (const auto value = usedExpression(model, InputId::of(parameters::at, variable))) {
            input.given.emplace(variable, *value);
        }
    }
    const auto from = usedExpression(model, InputId::of(parameters::from));
    if (const auto to = usedExpression(model, InputId::of(parameters::to)); from && to) {
        input.shaded = {*from, *to};
    }
}

} // namespace

plot::PlotInput plotInputOf(const PolynomialModel& model, bool conceals) {
    plot::PlotInput input{.variable = model.variable(),
                          .isModular = model.isModular(),
                          .statement = statementToPlot(model),
                          .isConcealed = conceals || model.isConcealed(),
                          .isFit = isFit(model.operation())};
    const std::optional<Result>& result = model.result();
    const Result* ready = model.status() == Status::Ready && result ? &*result : nullptr;
    if (input.statement) {
        input.solution = ready == nullptr ? std::nullopt : ready->reply().solution;
        return input;
    }
    addOperands(model, input);
    addParameters(model, input);
    const bool hasResult = ready != nullptr && ready->isOperand(0) && !input.isConcealed;
    // The graph of a call is that of its answer.
    if (input.isConcealed || (hasResult && &model.operation() == &defaultOperation())) {
        std::erase_if(input.subjects, [](const plot::PlotInput::Subject& each) {
            constexpr std::size_t tooLargeToDraw = 1'000'000; // and to search on the window's thread
            return each.expression.weight() < tooLargeToDraw && contains(each.expression.root(), Kind::Call);
        });
    }
    // A number such as a degree is no curve, and what Evaluate leaves is in other variables.
    if (hasResult && input.given.empty() && !input.shaded) {
        const Expression& value = ready->reply().values.front().expression;
        if (input.subjects.empty() || contains(value.root(), Kind::Variable)) {
            input.subjects.push_back({plot::Role::Result, value});
        }
    }
    return input;
}

plot::Scene sceneWithCallsOf(plot::PlotInput input) {
    if (input.statement) {
        input.statement = withSmallCallsEvaluated(*input.statement);
    }
    for (plot::PlotInput::Subject& subject : input.subjects) {
        subject.expression = withSmallCallsEvaluated(subject.expression);
    }
    // Where the result is drawn, a P that cannot be needs no warning.
    const bool hasResult = !input.subjects.empty() && input.subjects.back().role == plot::Role::Result;
    std::erase_if(input.subjects, [hasResult](const plot::PlotInput::Subject& each) {
        return hasResult && each.role == plot::Role::P && contains(each.expression.root(), Kind::Call);
    });
    return plot::sceneOf(input);
}

plot::PlotInput PlotModel::input() const {
    plot::PlotInput input = plotInputOf(m_model);
    input.sliders = m_sliders;
    input.showsResiduals = m_wantsResiduals;
    input.isComplexPlane = m_wantsComplexPlane && offersComplexPlane();
    std::erase_if(input.subjects, [&input](const plot::PlotInput::Subject& each) {
        return input.isComplexPlane && each.role != plot::Role::P;
    });
    return input;
}

/// A scene cannot be interrupted, so the next waits for it rather than piling up beside it.
void PlotModel::rebuildScene(bool keepsView) {
    m_hasMissedChange = !m_isActive;
    if (!m_isActive) {
        return;
    }
    if (SavedCalculation now = m_model.calculation(); now != m_calculation) {
        m_calculation = std::move(now);
        Q_EMIT calculationChanged();
    }
    m_isStale = m_model.fault(InputId::p()) ||
                (m_model.status() == Status::Faulty && usesInput(m_model, InputId::q()) && m_model.fault(InputId::q()));
    if (m_isStale) {
        Q_EMIT sceneChanged();
        return;
    }
    if (m_building.isRunning()) {
        m_nextScene = keepsView && m_nextScene.value_or(true);
        return;
    }
    struct Built {
        std::shared_ptr<const plot::Scene> scene;
        plot::View view;
        plot::Frame frame;
    };
    m_building.run(
        BackgroundJob::heavyWork,
        [input = input(), view = m_view, keepsView] {
            auto scene = std::make_shared<const plot::Scene>(sceneWithCallsOf(input));
            const plot::View chosen = keepsView ? view : plot::firstViewOf(*scene, view.width, view.height);
            return Built{scene, chosen, plot::frameOf(*scene, chosen)};
        },
        [this, keepsView](Built built) {
            m_sampling.abandon();
            m_scene = std::move(built.scene);
            m_frame = std::move(built.frame);
            const bool isResized = built.view.width != m_view.width || built.view.height != m_view.height;
            if (!keepsView && isResized) {
                resetView();
            } else if (!keepsView) {
                m_view = built.view;
                m_isFirstView = true;
            } else if (built.view != m_view) {
                sample();
            }
            if (const auto next = std::exchange(m_nextScene, std::nullopt)) {
                rebuildScene(*next);
            }
            Q_EMIT sceneChanged();
            Q_EMIT pictureChanged();
        });
}

void PlotModel::sample() {
    if (m_sampling.isRunning() || (m_scene->curves.empty() && m_scene->data.empty())) {
        return;
    }
    m_sampling.run(
        BackgroundJob::heavyWork, [scene = m_scene, view = m_view] { return plot::frameOf(*scene, view); },
        [this, view = m_view](plot::Frame frame) {
            m_frame = std::move(frame);
            if (view != m_view) {
                sample();
            }
            Q_EMIT pictureChanged();
        });
}

} // namespace polycalc
