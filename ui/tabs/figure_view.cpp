#include "ui/tabs/figure_view.h"

#include "core/model/translation.h"
#include "ui/layouts.h"
#include "ui/math/figure_drawing.h"
#include "ui/math/typeset_label.h"

#include <QPainter>

namespace polycalc {

class FigureView::Canvas : public QWidget {
public:
    explicit Canvas(const steps::Figure& figure) : m_drawing(figure, math::Fonts(mathSizeFor(font(), 1.4))) {
        setFixedSize(m_drawing.size().toSize());
        setAccessibleName(translated(figure.title));
    }

    void reveal(std::size_t count) {
        m_revealed = count;
        update();
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        const Theme theme = Theme::current();
        QPainter painter(this);
        painter.setPen(theme.text);
        m_drawing.paint(painter, {}, theme.accentTint, m_revealed);
    }

private:
    math::FigureDrawing m_drawing;
    std::size_t m_revealed = SIZE_MAX;
};

FigureView::FigureView(const steps::Figure& figure) : m_canvas(new Canvas(figure)) {
    QBoxLayout* column = layouts::column({m_canvas});
    if (!figure.caption.message.pattern().empty()) {
        column->addWidget(new TypesetLabel(figure.caption, &Theme::quietText));
    }
    column->addStretch();
    setLayout(column);
}

void FigureView::reveal(std::size_t count) {
    m_canvas->reveal(count);
}

} // namespace polycalc
