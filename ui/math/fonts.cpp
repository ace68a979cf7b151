#include "ui/math/fonts.h"

#include <QCoreApplication>
#include <QFontInfo>
#include <QFontMetricsF>
#include <QStringList>
#include <QVariant>

namespace polycalc {

constexpr const char* zoomProperty = "mathZoom";

int mathSizeFor(const QFont& font, double scale) {
    const QVariant zoom = QCoreApplication::instance()->property(zoomProperty);
    return qRound(QFontInfo(font).pixelSize() * scale * (zoom.isValid() ? zoom.toDouble() : 1));
}

QFont atMathSize(QFont font, double scale) {
    font.setPixelSize(mathSizeFor(font, scale));
    return font;
}

void setMathZoom(double zoom) {
    QCoreApplication::instance()->setProperty(zoomProperty, zoom);
}

namespace math {

Fonts::Fonts(int pixelSize, const QFont& prose) {
    constexpr int smallestLegible = 10;
    QFont font(QStringList{QStringLiteral("STIXGeneral"), QStringLiteral("STIX Two Text"), QStringLiteral("serif")});
    font.setStyleHint(QFont::Serif);
    font.setHintingPreference(QFont::PreferVerticalHinting);
    for (const double scale : {1.0, 0.88, 0.7, 0.56}) {
        font.setPixelSize(std::max(qRound(pixelSize * scale), std::min(smallestLegible, pixelSize)));
        for (const bool isItalic : {false, true}) {
            font.setItalic(isItalic);
            m_fonts.push_back(font);
        }
    }
    m_fonts.push_back(prose);
}

Fonts::Extent Fonts::extentOf(const QString& text, Style style) const {
    const std::pair key(text, indexOf(style));
    if (const auto known = m_extents->constFind(key); known != m_extents->cend()) {
        return *known;
    }
    const QFontMetricsF metrics(font(style));
    Extent extent{.width = metrics.horizontalAdvance(text)};
    if (style.isItalic) {
        const QRectF ink = metrics.tightBoundingRect(text);
        extent.indent = std::max(0.0, -ink.left() - 0.05 * em(style.size));
        extent.width = extent.indent + std::max(extent.width, ink.right()) + 0.02 * em(style.size);
    }
    if (constexpr qsizetype maxKept = 20'000; m_extents->size() >= maxKept) {
        m_extents->clear();
    }
    m_extents->insert(key, extent);
    return extent;
}

} // namespace math
} // namespace polycalc
