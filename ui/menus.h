#pragma once

#include "core/model/settings.h"

#include <QCoreApplication>

class QKeySequence;
class QMenu;

namespace polycalc {

class HistoryPanel;
class MainWindow;
class PolynomialModel;
class ResultCopier;
class Workspace;

/// Fills a window's menu bar, and so defines its shortcuts.
class Menus {
    Q_DECLARE_TR_FUNCTIONS(polycalc::Menus)

public:
    Menus(MainWindow& window, Workspace& workspace, ResultCopier& copier, HistoryPanel& history);

private:
    void addFileMenu(ResultCopier& copier, HistoryPanel& history);
    void addEditMenu(ResultCopier& copier, HistoryPanel& history);
    void addCalculateMenu();
    void addViewMenu();
    void addAppearance(QMenu& menu);
    void addHelpMenu();

    void addSwitch(QMenu& menu, const QString& text, const QKeySequence& keys, const Setting<bool>& setting);
    void addChoices(QMenu& menu, const Setting<QString>& setting,
                    std::initializer_list<std::pair<QString, QString>> choices);

    MainWindow& m_window;
    Workspace& m_workspace;
    PolynomialModel& m_model;
};

} // namespace polycalc
