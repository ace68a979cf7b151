#include "ui/math/math_view.h"

#include "core/model/translation.h"
#include "core/syntax/writer.h"
#include "ui/clipboard.h"
#include "ui/theme.h"

#include <QKeyEvent>
#include <QMenu>
#include <QPainter>
#include <QScreen>
#include <QScrollBar>
#include <cmath>

namespace polycalc {
namespace {

constexpr std::size_t lightWeight = 5000;
constexpr std::size_t heavyWeight = 100'000;
constexpr double margin = 2;
constexpr double lineHeight = 1.4;   // ems
constexpr double widestForLong = 20; // ems
constexpr int unbounded = 100'000;

} // namespace

QString spokenFormOf(const Expression& expression) {
    return expression.weight() > lightWeight ? MathView::tr("A very long expression")
                                             : toQString(write(expression, Format::Spoken));
}

MathView::MathView(double scale) : m_scale(scale), m_fonts(mathSizeFor(font(), scale)) {
    setFrameShape(QFrame::NoFrame);
    setLayoutDirection(Qt::LeftToRight);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Preferred);
    viewport()->setAutoFillBackground(false);
    viewport()->setCursor(Qt::IBeamCursor);
}

void MathView::setExpression(const std::optional<Expression>& expression) {
    if (m_expression && m_expression->weight() > heavyWeight) {
        dropInBackground(std::move(m_stream));
    }
    m_expression = expression;
    m_selected.reset();
    m_stream.reset();
    m_paragraphs.clear();
    m_naturalWidth = 0;
    setAccessibleDescription(expression ? spokenFormOf(*expression) : QString());
    if (expression) {
        const bool isLight = expression->weight() <= lightWeight / 10;
        const double natural =
            isLight ? math::Paragraph::of(*expression, unbounded, m_fonts).size().width() : unbounded;
        m_naturalWidth = qCeil(natural + 2 * margin) + verticalScrollBar()->sizeHint().width();
    }
    verticalScrollBar()->setValue(0);
    tokenize();
}

void MathView::setScale(double scale) {
    m_scale = scale;
    if (const int size = mathSizeFor(font(), scale); size != m_fonts.font({}).pixelSize()) {
        m_fonts = math::Fonts(size);
        setExpression(std::optional(m_expression));
    }
}

double MathView::firstBaseline() const {
    return m_stream ? paragraph(0).firstBaseline() : 0;
}

void MathView::setTopMargin(int pixels) {
    setViewportMargins(0, m_stream ? pixels : 0, 0, 0);
    updateGeometry();
}

void MathView::setQuiet(bool isQuiet) {
    m_isQuiet = isQuiet;
    viewport()->update();
}

void MathView::setMaxLines(double lines) {
    m_maxLines = lines;
    updateGeometry();
}

void MathView::tokenize() {
    m_tokenizing.abandon();
    if (m_expression) {
        const bool fits = width() >= m_naturalWidth;
        const double widest = m_expression->weight() > lightWeight ? widestForLong : lineWidth() / m_fonts.em() - 2;
        m_tokenizing.run(
            m_expression->weight(),
            [expression = *m_expression, widest = fits ? unbounded : widest] {
                return std::make_shared<const math::TokenStream>(expression, widest);
            },
            [this](std::shared_ptr<const math::TokenStream> stream) {
                m_stream = std::move(stream);
                m_paragraphs.clear();
                // On the beginning, Select All meant all, and End meant the very end.
                QScrollBar* bar = verticalScrollBar();
                const bool isAtEnd = bar->value() > 0 && bar->value() == bar->maximum();
                if (m_selected && m_selected->isAll) {
                    selectAll();
                }
                layOut();
                bar->setValue(isAtEnd ? bar->maximum() : bar->value());
            });
    }
    if (!m_stream) {
        // The beginning shows at once, while another thread goes through the whole.
        if (constexpr std::size_t screenful = 1500; m_expression) {
            m_stream = std::make_shared<const math::TokenStream>(*m_expression, widestForLong, screenful);
        }
        layOut();
    }
}

/// The scroll bar's room is always kept, so that its coming and going cannot change the lines.
double MathView::lineWidth() const {
    return std::max(4 * m_fonts.em(), width() - verticalScrollBar()->sizeHint().width() - 2 * margin);
}

void MathView::layOut() {
    m_laidOutWidth = lineWidth();
    for (auto& [index, paragraph] : m_paragraphs) {
        paragraph.setWidth(m_laidOutWidth);
    }
    if (m_stream) {
        m_step = qCeil(paragraph(0).size().height());
    }
    updateScrollRange();
    updateGeometry();
    viewport()->update();
}

/// Every paragraph gets the same stretch of the scroll bar, so that none has to be laid out to find the range.
void MathView::updateScrollRange() {
    double end = 0;
    double room = viewport()->height();
    for (std::size_t index = m_stream ? m_stream->paragraphCount() : 0; index-- > 0;) {
        const double height = paragraph(index).size().height();
        if (height > room) {
            end = (static_cast<double>(index) + (height - room) / height) * m_step;
            break;
        }
        room -= height;
    }
    verticalScrollBar()->setRange(0, qRound(std::min<double>(end, INT_MAX)));
    verticalScrollBar()->setPageStep(viewport()->height());
    verticalScrollBar()->setSingleStep(qRound(lineHeight * m_fonts.em()));
}

const math::Paragraph& MathView::paragraph(std::size_t index) const {
    constexpr std::size_t maxKept = 8;
    if (!m_paragraphs.contains(index) && m_paragraphs.size() >= maxKept) {
        m_paragraphs.clear();
    }
    const auto [entry, isNew] = m_paragraphs.try_emplace(index, *m_stream, index, m_laidOutWidth, m_fonts);
    if (isNew) {
        entry->second.setColourOfNames(Theme::current().accent);
    }
    return entry->second;
}

std::vector<MathView::Placed> MathView::visibleParagraphs() const {
    std::vector<Placed> visible;
    if (!m_stream) {
        return visible;
    }
    const int value = verticalScrollBar()->value();
    std::size_t index = std::min(static_cast<std::size_t>(value / m_step), m_stream->paragraphCount() - 1);
    double top = -std::round(paragraph(index).size().height() * (value % m_step) / m_step);
    for (; index < m_stream->paragraphCount() && (visible.empty() || top < viewport()->height()); ++index) {
        visible.push_back({index, top});
        top += paragraph(index).size().height();
    }
    return visible;
}

QSize MathView::sizeHint() const {
    const int line = qCeil(lineHeight * m_fonts.em());
    const int most = qRound(m_maxLines * line);
    const int wanted = std::min(m_naturalWidth, screen()->geometry().width());
    if (!m_stream) {
        return {wanted, m_expression ? most : line};
    }
    return {wanted, m_stream->paragraphCount() > 1 ? most : std::min(m_step + viewportMargins().top(), most)};
}

QSize MathView::minimumSizeHint() const {
    return {std::min(m_naturalWidth, qRound(8 * m_fonts.em())),
            std::min(sizeHint().height(), qRound(1.8 * lineHeight * m_fonts.em()))};
}

void MathView::paintEvent(QPaintEvent* event) {
    const Theme theme = Theme::current();
    QPainter painter(viewport());
    painter.setPen(m_isQuiet ? theme.quietText : theme.text);
    std::optional<math::Paragraph::Selection> highlight;
    if (m_selected && m_stream) {
        highlight = {m_stream->tokensOf(m_selected->parts()), theme.accentTint, theme.text};
    }
    for (const auto& [index, top] : visibleParagraphs()) {
        paragraph(index).paint(painter, {margin, top}, event->rect(), highlight);
    }
    if (hasFocus() && window()->testAttribute(Qt::WA_KeyboardFocusChange)) {
        painter.setPen(theme.accent);
        painter.drawRect(viewport()->rect().adjusted(0, 0, -1, -1));
    }
}

void MathView::resizeEvent(QResizeEvent* event) {
    // Lines have a least width, below which only the view's own tells whether a small fraction fits.
    if (lineWidth() == m_laidOutWidth && event->size().width() == event->oldSize().width()) {
        updateScrollRange();
    } else if (m_expression && m_expression->weight() <= lightWeight) {
        tokenize();
    } else {
        layOut();
    }
}

void MathView::changeEvent(QEvent* event) {
    if (event->type() == QEvent::FontChange) {
        setScale(m_scale);
    }
    QAbstractScrollArea::changeEvent(event);
}

std::size_t MathView::partAt(QPointF point) const {
    const std::vector<Placed> visible = visibleParagraphs();
    Placed found = visible.front();
    for (const Placed& placed : visible) {
        found = placed.top <= point.y() ? placed : found;
    }
    return m_stream->partOf(paragraph(found.index).tokenAt(point - QPointF(margin, found.top)));
}

void MathView::select(std::optional<Selected> selected) {
    m_selected = selected;
    viewport()->update();
}

void MathView::mousePressEvent(QMouseEvent* event) {
    if (m_stream && event->button() == Qt::LeftButton) {
        const bool extends = event->modifiers().testFlag(Qt::ShiftModifier);
        m_pressedPart = extends && m_selected ? m_selected->anchor : partAt(event->position());
        select(extends ? std::optional(Selected{m_pressedPart, partAt(event->position())}) : std::nullopt);
    }
}

void MathView::mouseMoveEvent(QMouseEvent* event) {
    if (m_stream && event->buttons().testFlag(Qt::LeftButton)) {
        const int y = event->position().toPoint().y();
        verticalScrollBar()->setValue(verticalScrollBar()->value() + y - std::clamp(y, 0, viewport()->height()));
        select(Selected{std::min(m_pressedPart, m_stream->partCount() - 1), partAt(event->position())});
    }
}

void MathView::mouseDoubleClickEvent(QMouseEvent* event) {
    if (m_stream) {
        select(Selected{partAt(event->position()), partAt(event->position())});
    }
}

void MathView::keyPressEvent(QKeyEvent* event) {
    const bool forward = event == QKeySequence::SelectNextChar;
    if (event == QKeySequence::Copy) {
        copy();
    } else if (event == QKeySequence::SelectAll) {
        selectAll();
    } else if (event->key() == Qt::Key_Home || event->key() == Qt::Key_End) {
        verticalScrollBar()->setValue(event->key() == Qt::Key_Home ? 0 : verticalScrollBar()->maximum());
    } else if (m_stream && (forward || event == QKeySequence::SelectPreviousChar)) {
        const std::size_t last = m_stream->partCount() - 1;
        Selected next = m_selected.value_or(forward ? Selected{0, 0} : Selected{last, last});
        if (m_selected) {
            next.isAll = false;
            next.end = forward ? std::min(next.end + 1, last) : std::max<std::size_t>(next.end, 1) - 1;
        }
        select(next);
    } else {
        QAbstractScrollArea::keyPressEvent(event);
    }
}

void MathView::contextMenuEvent(QContextMenuEvent* event) {
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    menu->addAction(tr("&Copy"), this, &MathView::copy)->setEnabled(m_expression.has_value());
    menu->addAction(tr("Select &All"), this, &MathView::selectAll)->setEnabled(m_expression.has_value());
    menu->popup(event->globalPos());
}

void MathView::selectAll() {
    if (m_stream) {
        select(Selected{0, m_stream->partCount() - 1, true});
    }
}

void MathView::copy() {
    if (!m_expression) {
        return;
    }
    const auto parts = m_selected && !m_selected->isAll && m_stream ? std::optional(m_selected->parts()) : std::nullopt;
    m_copying.run(
        m_expression->weight(),
        [whole = *m_expression, stream = m_stream, parts] {
            const Expression copied = parts ? stream->expressionOf(*parts) : whole;
            return ClipboardContent(write(copied), write(copied, Format::Html));
        },
        putOnClipboard);
}

} // namespace polycalc
