#pragma once

#include "ui/appearance.h"
#include "ui/documents.h"

#include <QMainWindow>

class QSplitter;

namespace polycalc {

/// Assembles the panels round a workspace, which must outlive it.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    explicit MainWindow(Workspace& workspace);
    ~MainWindow() override;

    Documents& documents() { return m_documents; }

    /// Fills the screen with the problem, its result, and the steps or the plot.
    void setPresenting(bool isPresenting);
    bool isPresenting() const { return m_isPresenting; }
    void goToP();

protected:
    void keyPressEvent(QKeyEvent* event) override;
    bool event(QEvent* event) override;
    void closeEvent(QCloseEvent* event) override;
    /// Catches a dropped .polycalc file before any field does.
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    /// All state lives in the models, so a new language, theme or size simply makes the panels anew.
    void assemble();
    void saveLayout();

    Workspace& m_workspace;
    Appearance m_appearance;
    Documents m_documents;
    QSplitter* m_splitter = nullptr;
    /// Null while presenting.
    QWidget* m_operands = nullptr;
    bool m_isPresenting = false;
};

} // namespace polycalc
