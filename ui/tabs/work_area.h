#pragma once

#include <QSplitter>

namespace polycalc {

class TabCard;
class TabPage;
class Workspace;

/// The tabs under the result. The plot stands beside them where there is room, and is one of them elsewhere.
class WorkArea : public QSplitter {
    Q_OBJECT

public:
    /// For an audience, there are only the steps and the plot, one at a time.
    WorkArea(Workspace& workspace, bool isForAudience);

Q_SIGNALS:
    /// Practice is open in a small window, where it needs the room of what stands above.
    void roomNeeded(bool isNeeded);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void addPage(TabPage* page, const QString& title);
    void arrange();

    bool m_isForAudience;
    TabCard* m_tabs;
    TabCard* m_plotCard;
    TabPage* m_plot;
    TabPage* m_practice = nullptr;
    std::vector<TabPage*> m_pages;
};

} // namespace polycalc
