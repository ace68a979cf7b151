#pragma once

#include "core/model/background_job.h"
#include "ui/math/paragraph.h"

#include <QAbstractScrollArea>
#include <map>

namespace polycalc {

/// Shows an expression of any size, typeset and broken into lines. Only the paragraphs in view are laid out.
class MathView : public QAbstractScrollArea {
    Q_OBJECT

public:
    /// `scale` is the size of the mathematics beside that of the widget's font.
    explicit MathView(double scale);

    void setExpression(const std::optional<Expression>& expression);
    const std::optional<Expression>& expression() const { return m_expression; }
    void setScale(double scale);
    void setQuiet(bool isQuiet);
    /// Beyond this many plain lines, it scrolls.
    void setMaxLines(double lines);

    /// With `setTopMargin`, this lets neighbours share a baseline.
    double firstBaseline() const;
    void setTopMargin(int pixels);

    QSize sizeHint() const override;
    QSize minimumSizeHint() const override;

public Q_SLOTS:
    void selectAll();
    /// The selection, or else all.
    void copy();

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void changeEvent(QEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;

private:
    struct Placed {
        std::size_t index;
        double top;
    };
    struct Selected {
        std::size_t anchor;
        std::size_t end;
        bool isAll = false;

        math::TokenStream::Range parts() const { return {std::min(anchor, end), std::max(anchor, end) + 1}; }
    };

    void tokenize();
    void layOut();
    void updateScrollRange();
    double lineWidth() const;
    const math::Paragraph& paragraph(std::size_t index) const;
    std::vector<Placed> visibleParagraphs() const;
    std::size_t partAt(QPointF point) const;
    void select(std::optional<Selected> selected);

    double m_scale;
    math::Fonts m_fonts;
    double m_maxLines = 1000;
    bool m_isQuiet = false;
    std::optional<Expression> m_expression;
    std::shared_ptr<const math::TokenStream> m_stream;
    BackgroundJob m_tokenizing;
    BackgroundJob m_copying;
    mutable std::map<std::size_t, math::Paragraph> m_paragraphs;
    double m_laidOutWidth = 0;
    int m_naturalWidth = 0;
    int m_step = 1; ///< how far the scroll bar moves over one paragraph
    std::size_t m_pressedPart = 0;
    std::optional<Selected> m_selected;
};

/// As a screen reader should say it, unless it is very long.
QString spokenFormOf(const Expression& expression);

} // namespace polycalc
