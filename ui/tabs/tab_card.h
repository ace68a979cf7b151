#pragma once

#include <QFrame>

#include <vector>

class QStackedWidget;
class QTabBar;

namespace polycalc {

class FlowLayout;
class TabPage;

/// A card with tabs. A page may be lent to another card, and keeps its place here meanwhile.
class TabCard : public QFrame {
    Q_OBJECT

public:
    explicit TabCard(const QString& accessibleName);

    void addPage(TabPage* page, const QString& title);
    /// Takes one of its pages from the card that has it now, or lets another card have it.
    void setHolds(TabPage& page, bool holds);
    /// Ignores a page that it does not hold.
    void open(const TabPage& page);

Q_SIGNALS:
    void opened(int index);

protected:
    void showEvent(QShowEvent* event) override;

private:
    int indexOf(const TabPage& page) const;
    void showCurrent();

    QTabBar* m_tabs;
    FlowLayout* m_header;
    QStackedWidget* m_stack;
    std::vector<TabPage*> m_pages;
};

} // namespace polycalc
