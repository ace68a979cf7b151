#include "ui/side/side_panel.h"

#include "ui/side/history_panel.h"
#include "ui/side/names_panel.h"

#include <QVBoxLayout>

namespace polycalc {

SidePanel::SidePanel(Workspace& workspace, QWidget* parent) : QFrame(parent), m_history(new HistoryPanel(workspace)) {
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(10, 14, 10, 10);
    layout->setSpacing(12);
    layout->addWidget(m_history, 1);
    layout->addWidget(new NamesPanel(workspace));
    setMinimumWidth(10 * fontMetrics().height());
    const auto follow = [this, &workspace] { setHidden(!workspace.setting(settings::sidePanel)); };
    connect(&workspace, &Workspace::settingChanged, this, follow);
    if (!workspace.setting(settings::sidePanel)) {
        follow();
    }
}

} // namespace polycalc
