#pragma once

#include "core/model/steps_model.h"
#include "ui/tabs/tab_page.h"

class QBoxLayout;
class QPushButton;
class QScrollArea;

namespace polycalc {

class FigureView;
class ProblemView;
class StepList;

/// The Steps tab.
class StepsPanel : public TabPage {
    Q_OBJECT

public:
    explicit StepsPanel(PolynomialModel& model);

    /// Does nothing if all steps show.
    void revealNext();

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void setUpTools();
    QWidget* methodChooser();
    void showWorking();
    void showRevealed();
    void arrange();

    PolynomialModel& m_model;
    StepsModel m_steps;
    QScrollArea* m_area;
    /// It heads the steps while they come one at a time.
    ProblemView* m_problem = nullptr;
    QWidget* m_methods = nullptr;
    QBoxLayout* m_columns = nullptr;
    StepList* m_list = nullptr;
    FigureView* m_mainFigure = nullptr;
    /// Another view of the same calculation, which takes the place of the steps.
    FigureView* m_otherView = nullptr;
    QPushButton* m_viewSwitch;
    QPushButton* m_next;
    QPushButton* m_all;
    QPushButton* m_copy;
};

} // namespace polycalc
