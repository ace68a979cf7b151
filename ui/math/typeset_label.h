#pragma once

#include "ui/math/prose.h"
#include "ui/theme.h"

#include <QWidget>
#include <QtMath>

namespace polycalc {

/// A sentence or a line of mathematics, as tall as its width needs.
class TypesetLabel : public QWidget {
    Q_OBJECT

public:
    explicit TypesetLabel(const steps::Sentence& sentence, QColor Theme::* ink = &Theme::text);
    explicit TypesetLabel(const Expression& expression, const std::vector<Path>& changed = {});

    /// Stands in the margin, on the first baseline.
    void setBullet(const QString& bullet, QColor Theme::* ink = &Theme::quietText);

    bool hasHeightForWidth() const override { return true; }
    int heightForWidth(int width) const override;
    QSize sizeHint() const override;
    QSize minimumSizeHint() const override;

    static int bulletWidth(const QWidget& widget) { return qRound(1.4 * widget.fontMetrics().height()); }

protected:
    void paintEvent(QPaintEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    using Typeset = std::function<math::Paragraph(double width, const math::Fonts&)>;

    TypesetLabel(Typeset typeset, double scale, QColor Theme::* ink);
    math::Paragraph& paragraphFor(int width) const;
    /// A tint reaches this far beyond the text.
    int margin() const { return qCeil(0.1 * mathSizeFor(font(), m_scale)); }
    int indent() const { return (m_bullet.isEmpty() ? 0 : bulletWidth(*this)) + margin(); }

    Typeset m_typeset;
    double m_scale;
    QColor Theme::* m_ink;
    QString m_bullet;
    QColor Theme::* m_bulletInk = &Theme::quietText;
    /// By width: a layout asks about several.
    mutable std::map<int, math::Paragraph> m_paragraphs;
};

} // namespace polycalc
