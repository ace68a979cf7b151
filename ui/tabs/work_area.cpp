#include "ui/tabs/work_area.h"

#include "core/model/practice_model.h"
#include "core/model/workspace.h"
#include "ui/layouts.h"
#include "ui/practice/practice_panel.h"
#include "ui/tabs/check_panel.h"
#include "ui/tabs/details_panel.h"
#include "ui/tabs/plot_panel.h"
#include "ui/tabs/steps_panel.h"
#include "ui/tabs/tab_card.h"
#include "ui/tabs/working_view.h"

#include <QShortcut>

namespace polycalc {

WorkArea::WorkArea(Workspace& workspace, bool isForAudience)
    : m_isForAudience(isForAudience), m_tabs(new TabCard(tr("Tabs"))), m_plotCard(new TabCard(tr("Title of the plot"))),
      m_plot(new PlotPanel(workspace.model())) {
    m_plotCard->setObjectName("plotCard");
    m_plotCard->addPage(m_plot, tr("Plot"));
    m_plotCard->hide();
    auto* steps = new StepsPanel(workspace.model());
    addPage(steps, tr("Steps"));
    addPage(m_plot, tr("Plot"));
    if (isForAudience) {
        new QShortcut(Qt::Key_Space, steps, steps, &StepsPanel::revealNext);
    } else {
        addPage(new DetailsPanel(workspace.model()), tr("Details"));
        m_practice = new PracticePanel(workspace);
        addPage(new CheckPanel(workspace), tr("Check my work"));
        addPage(m_practice, tr("Practice"));
        connect(&workspace.practice(), &PracticeModel::askedFor, this, [this] {
            m_tabs->open(*m_practice);
            m_practice->setFocus();
        });
    }
    if (const auto last = static_cast<std::size_t>(workspace.setting(settings::tab)); last < m_pages.size()) {
        m_tabs->open(*m_pages[last]);
    }
    connect(m_tabs, &TabCard::opened, this, [&workspace](int index) { workspace.setSetting(settings::tab, index); });

    addWidget(m_tabs);
    addWidget(m_plotCard);
    handle(1)->setAccessibleName(tr("Border of the plot"));
    if (!restoreState(workspace.setting(settings::plotSplitter))) {
        setSizes({6000, 4000});
    }
    setChildrenCollapsible(false);
    setHandleWidth(9);
    connect(this, &QSplitter::splitterMoved, this,
            [this, &workspace] { workspace.setSetting(settings::plotSplitter, saveState()); });
}

void WorkArea::addPage(TabPage* page, const QString& title) {
    auto* shortcut = new QShortcut(Qt::ALT | static_cast<Qt::Key>(Qt::Key_1 + m_pages.size()), this);
    m_pages.push_back(page);
    m_tabs->addPage(page, title);
    // Queued, so that the tabs do not change while one is being opened.
    connect(page, &TabPage::activeChanged, this, &WorkArea::arrange, Qt::QueuedConnection);
    connect(shortcut, &QShortcut::activated, page, [this, page] {
        m_tabs->open(*page);
        // A hidden widget would take the focus later, in the middle of someone's typing.
        if (page->focusProxy() != nullptr && page->focusProxy()->isVisible()) {
            page->setFocus(Qt::ShortcutFocusReason);
        }
    });
}

void WorkArea::resizeEvent(QResizeEvent* event) {
    arrange();
    QSplitter::resizeEvent(event);
}

void WorkArea::arrange() {
    Q_EMIT roomNeeded(m_practice != nullptr && !m_practice->isHidden() && !layouts::isWide(*this));
    // Beside someone's own working, the plot would give the answer away.
    const bool isChecking = std::ranges::any_of(
        m_pages, [](const TabPage* each) { return !each->isHidden() && each->findChild<WorkingView*>() != nullptr; });
    if (const bool isBeside = layouts::isWide(*this) && !m_isForAudience && !isChecking;
        isBeside == m_plotCard->isHidden()) {
        m_tabs->setHolds(*m_plot, !isBeside);
        m_plotCard->setHolds(*m_plot, isBeside);
        m_plotCard->setVisible(isBeside);
    }
}

} // namespace polycalc
