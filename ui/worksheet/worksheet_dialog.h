#pragma once

#include "core/model/storage/store.h"
#include "core/model/worksheet/maker.h"
#include "ui/worksheet/work_progress.h"

#include <QDialog>

class QLabel;
class QProgressBar;

namespace polycalc {

class PagePreview;
class PlanForm;
class WorksheetPages;
class Workspace;

/// Shows the pages of a worksheet while it is being planned, and saves or prints those very pages.
class WorksheetDialog : public QDialog {
    Q_OBJECT

public:
    /// `entries` of the history are ticked from the start.
    WorksheetDialog(Workspace& workspace, const std::vector<storage::Store::Id>& entries, QWidget* parent);
    ~WorksheetDialog() override;

    /// Whether the pages are those of the plan as it is now.
    bool isReady() const { return m_pages != nullptr; }

    void done(int result) override;

private:
    void followPlan();
    void setPages();
    void report(QLabel& label, QProgressBar& bar) const;
    void showSummary();
    /// False if the user cancels.
    bool waitUntil(const std::function<bool()>& isDone);
    void save();
    void print();

    Workspace& m_workspace;
    WorksheetMaker m_maker;
    std::shared_ptr<const WorksheetPages> m_pages;
    std::shared_ptr<WorkProgress> m_typesetting = std::make_shared<WorkProgress>();
    BackgroundJob m_typesetter;
    QTimer m_ticker;
    PlanForm* m_form;
    PagePreview* m_preview;
    QProgressBar* m_bar;
    QLabel* m_summary;
    QLabel* m_fault;
    QPushButton* m_save = nullptr;
    QPushButton* m_print = nullptr;
};

} // namespace polycalc
