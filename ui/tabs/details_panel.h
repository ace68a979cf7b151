#pragma once

#include "core/model/details_model.h"
#include "ui/tabs/tab_page.h"

class QLabel;
class QPushButton;

namespace polycalc {

class MathView;
class TreeDiagram;

/// The Details tab.
class DetailsPanel : public TabPage {
    Q_OBJECT

public:
    explicit DetailsPanel(PolynomialModel& model);

private:
    struct Row {
        QLabel* label;
        MathView* value;
    };

    void refresh();

    DetailsModel m_details;
    std::map<DetailsModel::Subject, QPushButton*> m_subjects;
    std::map<std::string_view, Row> m_rows;
    TreeDiagram* m_tree;
    QWidget* m_treeArea;
    QLabel* m_remark;
};

} // namespace polycalc
