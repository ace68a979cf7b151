#include "ui/tabs/tab_card.h"

#include "ui/controls.h"
#include "ui/tabs/check_panel.h"
#include "ui/tabs/details_panel.h"
#include "ui/tabs/plot_panel.h"
#include "ui/tabs/steps_panel.h"

#include <QBoxLayout>
#include <QShortcut>
#include <QStackedWidget>
#include <QTabBar>

namespace polycalc {

TabCard::TabCard(PolynomialModel& model, QWidget* parent) : QFrame(parent) {
    controls::setRole(*this, controls::Role::Card);
    auto* tabs = new QTabBar;
    tabs->setAccessibleName(tr("Tabs"));
    tabs->setDrawBase(false);
    tabs->setExpanding(false);
    tabs->setUsesScrollButtons(false);
    auto* header = new QFrame;
    controls::setRole(*header, controls::Role::Header);
    auto* row = new QHBoxLayout(header);
    row->setContentsMargins({});
    row->addWidget(tabs, 0, Qt::AlignBottom);
    row->addStretch();
    auto* pages = new QStackedWidget;
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(16, 4, 10, 8);
    layout->setSpacing(0);
    layout->addWidget(header);
    layout->addWidget(pages, 1);

    for (const auto& [page, title] :
         std::initializer_list<std::pair<TabPage*, QString>>{{new StepsPanel(model), tr("Steps")},
                                                             {new PlotPanel(model), tr("Plot")},
                                                             {new DetailsPanel(model), tr("Details")},
                                                             {new CheckPanel(model), tr("Check my work")}}) {
        const int index = tabs->addTab(title);
        QWidget* tools = page->tools();
        row->addWidget(tools);
        tools->setVisible(index == 0);
        pages->addWidget(page);
        connect(tabs, &QTabBar::currentChanged, tools,
                [tools, index](int current) { tools->setVisible(current == index); });
        auto* shortcut = new QShortcut(Qt::ALT | static_cast<Qt::Key>(Qt::Key_1 + index), this);
        connect(shortcut, &QShortcut::activated, page, [tabs, index, shown = page] {
            tabs->setCurrentIndex(index);
            // A hidden widget would take the focus later, in the middle of someone's typing.
            if (shown->focusProxy() != nullptr && shown->focusProxy()->isVisible()) {
                shown->setFocus(Qt::ShortcutFocusReason);
            }
        });
    }
    connect(tabs, &QTabBar::currentChanged, pages, &QStackedWidget::setCurrentIndex);
    // It takes the room that the result leaves.
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Ignored);
    setMinimumHeight(7 * fontMetrics().height());
}

} // namespace polycalc
