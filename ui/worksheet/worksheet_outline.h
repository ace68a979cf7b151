#pragma once

#include "core/model/worksheet.h"

#include <QCoreApplication>

namespace polycalc {

/// The order of a worksheet's parts, which every format shares. Each format says how a part is written.
class WorksheetOutline {
    Q_DECLARE_TR_FUNCTIONS(polycalc::WorksheetOutline)

public:
    WorksheetOutline() = default;
    WorksheetOutline(const WorksheetOutline&) = delete;
    WorksheetOutline& operator=(const WorksheetOutline&) = delete;
    virtual ~WorksheetOutline() = default;

    void layOut(const Worksheet& worksheet);

    virtual void heading(const QString& text, bool startsPage) = 0;
    /// A format with pages can then keep the item on the page of its plot.
    virtual void expectPlot() {}
    virtual void item(int number, const QString& task, const Expression& formula) = 0;
    virtual void line(const QString& label, const Expression& formula) = 0;
    virtual void remark(const QString& text) = 0;
    virtual void working(const steps::Working& working) = 0;
    virtual void plot(const plot::Scene& scene, int number) = 0;

protected:
    /// The scene's first view, even where its points have been taken out.
    static plot::View exportedViewOf(const plot::Scene& scene, double width, double height);
};

} // namespace polycalc
