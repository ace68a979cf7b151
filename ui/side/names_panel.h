#pragma once

#include "core/syntax/names.h"

#include <QWidget>

class QLabel;
class QListWidget;
class QPushButton;

namespace polycalc {

class Workspace;

/// The list of names.
class NamesPanel : public QWidget {
    Q_OBJECT

public:
    explicit NamesPanel(Workspace& workspace);

private:
    void refresh();
    Definition selected() const;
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
