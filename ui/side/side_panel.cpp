#include "ui/side/side_panel.h"

#include "core/model/workspace.h"
#include "ui/layouts.h"
#include "ui/side/history_panel.h"
#include "ui/side/names_panel.h"

namespace polycalc {

SidePanel::SidePanel(Workspace& workspace) : m_history(new HistoryPanel(workspace)) {
    setLayout(
        layouts::column({{m_history, 1}, new NamesPanel(workspace)}, {.margins = {10, 14, 10, 10}, .spacing = 12}));
    setMinimumWidth(10 * fontMetrics().height());
}

} // namespace polycalc
