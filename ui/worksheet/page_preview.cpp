#include "ui/worksheet/page_preview.h"

#include "ui/worksheet/worksheet_pages.h"

#include <QKeyEvent>
#include <QPainter>
#include <QScrollBar>

namespace polycalc {
namespace {

constexpr int gapRoundPage = 12;
constexpr int farthestPageKept = 6;

} // namespace

PagePreview::PagePreview() {
    setAccessibleName(tr("Preview"));
    setFrameShape(QFrame::NoFrame);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    verticalScrollBar()->setSingleStep(30);
}

void PagePreview::setPages(std::shared_ptr<const WorksheetPages> pages) {
    dropInBackground(std::exchange(m_pages, std::move(pages)));
    startOver();
}

void PagePreview::paintEvent(QPaintEvent* /*event*/) {
    const Theme theme = Theme::current();
    QPainter painter(viewport());
    painter.fillRect(viewport()->rect(), theme.hairline);
    for (const int page : pagesInView()) {
        painter.fillRect(areaOf(page).adjusted(-1, -1, 1, 1), theme.border);
        painter.fillRect(areaOf(page), Qt::white);
        if (const auto picture = m_pictures.find(page); picture != m_pictures.end()) {
            painter.drawImage(areaOf(page), picture->second.image);
        }
    }
    if (hasFocus()) {
        painter.setPen(QPen(theme.accent, 4));
        painter.drawRect(viewport()->rect());
    }
    paintNextPicture();
}

void PagePreview::resizeEvent(QResizeEvent* /*event*/) {
    startOver();
}

void PagePreview::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Home || event->key() == Qt::Key_End) {
        verticalScrollBar()->setValue(event->key() == Qt::Key_Home ? 0 : verticalScrollBar()->maximum());
    } else {
        QAbstractScrollArea::keyPressEvent(event);
    }
}

QRect PagePreview::areaOf(int page) const {
    constexpr int widest = 1200;
    const QSizeF paper = m_pages->paper().size(QPageSize::Millimeter);
    const int width = std::clamp(viewport()->width() - 2 * gapRoundPage, 1, widest);
    const int height = qRound(width * paper.height() / paper.width());
    return {(viewport()->width() - width) / 2,
            gapRoundPage + page * (height + gapRoundPage) - verticalScrollBar()->value(), width, height};
}

std::vector<int> PagePreview::pagesInView() const {
    std::vector<int> pages;
    if (m_pages) {
        for (int page = verticalScrollBar()->value() / (areaOf(0).height() + gapRoundPage);
             page < m_pages->count() && areaOf(page).top() < viewport()->height(); ++page) {
            pages.push_back(page);
        }
    }
    return pages;
}

std::optional<int> PagePreview::firstStalePage() const {
    for (const int page : pagesInView()) {
        if (const auto picture = m_pictures.find(page); picture == m_pictures.end() || picture->second.isStale) {
            return page;
        }
    }
    return std::nullopt;
}

void PagePreview::startOver() {
    ++m_edition;
    std::ranges::for_each(m_pictures, [](auto& each) { each.second.isStale = true; });
    const int height = m_pages ? m_pages->count() * (areaOf(0).height() + gapRoundPage) + gapRoundPage : 0;
    verticalScrollBar()->setRange(0, std::max(0, height - viewport()->height()));
    verticalScrollBar()->setPageStep(viewport()->height());
    viewport()->update();
}

/// One at a time, since painting cannot be interrupted.
void PagePreview::paintNextPicture() {
    const std::optional<int> stale = firstStalePage();
    if (!stale || m_painting.isRunning()) {
        return;
    }
    const int page = *stale;
    m_painting.run(
        BackgroundJob::heavyWork,
        [pages = m_pages, page, size = areaOf(page).size() * devicePixelRatioF()] {
            // Small type is smoother, and keeps its spacing, if it is painted large and scaled down.
            QImage image(size.width() < 1000 ? 2 * size : size, QImage::Format_RGB32);
            image.fill(Qt::white);
            QPainter painter(&image);
            pages->paint(page, painter, image.size());
            painter.end();
            return image.scaled(size, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
        },
        [this, page, edition = m_edition](QImage image) {
            std::erase_if(m_pictures,
                          [page](const auto& each) { return std::abs(each.first - page) > farthestPageKept; });
            m_pictures[page] = {std::move(image), edition != m_edition};
            viewport()->update();
        });
}

} // namespace polycalc
