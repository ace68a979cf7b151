#include "ui/math/fonts.h"

#include <QStringList>

namespace polycalc::math {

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
            m_metrics.emplace_back(font);
        }
    }
    m_fonts.push_back(prose);
    m_metrics.emplace_back(prose);
}

} // namespace polycalc::math
