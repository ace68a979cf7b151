#include "ui/result/result_card.h"

#include "core/model/polynomial_model.h"
#include "ui/controls.h"
#include "ui/layouts.h"
#include "ui/math/fonts.h"

#include <QEvent>
#include <QScrollArea>

#include <algorithm>

namespace polycalc {

ResultCard::ResultCard(PolynomialModel& model, QWidget* content, bool followsTyping)
    : m_content(content), m_followsTyping(followsTyping) {
    controls::setRole(*this, controls::Role::Card);
    setLayout(layouts::column({controls::scrolledIfTooSmall(content)}));
    content->installEventFilter(this);
    connect(&model, &PolynomialModel::inputChanged, this, [this, &model] {
        keepHeight(model.isCommitted() || model.status() == PolynomialModel::Status::Empty ? 0 : height());
    });
    connect(&model, &PolynomialModel::textReplaced, this, [this] { keepHeight(0); });
    connect(&model, &PolynomialModel::recorded, this, [this] { keepHeight(0); });
}

bool ResultCard::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() == QEvent::Resize || (event->type() == QEvent::LayoutRequest && watched == m_content)) {
        m_keptHeight = watched == m_content ? m_keptHeight : 0;
        QMetaObject::invokeMethod(this, &ResultCard::fit, Qt::QueuedConnection);
    }
    return false;
}

void ResultCard::showEvent(QShowEvent* /*event*/) {
    window()->installEventFilter(this);
    fit();
}

void ResultCard::keepHeight(int height) {
    m_keptHeight = height;
    QMetaObject::invokeMethod(this, &ResultCard::fit, Qt::QueuedConnection);
}

void ResultCard::fit() {
    const int withFraction = 3 * fontMetrics().height() + mathSizeFor(font(), 5.6);
    // Not the content's own width, which a scroll bar would narrow, and so keep itself needed.
    const int wanted = m_content->layout()->totalHeightForWidth(contentsRect().width()) + 2 * frameWidth();
    setFixedHeight(
        std::min(std::max({wanted, m_followsTyping ? withFraction : 0, m_keptHeight}), window()->height() / 3));
}

} // namespace polycalc
