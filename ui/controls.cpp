#include "ui/controls.h"

#include "ui/accessibility.h"

#include <QDialog>
#include <QEvent>
#include <QGraphicsOpacityEffect>
#include <QLabel>
#include <QLayout>
#include <QMenu>
#include <QPushButton>
#include <QScrollArea>
#include <QScrollBar>
#include <QStyle>
#include <array>
#include <utility>

namespace polycalc::controls {
namespace {

class FittingScrollArea : public QScrollArea {
public:
    QSize sizeHint() const override {
        return widget()->sizeHint() + QSize(0, horizontalScrollBar()->sizeHint().height());
    }
};

/// A scroll area would give its content the height that it prefers; this asks only for the least.
class MinimumHeightWidget : public QWidget {
public:
    MinimumHeightWidget(QWidget* content, const QScrollArea* area) : m_content(content), m_area(area) {
        content->setParent(this);
    }

    /// Goes by the area's size, never by its own: the area asks again on every resize, and would do so without end for
    /// content that is lower beside a scroll bar than without one.
    QSize minimumSizeHint() const override {
        const QSize least = m_content->minimumSizeHint();
        const auto heightAt = [&](int width) {
            return std::max(least.height(), m_content->layout()->minimumHeightForWidth(std::max(width, least.width())));
        };
        const QSize room = m_area->maximumViewportSize();
        const int withoutBar = heightAt(room.width());
        if (least.width() <= room.width() && withoutBar <= room.height()) {
            return {least.width(), withoutBar};
        }
        const int besideBar = heightAt(room.width() - m_area->verticalScrollBar()->sizeHint().width());
        return {least.width(), std::max(withoutBar, besideBar)};
    }

protected:
    bool event(QEvent* event) override {
        if (event->type() == QEvent::Resize || event->type() == QEvent::LayoutRequest) {
            m_content->setGeometry(rect());
            updateGeometry();
        }
        return QWidget::event(event);
    }

private:
    QWidget* m_content;
    const QScrollArea* m_area;
};

/// QLabel's own hint would break a text that fits on one line.
class InlineParagraph : public QLabel {
public:
    QSize sizeHint() const override { return {fontMetrics().horizontalAdvance(text()) + 4, fontMetrics().height()}; }
};

QScrollArea* emptyScrollArea(const QString& accessibleName) {
    auto* area = new FittingScrollArea;
    area->setAccessibleName(accessibleName);
    area->setFrameShape(QFrame::NoFrame);
    area->setWidgetResizable(true);
    area->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Preferred);
    setRole(*area, Role::Plain);
    return area;
}

void setContent(QScrollArea& area, QWidget* content) {
    area.setWidget(content);
    content->setAutoFillBackground(false); // setWidget turns it on
}

} // namespace

void setRole(QWidget& widget, Role role) {
    constexpr std::array names = {"normal", "caption", "quiet",  "fault", "key",   "link",   "tab",
                                  "card",   "plain",   "header", "fold",  "aside", "heading"};
    const QString name = QLatin1String(names.at(static_cast<std::size_t>(role)));
    if (widget.property("role") != name) {
        widget.setProperty("role", name);
        if (widget.testAttribute(Qt::WA_WState_Polished)) {
            widget.style()->unpolish(&widget);
            widget.style()->polish(&widget);
        }
    }
}

QLabel* label(Role role, const QString& text) {
    auto* label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setText(text);
    setRole(*label, role);
    return label;
}

QLabel* paragraph(Role role, const QString& text) {
    QLabel* result = label(role, text);
    result->setWordWrap(true);
    return result;
}

QLabel* inlineParagraph(Role role) {
    auto* label = new InlineParagraph;
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    setRole(*label, role);
    return label;
}

QPushButton* button(Role role, const QString& text, const QString& accessibleName) {
    auto* button = new QPushButton(text);
    button->setAccessibleName(accessibleName.isEmpty() ? text : accessibleName);
    button->setFocusPolicy(Qt::TabFocus);
    button->setAutoDefault(true); // Enter presses it
    button->setCursor(Qt::PointingHandCursor);
    button->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    setRole(*button, role);
    return button;
}

QPushButton* checkableButton(Role role, const QString& text, const QString& accessibleName) {
    QPushButton* result = button(role, text, accessibleName);
    result->setCheckable(true);
    return result;
}

QPushButton* menuButton(Role role, const QString& text, const QString& accessibleName) {
    QPushButton* result = button(role, text, accessibleName);
    result->setMenu(new QMenu(result));
    return result;
}

QScrollArea* scrollArea(QWidget* content, const QString& accessibleName) {
    QScrollArea* area = emptyScrollArea(accessibleName);
    setContent(*area, content);
    return area;
}

QScrollArea* scrolledIfTooSmall(QWidget* content) {
    QScrollArea* area = emptyScrollArea(QStringLiteral("PolyCalc"));
    setContent(*area, new MinimumHeightWidget(content, area));
    area->setFocusPolicy(Qt::NoFocus);
    return area;
}

void replaceContent(QScrollArea& area, QWidget* content) {
    const int position = area.verticalScrollBar()->value();
    setContent(area, content);
    area.verticalScrollBar()->setValue(position);
    tabThrough(area, *content);
}

void tabThrough(QWidget& first, const QWidget& container) {
    QWidget* previous = &first;
    for (QWidget* widget : container.findChildren<QWidget*>()) {
        if ((widget->focusPolicy() & Qt::TabFocus) != 0) {
            QWidget::setTabOrder(std::exchange(previous, widget), widget);
        }
    }
}

void setDimmed(QWidget& widget, bool isDimmed) {
    if (isDimmed != (widget.graphicsEffect() != nullptr)) {
        auto* fade = isDimmed ? new QGraphicsOpacityEffect(&widget) : nullptr;
        if (fade != nullptr) {
            fade->setOpacity(0.35);
        }
        widget.setGraphicsEffect(fade);
    }
}

void setTextOrHide(QLabel& label, const QString& text) {
    label.setText(text);
    label.setVisible(!text.isEmpty());
}

void showFault(QLabel& label, const QString& text) {
    setRole(label, Role::Fault);
    setTextOrHide(label, text);
    announce(label, text);
}

void setPlainToolTip(QWidget& widget, const QString& text) {
    widget.setToolTip(QStringLiteral("<p style=\"white-space: pre\">%1</p>").arg(text.toHtmlEscaped()));
    widget.setAccessibleDescription(text); // else a screen reader would say the markup
}

void openAndDeleteOnClose(QDialog* dialog) {
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->open();
}

} // namespace polycalc::controls
