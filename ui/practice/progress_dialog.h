#pragma once

#include "core/model/practice_progress.h"

#include <QDialog>

class QPushButton;
class QScrollArea;

namespace polycalc {

class PracticeModel;
class Workspace;

/// What has been solved in each topic, the slips that recur, and what to practise.
class ProgressDialog : public QDialog {
    Q_OBJECT

public:
    ProgressDialog(Workspace& workspace, QWidget& parent);

private:
    void refresh();
    void askAndClear();

    Workspace& m_workspace;
    QScrollArea* m_area;
    QPushButton* m_clear;
};

/// The reason, and a button that follows the advice.
QWidget* adviceView(PracticeModel& practice, const PracticeProgress::Advice& advice);

} // namespace polycalc
