#pragma once

#include "ui/math/paragraph.h"

#include <QPushButton>

namespace polycalc {

/// A button that shows typeset mathematics, perhaps after a few words.
class MathButton : public QPushButton {
    Q_OBJECT

public:
    MathButton();

    void setContent(const QString& caption, const std::optional<Expression>& expression);

    QSize sizeHint() const override;
    QSize minimumSizeHint() const override { return {0, sizeHint().height()}; }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    int captionWidth() const;

    QString m_caption;
    std::optional<math::Paragraph> m_math;
};

} // namespace polycalc
