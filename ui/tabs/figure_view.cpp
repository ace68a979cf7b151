#include "ui/tabs/figure_view.h"

#include "core/model/translation.h"
#include "ui/layouts.h"
#include "ui/math/figure_drawing.h"
#include "ui/math/typeset_label.h"

#include <QPainter>

namespace polycalc {
namespace {

class FigureCanvas : public QWidget {
public:
    explicit FigureCanvas(const steps::Figure& figure) : m_drawing(figure, math::Fonts(mathSizeFor(font(), 1.4))) {
        setFixedSize(m_drawing.size().toSize());
        setAccessibleName(translated(figure.title));
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        const Theme theme = Theme::current();
        QPainter painter(this);
        painter.setPen(theme.text);
        m_drawing.paint(painter, {}, theme.accent);
    }

private:
    math::FigureDrawing m_drawing;
};

} // namespace

QWidget* figureView(const steps::Figure& figure) {
    QBoxLayout* layout = layouts::column({new FigureCanvas(figure)});
    if (!figure.caption.message.pattern().empty()) {
        layout->addWidget(new TypesetLabel(figure.caption, &Theme::quietText));
    }
    layout->addStretch();
    return layouts::widgetWith(layout);
}

} // namespace polycalc
