#pragma once

#include "core/model/worksheet/worksheet.h"
#include "ui/worksheet/page_blocks.h"
#include "ui/worksheet/work_progress.h"

#include <QPageSize>

class QPagedPaintDevice;

namespace polycalc {

/// A worksheet set in pages. The preview, the PDF and the printer all paint these.
class WorksheetPages {
public:
    /// Takes long, so it is for another thread than the window's. If it is cancelled, pages are missing.
    WorksheetPages(const Worksheet& worksheet, WorkProgress& progress);

    /// Why there are no pages, if so.
    const std::optional<QString>& fault() const { return m_fault; }
    int count() const { return static_cast<int>(m_pages.size()); }
    const QPageSize& paper() const { return m_paper; }
    const QString& title() const { return m_title; }

    /// The whole sheet of paper, as large as fits into `room`.
    void paint(int index, QPainter& painter, QSizeF room) const;
    /// The pages that the device's ranges name, or else all. False if the device could not be used.
    bool paintOn(QPagedPaintDevice& device, WorkProgress& progress) const;

private:
    using Page = std::vector<std::pair<QPointF, pages::Block>>;

    void add(const outline::Part& part, const pages::BlockSetter& setter, WorkProgress& progress);
    QSizeF size() const;

    QPageSize m_paper;
    QString m_title;
    std::vector<Page> m_pages;
    std::optional<QString> m_fault;
};

} // namespace polycalc
