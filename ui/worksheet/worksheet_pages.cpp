#include "ui/worksheet/worksheet_pages.h"

#include "core/steps/transcript.h"
#include "ui/math/figure_drawing.h"
#include "ui/math/prose.h"
#include "ui/plot/plot_export.h"
#include "ui/worksheet/worksheet_outline.h"

#include <QGuiApplication>
#include <QPagedPaintDevice>
#include <QPainter>

namespace polycalc {
namespace {

constexpr double unitsPerInch = 96;
constexpr double numberWidth = 30;
constexpr double plotHeight = 240;
constexpr std::size_t allTokens = SIZE_MAX;

QFont proseFont(int pixels, bool isBold = false) {
    QFont font = QGuiApplication::font();
    font.setPixelSize(pixels);
    font.setBold(isBold);
    font.setHintingPreference(QFont::PreferNoHinting);
    return font;
}

class PagedWorksheet : public WorksheetOutline {
public:
    PagedWorksheet(QPagedPaintDevice& device, QPainter& painter) : m_device(device), m_painter(painter) {
        const double scale = device.logicalDpiX() / unitsPerInch;
        painter.scale(scale, scale);
        m_size = QSizeF(device.width(), device.height()) / scale;
    }

    void heading(const QString& text, bool startsPage) override {
        if (startsPage) {
            newPage();
        }
        put(words(text, math::Fonts(26, proseFont(20, true))), 0, m_theme.text);
    }

    void expectPlot() override { makeRoom(plotHeight + 60); }

    void item(int number, const QString& task, const Expression& formula) override {
        constexpr double keptTogether = 90;
        m_y += 14;
        makeRoom(keptTogether);
        const std::string pattern = task.isEmpty() ? "%1" : task.toStdString() + "  %1";
        const math::Fonts fonts(19, proseFont(14));
        const math::Paragraph text = math::paragraphOf(steps::Sentence(Message("", pattern), {formula}),
                                                       m_size.width() - numberWidth, fonts, allTokens);
        m_painter.setPen(m_theme.text);
        m_painter.setFont(proseFont(14, true));
        m_painter.drawText(QPointF(0, m_y + text.firstBaseline()), QStringLiteral("%1.").arg(number));
        put(text, numberWidth, m_theme.text);
    }

    void line(const QString& label, const Expression& formula) override {
        put(math::paragraphOf(steps::Sentence(Message("", label.toStdString() + "  %1"), {formula}),
                              m_size.width() - numberWidth, math::Fonts(19, proseFont(13)), allTokens),
            numberWidth, m_theme.text);
    }

    void remark(const QString& text) override { put(words(text, m_fonts), numberWidth, m_theme.quietText); }

    void working(const steps::Working& working) override {
        const double width = m_size.width() - 2 * numberWidth;
        for (const steps::Figure& figure : working.figures) {
            if (figure.isMain) {
                put(math::FigureDrawing(figure, m_fonts));
            }
        }
        for (std::size_t index = 0; index < working.steps.size(); ++index) {
            const steps::Step& step = working.steps[index];
            makeRoom(60);
            put(math::paragraphOf(step.sentence, width, m_fonts, allTokens), numberWidth, m_theme.quietText);
            if (const auto line = steps::lineOf(working.steps, index)) {
                put(math::paragraphOf(*line, steps::changesInLineOf(step), width, m_fonts, allTokens),
                    1.6 * numberWidth, m_theme.text);
            }
            if (!step.table.empty()) {
                put(math::FigureDrawing({.title = step.sentence.message, .caption = {}, .rows = step.table}, m_fonts));
            }
        }
    }

    void plot(const plot::Scene& scene, int /*number*/) override {
        const plot::View view = exportedViewOf(scene, std::min(440.0, m_size.width() - numberWidth), plotHeight);
        makeRoom(view.height + 8);
        m_painter.save();
        m_painter.translate(numberWidth, m_y + 6);
        ExportedPlot{scene, view}.paint(m_painter);
        m_painter.setPen(m_theme.border);
        m_painter.drawRect(QRectF(0, 0, view.width, view.height));
        m_painter.restore();
        m_y += view.height + 12;
    }

private:
    math::Paragraph words(const QString& text, const math::Fonts& fonts) const {
        return math::paragraphOf(Message({}, text.toStdString()), m_size.width() - numberWidth, fonts);
    }

    void newPage() {
        m_device.newPage();
        m_y = 0;
    }

    void makeRoom(double height) {
        if (m_y > 0 && m_y + height > m_size.height()) {
            newPage();
        }
    }

    /// Line by line, so that it goes on over the foot of a page.
    void put(math::Paragraph text, double indent, const QColor& ink) {
        text.setColourOfNames(m_theme.accent);
        text.setTint(m_theme.accentTint);
        for (std::size_t index = 0; index < text.lineCount(); ++index) {
            makeRoom(text.heightOfLine(index));
            m_painter.setPen(ink);
            text.paintLine(index, m_painter, {indent, m_y});
            m_y += text.heightOfLine(index);
        }
        m_y += 2;
    }

    /// Smaller, if it would not fit on a page.
    void put(const math::FigureDrawing& drawing) {
        const double scale = std::min(
            {1.0, (m_size.width() - numberWidth) / drawing.size().width(), m_size.height() / drawing.size().height()});
        makeRoom(scale * drawing.size().height());
        m_painter.save();
        m_painter.translate(numberWidth, m_y);
        m_painter.scale(scale, scale);
        m_painter.setPen(m_theme.text);
        drawing.paint(m_painter, {}, m_theme.accentTint);
        m_painter.restore();
        m_y += scale * drawing.size().height() + 6;
    }

    QPagedPaintDevice& m_device;
    QPainter& m_painter;
    QSizeF m_size;
    double m_y = 0;
    Theme m_theme = Theme::onPaper();
    math::Fonts m_fonts{16, proseFont(12)};
};

} // namespace

std::optional<QString> paintWorksheet(const Worksheet& worksheet, QPagedPaintDevice& device) {
    constexpr std::size_t maxWeight = 2'000'000; // about a thousand pages
    for (std::size_t number = 1; const Worksheet::Item& item : worksheet.items) {
        std::size_t weight = item.question.weight() + (item.answer ? item.answer->weight() : 0);
        std::ranges::for_each(item.given, [&weight](const Expression& each) { weight += each.weight(); });
        if (weight > maxWeight) {
            return WorksheetOutline::tr(
                       "Calculation %1 would fill too many pages. LaTeX and Markdown have no such limit.")
                .arg(number);
        }
        ++number;
    }
    QPainter painter;
    if (painter.begin(&device)) {
        PagedWorksheet(device, painter).layOut(worksheet);
        if (painter.end()) {
            return std::nullopt;
        }
    }
    return WorksheetOutline::tr("The printer could not be used.");
}

} // namespace polycalc
