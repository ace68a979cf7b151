#pragma once

namespace polycalc {

class HistoryPanel;
class MainWindow;
class ResultCopier;
class Workspace;

/// Fills a window's menu bar, and so defines its shortcuts.
void fillMenuBar(MainWindow& window, Workspace& workspace, ResultCopier& copier, HistoryPanel& history);

} // namespace polycalc
