#pragma once

#include "core/model/check_model.h"
#include "ui/tabs/tab_page.h"

class QScrollArea;

namespace polycalc {

class ExpressionField;
class Workspace;

/// The tab Check my work: someone's lines on the left, and the verdict on each on the right.
class CheckPanel : public TabPage {
    Q_OBJECT

public:
    explicit CheckPanel(Workspace& workspace);

private:
    void showReport();

    CheckModel m_check;
    ExpressionField* m_lines;
    QScrollArea* m_verdicts;
};

} // namespace polycalc
