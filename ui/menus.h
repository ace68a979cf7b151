#pragma once

#include <QCoreApplication>

class QAction;
class QMainWindow;

namespace polycalc {

class PolynomialModel;
class ResultCopier;

/// Fills a window's menu bar, and so defines its shortcuts.
class Menus {
    Q_DECLARE_TR_FUNCTIONS(polycalc::Menus)

public:
    Menus(QMainWindow& window, PolynomialModel& model, ResultCopier& copier);

    QAction& showKeypad() const { return *m_showKeypad; }

private:
    void addFileMenu();
    void addEditMenu(ResultCopier& copier);
    void addCalculateMenu();
    void addViewMenu();
    void addHelpMenu();

    QMainWindow& m_window;
    PolynomialModel& m_model;
    QAction* m_showKeypad = nullptr;
};

} // namespace polycalc
