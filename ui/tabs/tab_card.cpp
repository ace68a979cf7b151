#include "ui/tabs/tab_card.h"

#include "ui/controls.h"
#include "ui/flow_layout.h"
#include "ui/layouts.h"
#include "ui/tabs/tab_page.h"

#include <QStackedWidget>
#include <QTabBar>

#include <algorithm>

namespace polycalc {
namespace {

/// Its pages scroll, so what they would like has no say in the window's layout.
class Pages : public QWidget {
public:
    explicit Pages(QWidget* stack) : m_stack(stack) {
        stack->setParent(this);
        setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
        setMinimumWidth(18 * fontMetrics().height());
    }

protected:
    void resizeEvent(QResizeEvent* /*event*/) override { m_stack->setGeometry(rect()); }

private:
    QWidget* m_stack;
};

} // namespace

TabCard::TabCard(const QString& accessibleName)
    : m_tabs(new QTabBar), m_header(new FlowLayout(0, {m_tabs})), m_stack(new QStackedWidget) {
    controls::setRole(*this, controls::Role::Card);
    m_tabs->setAccessibleName(accessibleName);
    m_tabs->setDrawBase(false);
    m_tabs->setExpanding(false);
    m_tabs->setUsesScrollButtons(false);
    auto* header = new QFrame;
    controls::setRole(*header, controls::Role::Header);
    header->setLayout(m_header);
    setLayout(layouts::column({header, {new Pages(m_stack), 1}}, {.margins = {14, 3, 10, 6}, .spacing = 0}));
    setMinimumHeight(13 * fontMetrics().height()); // with a header in two rows
    connect(m_tabs, &QTabBar::currentChanged, this, [this](int index) {
        showCurrent();
        Q_EMIT opened(index);
    });
}

void TabCard::addPage(TabPage* page, const QString& title) {
    m_pages.push_back(page);
    m_tabs->addTab(title);
    m_header->pushToEnd(page->tools());
    setHolds(*page, true);
}

void TabCard::setHolds(TabPage& page, bool holds) {
    if (!holds && m_tabs->currentIndex() == indexOf(page)) {
        m_tabs->setCurrentIndex(0);
    }
    m_tabs->setTabVisible(indexOf(page), holds);
    m_tabs->updateGeometry(); // which the above omits
    if (holds && m_stack->indexOf(&page) < 0) {
        m_header->addWidget(page.tools());
        m_stack->addWidget(&page);
        showCurrent();
    }
}

void TabCard::open(const TabPage& page) {
    if (m_stack->indexOf(&page) >= 0) {
        m_tabs->setCurrentIndex(indexOf(page));
    }
}

/// A hidden tab bar does not tell its layout of a new style.
void TabCard::showEvent(QShowEvent* /*event*/) {
    m_tabs->updateGeometry();
}

int TabCard::indexOf(const TabPage& page) const {
    return static_cast<int>(std::ranges::find(m_pages, &page) - m_pages.begin());
}

void TabCard::showCurrent() {
    for (TabPage* page : m_pages) {
        const bool isCurrent = indexOf(*page) == m_tabs->currentIndex();
        if (m_stack->indexOf(page) >= 0) {
            page->tools()->setVisible(isCurrent);
            m_stack->setCurrentWidget(isCurrent ? page : m_stack->currentWidget());
        }
    }
}

} // namespace polycalc
