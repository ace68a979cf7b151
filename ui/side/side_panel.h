#pragma once

#include <QFrame>

namespace polycalc {

class HistoryPanel;
class Workspace;

/// The history above the names.
class SidePanel : public QFrame {
    Q_OBJECT

public:
    explicit SidePanel(Workspace& workspace);

    HistoryPanel& history() const { return *m_history; }

private:
    HistoryPanel* m_history;
};

} // namespace polycalc
