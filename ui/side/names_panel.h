#pragma once

#include "core/model/workspace.h"

#include <QWidget>

class QLabel;
class QListWidget;
class QPushButton;

namespace polycalc {

/// The list of names.
class NamesPanel : public QWidget {
    Q_OBJECT

public:
    explicit NamesPanel(Workspace& workspace, QWidget* parent = nullptr);

private:
    void refresh();
    void edit();
    void remove();

    Workspace& m_workspace;
    std::vector<Expression> m_shown;
    QListWidget* m_list;
    QLabel* m_fault;
    QPushButton* m_edit;
    QPushButton* m_remove;
    QPushButton* m_undo;
    std::optional<Definition> m_removed;
};

} // namespace polycalc
