#include "ui/tabs/steps_panel.h"

#include "core/model/translation.h"
#include "core/steps/transcript.h"
#include "core/syntax/latex_page.h"
#include "ui/accessibility.h"
#include "ui/clipboard.h"
#include "ui/controls.h"
#include "ui/flow_layout.h"
#include "ui/layouts.h"
#include "ui/math/typeset_label.h"
#include "ui/result/problem_view.h"
#include "ui/tabs/figure_view.h"
#include "ui/tabs/step_list.h"

#include <QApplication>
#include <QLabel>
#include <QMenu>
#include <QPushButton>
#include <QScrollArea>
#include <QScrollBar>

namespace polycalc {

using controls::Role;

StepsPanel::StepsPanel(PolynomialModel& model)
    : m_model(model), m_steps(model), m_area(controls::scrollArea(new QWidget, tr("Steps"))),
      m_viewSwitch(controls::checkableButton(Role::Link, {}, tr("Other view"))),
      m_next(controls::button(Role::Key, tr("Next step"))), m_all(controls::button(Role::Link, tr("Show all"))),
      m_copy(controls::menuButton(Role::Link, tr("Copy ▾"), tr("Copy the steps"))) {
    setLayout(layouts::column({{m_area, 1}, layouts::row({m_next, m_all, layouts::stretch()})}));
    setUpTools();

    connect(m_next, &QPushButton::clicked, &m_steps, &StepsModel::revealNext);
    connect(m_all, &QPushButton::clicked, &m_steps, &StepsModel::revealAll);
    connect(this, &TabPage::activeChanged, &m_steps, &StepsModel::setActive);
    connect(&m_steps, &StepsModel::workingChanged, this, &StepsPanel::showWorking);
    connect(&m_steps, &StepsModel::revealedChanged, this, &StepsPanel::showRevealed);
    showWorking();
    showRevealed();
}

void StepsPanel::revealNext() {
    if (m_next->isVisible()) {
        m_steps.revealNext();
    }
}

void StepsPanel::setUpTools() {
    connect(m_viewSwitch, &QPushButton::clicked, this, &StepsPanel::showRevealed);

    QPushButton* hints = controls::checkableButton(Role::Link, tr("One step at a time"));
    hints->setToolTip(tr("Hide the result, and reveal the steps one by one"));
    hints->setChecked(m_steps.goesOneAtATime());
    connect(hints, &QPushButton::toggled, &m_steps, &StepsModel::setOneAtATime);

    m_copy->menu()->addAction(tr("Steps as &Text"), this, [this] {
        putOnClipboard(ClipboardContent(steps::textOf(m_steps.revealedWorking(), Format::Unicode, translatedPattern)));
    });
    m_copy->menu()->addAction(tr("Steps as &LaTeX"), this, [this] {
        putOnClipboard(ClipboardContent(
            latex::withCharacterDefinitions(steps::latexOf(m_steps.revealedWorking(), translatedPattern))));
    });
    addTools({m_viewSwitch, hints, m_copy});
}

QWidget* StepsPanel::methodChooser() {
    const steps::Working& working = m_steps.working();
    QLabel* caption = controls::label(Role::Caption, tr("Method"));
    caption->setContentsMargins(0, 0, 6, 0);
    auto* row = new FlowLayout(2, {caption});
    QWidget* chooser = layouts::widgetWith(row);
    for (const steps::Approach approach : working.approaches) {
        QPushButton* button = controls::checkableButton(Role::Link, translated(titleOf(approach)));
        row->addWidget(button);
        button->setChecked(approach == working.approach);
        connect(button, &QPushButton::clicked, this, [this, approach, button] {
            button->setChecked(true);
            m_model.setOption(parameters::method, std::string(nameOf(approach)));
        });
        if (button->isChecked()) {
            chooser->setFocusProxy(button);
        }
    }
    chooser->setAccessibleName(tr("Method"));
    chooser->setContentsMargins(0, 0, 0, 6);
    return chooser;
}

void StepsPanel::showWorking() {
    const steps::Working& working = m_steps.working();
    const bool wasChoosing = m_methods != nullptr && m_methods->isAncestorOf(QApplication::focusWidget());
    m_methods = methodChooser();
    m_problem = new ProblemView(m_model);
    m_columns = layouts::row({});
    m_mainFigure = m_otherView = nullptr;
    for (const steps::Figure& figure : working.figures) {
        FigureView*& view = figure.isMain ? m_mainFigure : m_otherView;
        view = new FigureView(figure);
        m_columns->addWidget(view, figure.isMain ? 0 : 1);
        if (!figure.isMain) {
            m_viewSwitch->setText(translated(figure.title));
            m_viewSwitch->setAccessibleName(m_viewSwitch->text());
        }
    }
    m_list = new StepList(working.steps);
    QBoxLayout* column = layouts::column({m_list});
    if (working.steps.empty()) {
        column->addWidget(controls::paragraph(Role::Quiet, tr("The working will appear here, step by step.")));
    }
    column->addStretch();
    m_columns->addLayout(column, 1);
    QBoxLayout* page = layouts::column({m_methods, m_problem}, {.margins = {0, 8, 4, 4}, .spacing = 0});
    page->addLayout(m_columns, 1);
    controls::replaceContent(*m_area, layouts::widgetWith(page));
    m_area->verticalScrollBar()->setValue(0);
    m_methods->setVisible(working.approach.has_value());
    if (wasChoosing && working.approach) {
        m_methods->setFocus(Qt::OtherFocusReason);
    }
}

void StepsPanel::showRevealed() {
    const std::size_t total = m_steps.working().steps.size();
    const std::size_t revealed = m_steps.revealedCount();
    const bool isWhole = revealed == total;
    const bool showsProblem = total > 0 && m_steps.goesOneAtATime();
    const bool showsOther = m_otherView != nullptr && isWhole && m_viewSwitch->isChecked();
    const bool isPending = m_model.status() == PolynomialModel::Status::Working && !m_model.isBusy();
    controls::setDimmed(*m_area, total > 0 && !m_steps.isCurrent() && !isPending);
    m_viewSwitch->setVisible(m_otherView != nullptr && isWhole);
    m_copy->setEnabled(revealed > 0 && (m_steps.isCurrent() || isPending));
    m_next->setVisible(!isWhole);
    m_all->setVisible(!isWhole);
    m_problem->setVisible(showsProblem);
    m_list->setVisible(!showsOther);
    if (m_otherView != nullptr) {
        m_otherView->setVisible(showsOther);
    }
    if (m_mainFigure != nullptr) {
        m_mainFigure->setVisible(!showsOther);
        m_mainFigure->reveal(revealed);
    }
    arrange();
    QWidget* last = m_list->reveal(revealed, showsProblem ? m_problem->problem() : std::nullopt);
    if (last != nullptr && showsProblem) {
        announce(*this, last->accessibleDescription());
        // The step has its place only after the next layout.
        QTimer::singleShot(30, last, [this, last] { m_area->ensureWidgetVisible(last, 0, 8); });
    }
}

/// The figure stands beside the steps where that leaves them room.
void StepsPanel::arrange() {
    const int figure = m_mainFigure ? m_mainFigure->sizeHint().width() : 0;
    const bool isBeside = width() - figure > 15 * fontMetrics().height();
    m_columns->setDirection(isBeside ? QBoxLayout::LeftToRight : QBoxLayout::TopToBottom);
    m_columns->setSpacing(m_mainFigure && m_mainFigure->isVisibleTo(this) ? 28 : 0);
}

void StepsPanel::resizeEvent(QResizeEvent* /*event*/) {
    arrange();
}

} // namespace polycalc
