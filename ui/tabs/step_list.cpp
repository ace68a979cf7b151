#include "ui/tabs/step_list.h"

#include "core/steps/transcript.h"
#include "ui/controls.h"
#include "ui/layouts.h"
#include "ui/math/typeset_label.h"
#include "ui/tabs/figure_view.h"

#include <QFrame>
#include <QPushButton>

namespace polycalc {
namespace {

/// The details are made when they are first opened.
QPushButton* foldFor(const std::vector<steps::Step>& details, QBoxLayout& into, int number) {
    QPushButton* button = controls::checkableButton(controls::Role::Fold, StepList::tr("How? ▸"),
                                                    StepList::tr("Details of step %1").arg(number));
    auto* frame = new QFrame;
    controls::setRole(*frame, controls::Role::Aside);
    frame->hide();
    into.addWidget(frame);
    QObject::connect(button, &QPushButton::toggled, frame, [button, frame, details](bool isOpen) {
        if (frame->layout() == nullptr) {
            frame->setLayout(layouts::column({new StepList(details, true)}, {.margins = {12, 0, 0, 0}}));
            controls::tabThrough(*button, *frame);
        }
        frame->setVisible(isOpen);
        button->setText(isOpen ? StepList::tr("How? ▾") : StepList::tr("How? ▸"));
    });
    return button;
}

QWidget* viewOf(const std::vector<steps::Step>& steps, std::size_t index, bool isNested) {
    const steps::Step& step = steps[index];
    const int number = static_cast<int>(index) + 1;
    auto* view = new QWidget;
    auto* sentence = new TypesetLabel(step.sentence);
    sentence->setBullet(isNested ? QStringLiteral("–") : QStringLiteral("%1.").arg(number));
    QBoxLayout* row = layouts::row({}, {.spacing = 12});
    QBoxLayout* under = layouts::column({row}, {.margins = {TypesetLabel::bulletWidth(*view), 0, 0, 0}});
    view->setLayout(layouts::column({sentence, under}, {.spacing = 0}));
    if (const auto line = steps::lineOf(steps, index)) {
        row->addWidget(new TypesetLabel(*line, steps::changesInLineOf(step)));
    }
    if (!step.table.empty()) {
        row->addWidget(new FigureView({step.sentence.message.key() == "try-root"
                                           ? Message("synthetic-division", "Synthetic division")
                                           : Message("sign-chart-title", "Sign chart"),
                                       {},
                                       step.table}));
    }
    if (!step.steps.empty()) {
        row->addWidget(foldFor(step.steps, *under, number));
    }
    row->addStretch();
    view->setAccessibleName(StepList::tr("Step %1").arg(number));
    view->setAccessibleDescription(sentence->accessibleName());
    return view;
}

} // namespace

StepList::StepList(const std::vector<steps::Step>& steps, bool isNested) : m_opening(steps::openingOf(steps)) {
    setLayout(layouts::column({}, {.spacing = isNested ? 3 : 7}));
    if (m_opening) {
        auto* line = new TypesetLabel(*m_opening);
        line->setBullet(QStringLiteral(" "));
        m_openingView = line;
        layout()->addWidget(line);
    }
    for (std::size_t index = 0; index < steps.size(); ++index) {
        layout()->addWidget(m_steps.emplace_back(viewOf(steps, index, isNested)));
    }
}

QWidget* StepList::reveal(std::size_t count, const std::optional<Expression>& problem) {
    if (m_opening) {
        m_openingView->setVisible(count > 0 && !(problem && write(*problem) == write(*m_opening)));
    }
    for (std::size_t index = 0; index < m_steps.size(); ++index) {
        m_steps[index]->setVisible(index < count);
    }
    return count > 0 && count <= m_steps.size() ? m_steps[count - 1] : nullptr;
}

} // namespace polycalc
