#include "ui/tabs/tab_card.h"

#include "core/model/workspace.h"
#include "ui/controls.h"
#include "ui/flow_layout.h"
#include "ui/layouts.h"
#include "ui/tabs/check_panel.h"
#include "ui/tabs/details_panel.h"
#include "ui/tabs/plot_panel.h"
#include "ui/tabs/steps_panel.h"

#include <QShortcut>
#include <QStackedWidget>
#include <QTabBar>

namespace polycalc {
namespace {

/// Its pages scroll, so what they would like has no say in the window's layout.
class Pages : public QWidget {
public:
    Pages() : m_stack(new QStackedWidget(this)) {}

    QStackedWidget& stack() const { return *m_stack; }

protected:
    void resizeEvent(QResizeEvent* /*event*/) override { m_stack->setGeometry(rect()); }

private:
    QStackedWidget* m_stack;
};

} // namespace

TabCard::TabCard(Workspace& workspace) {
    PolynomialModel& model = workspace.model();
    controls::setRole(*this, controls::Role::Card);
    auto* tabs = new QTabBar;
    tabs->setAccessibleName(tr("Tabs"));
    tabs->setDrawBase(false);
    tabs->setExpanding(false);
    tabs->setUsesScrollButtons(false);
    auto* header = new QFrame;
    controls::setRole(*header, controls::Role::Header);
    auto* row = new FlowLayout(0, {tabs});
    header->setLayout(row);
    auto* pages = new Pages;
    setLayout(layouts::column({header, {pages, 1}}, {.margins = {16, 4, 10, 8}, .spacing = 0}));

    for (const auto& [page, title] :
         std::initializer_list<std::pair<TabPage*, QString>>{{new StepsPanel(model), tr("Steps")},
                                                             {new PlotPanel(model), tr("Plot")},
                                                             {new DetailsPanel(model), tr("Details")},
                                                             {new CheckPanel(workspace), tr("Check my work")}}) {
        const int index = tabs->addTab(title);
        QWidget* tools = page->tools();
        row->addWidget(tools);
        row->pushToEnd(tools);
        tools->setVisible(index == 0);
        pages->stack().addWidget(page);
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
    connect(tabs, &QTabBar::currentChanged, &pages->stack(), &QStackedWidget::setCurrentIndex);
    tabs->setCurrentIndex(workspace.setting(settings::tab));
    connect(tabs, &QTabBar::currentChanged, this,
            [&workspace](int index) { workspace.setSetting(settings::tab, index); });
    // It takes the room that the result leaves.
    pages->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    pages->setMinimumHeight(5 * fontMetrics().height());
}

} // namespace polycalc
