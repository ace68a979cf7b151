#include "ui/result/problem_view.h"

#include "core/model/history_model.h"
#include "core/model/polynomial_model.h"
#include "ui/bindings.h"
#include "ui/controls.h"
#include "ui/flow_layout.h"
#include "ui/layouts.h"
#include "ui/math/math_view.h"

#include <QCoreApplication>
#include <QLabel>

namespace polycalc {

QWidget* problemView(PolynomialModel& model) {
    QLabel* words = controls::label(controls::Role::Heading);
    auto* formula = new MathView(1.7);
    formula->setAccessibleName(QCoreApplication::translate("polycalc::ProblemView", "Problem"));
    formula->setMaxLines(3);
    callNowAndOn(model, &PolynomialModel::statusChanged, formula, [=, &model] {
        const auto [task, question] = questionOf(model.questionAndAnswer());
        controls::setTextOrHide(*words, task);
        formula->setExpression(question);
    });
    return layouts::widgetWith(new FlowLayout(12, {words, formula}));
}

} // namespace polycalc
