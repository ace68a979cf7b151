#pragma once

#include "core/model/background_job.h"

#include <QAbstractScrollArea>
#include <map>

namespace polycalc {

class WorksheetPages;

/// Pages one under the other, as wide as there is room. Those in view are painted on another thread.
class PagePreview : public QAbstractScrollArea {
    Q_OBJECT

public:
    PagePreview();

    /// The pictures of the earlier pages stay until those of the new ones are ready, so that nothing flickers.
    void setPages(std::shared_ptr<const WorksheetPages> pages);
    /// Whether all that is in view shows the present pages, at the present size.
    bool isUpToDate() const { return !firstStalePage(); }

    QSize sizeHint() const override { return {600, 600}; }
    QSize minimumSizeHint() const override { return {200, 200}; }

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    struct Picture {
        QImage image;
        bool isStale = false;
    };

    QRect areaOf(int page) const;
    std::vector<int> pagesInView() const;
    std::optional<int> firstStalePage() const;
    void startOver();
    void paintNextPicture();

    std::shared_ptr<const WorksheetPages> m_pages;
    std::map<int, Picture> m_pictures;
    int m_edition = 0;
    BackgroundJob m_painting;
};

} // namespace polycalc
