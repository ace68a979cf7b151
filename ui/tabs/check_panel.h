#pragma once

#include "core/model/check_model.h"
#include "ui/tabs/tab_page.h"

namespace polycalc {

class ExpressionField;
class WorkingView;
class Workspace;

/// The tab Check my work: someone's lines on the left, and the verdict on each on the right.
class CheckPanel : public TabPage {
    Q_OBJECT

public:
    explicit CheckPanel(Workspace& workspace);
    ~CheckPanel() override;

private:
    void concealResult();
    void showReport();

    PolynomialModel& m_model;
    CheckModel m_check;
    WorkingView* m_working;
    ExpressionField* m_lines;
};

} // namespace polycalc
