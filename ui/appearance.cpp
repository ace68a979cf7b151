#include "ui/appearance.h"

#include "core/model/workspace.h"
#include "ui/math/fonts.h"

#include <QApplication>
#include <QFontInfo>
#include <QFontMetrics>
#include <QLibraryInfo>
#include <QPalette>

namespace polycalc {
namespace {

QPalette paletteOf(const QColor& window, const QColor& base, const QColor& text, const QColor& highlight) {
    QPalette palette(window, window);
    for (const QPalette::ColorRole role :
         {QPalette::Text, QPalette::WindowText, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, text);
        palette.setColor(QPalette::Disabled, role, QColor(0x88, 0x88, 0x88));
    }
    palette.setColor(QPalette::Base, base);
    palette.setColor(QPalette::ToolTipBase, base);
    palette.setColor(QPalette::Highlight, highlight);
    palette.setColor(QPalette::HighlightedText, base);
    return palette;
}

void applyTheme(const QString& name) {
    if (name == u"light") {
        QApplication::setPalette(paletteOf({0xF3, 0xF4, 0xF6}, Qt::white, {0x1C, 0x1E, 0x22}, {0x24, 0x62, 0xC8}));
    } else if (name == u"dark") {
        QApplication::setPalette(
            paletteOf({0x1E, 0x20, 0x24}, {0x2A, 0x2D, 0x33}, {0xE8, 0xEA, 0xED}, {0x7F, 0xB0, 0xF5}));
    } else {
        // A palette with nothing set gives the platform's back.
        QPalette unset;
        unset.setResolveMask(0);
        QApplication::setPalette(unset);
    }
}

} // namespace

Appearance::~Appearance() {
    applyFont(std::nullopt);
    applyTheme({});
    setMathZoom(1);
    QLocale::setDefault(m_systemLocale);
}

bool Appearance::dependsOn(const QByteArray& key) {
    return key == settings::theme.key || key == settings::zoom.key || key == settings::language.key;
}

void Appearance::applyFont(std::optional<double> lineHeight) {
    if (std::exchange(m_isEnlarged, lineHeight.has_value()) || lineHeight) {
        QFont font = m_systemFont;
        const double scale = std::max(1.0, lineHeight.value_or(0) / QFontMetricsF(font).height());
        font.setPointSizeF(QFontInfo(font).pointSizeF() * scale);
        QApplication::setFont(lineHeight ? font : m_systemFont);
    }
}

void Appearance::apply(Workspace& workspace, std::optional<double> lineHeight) {
    applyFont(lineHeight);
    applyTheme(workspace.setting(settings::theme));
    setMathZoom(std::clamp(workspace.setting(settings::zoom), 0.5, 4.0));
    applyLanguage(workspace.setting(settings::language));
}

void Appearance::applyLanguage(const QString& code) {
    // The system's own variant of a language, such as Mexico's, has the right decimal mark.
    const bool followsSystem = code.isEmpty() || QLocale(code).language() == m_systemLocale.language();
    const QLocale locale = followsSystem ? m_systemLocale : QLocale(code);
    QLocale::setDefault(locale);
    QApplication::removeTranslator(&m_own);
    QApplication::removeTranslator(&m_qt);
    const QLocale language = code.isEmpty() ? m_systemLocale : QLocale(code);
    const QString name = QLocale::languageToCode(QLocale(language.uiLanguages().value(0)).language());
    if (m_own.load(QStringLiteral(":/i18n/polycalc_") + name)) {
        QApplication::installTranslator(&m_own);
        if (m_qt.load(QStringLiteral("qtbase_") + (name == u"pt" ? QStringLiteral("pt_BR") : name),
                      QLibraryInfo::path(QLibraryInfo::TranslationsPath))) {
            QApplication::installTranslator(&m_qt);
        }
    }
}

} // namespace polycalc
