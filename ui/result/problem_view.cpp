#include "ui/result/problem_view.h"

#include "core/model/history_model.h"
#include "core/model/polynomial_model.h"
#include "core/steps/problem.h"
#include "ui/bindings.h"
#include "ui/controls.h"
#include "ui/flow_layout.h"
#include "ui/layouts.h"
#include "ui/math/math_view.h"

#include <QLabel>

namespace polycalc {

ProblemView::ProblemView(PolynomialModel& model)
    : m_model(model), m_task(controls::label(controls::Role::Heading)), m_formula(new MathView(1.7)) {
    m_formula->setAccessibleName(tr("Problem"));
    m_formula->setMaxLines(3);
    setLayout(new FlowLayout(12, {m_task, m_formula}));
    callNowAndOn(model, &PolynomialModel::statusChanged, this, [this] { refresh(); });
}

const std::optional<Expression>& ProblemView::problem() const {
    return m_formula->expression();
}

void ProblemView::refresh() {
    Preview preview = m_model.questionAndAnswer();
    for (Expression& part : preview.question) {
        part = part.weight() > steps::maxProblemWeight ? previewOf(part) : part;
    }
    const auto [task, question] = questionOf(preview);
    controls::setTextOrHide(*m_task, task);
    m_formula->setExpression(question);
}

} // namespace polycalc
