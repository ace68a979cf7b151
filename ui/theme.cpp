#include "ui/theme.h"

#include <QApplication>
#include <QFile>
#include <QFontInfo>
#include <QPalette>
#include <cmath>

namespace polycalc {
namespace {

double luminanceOf(const QColor& colour) {
    const auto linear = [](double value) {
        return value <= 0.04045 ? value / 12.92 : std::pow((value + 0.055) / 1.055, 2.4);
    };
    return 0.2126 * linear(colour.redF()) + 0.7152 * linear(colour.greenF()) + 0.0722 * linear(colour.blueF());
}

QColor mixed(const QColor& from, const QColor& to, float share) {
    return QColor::fromRgbF(std::lerp(from.redF(), to.redF(), share), std::lerp(from.greenF(), to.greenF(), share),
                            std::lerp(from.blueF(), to.blueF(), share));
}

/// Lighter or darker, as little as it takes to be read on the window and on a card.
QColor legible(const QColor& colour, const Theme& theme) {
    constexpr double wanted = 5;
    const bool isDark = luminanceOf(theme.card) < luminanceOf(theme.text);
    QColor result = colour;
    for (int step = 1; step <= 20; ++step) {
        if (std::min(contrastBetween(result, theme.window), contrastBetween(result, theme.card)) >= wanted) {
            break;
        }
        result = mixed(colour, isDark ? Qt::white : Qt::black, static_cast<float>(step) / 20);
    }
    return result;
}

} // namespace

double contrastBetween(const QColor& one, const QColor& other) {
    const double ratio = (luminanceOf(one) + 0.05) / (luminanceOf(other) + 0.05);
    return std::max(ratio, 1 / ratio);
}

Theme::Theme(const QPalette& palette)
    : window(palette.color(QPalette::Active, QPalette::Window)), card(palette.color(QPalette::Active, QPalette::Base)),
      text(palette.color(QPalette::Active, QPalette::Text)), quietText(legible(mixed(text, card, 0.45F), *this)),
      border(mixed(card, text, 0.24F)), hairline(mixed(card, text, 0.14F)),
      accent(legible(palette.color(QPalette::Active, QPalette::Highlight), *this)), onAccent(card),
      accentTint(mixed(card, accent, 0.2F)), fault(legible(QColor(0xD0, 0x30, 0x28), *this)),
      success(legible(QColor(0x1E, 0x8E, 0x3E), *this)), secondAccent(legible(QColor(0xE0, 0x70, 0x10), *this)) {}

Theme Theme::current() {
    return Theme(QApplication::palette());
}

Theme Theme::onPaper() {
    QPalette palette(Qt::white);
    palette.setColor(QPalette::Highlight, QColor(0x24, 0x62, 0xC8));
    return Theme(palette);
}

QString Theme::styleSheet() const {
    QFile file(QStringLiteral(":/style.qss"));
    QString sheet = file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString();
    const std::initializer_list<std::pair<const char*, QColor>> colours = {
        {"@card", card},           {"@text", text},
        {"@quietText", quietText}, {"@border", border},
        {"@hairline", hairline},   {"@accentTint", accentTint},
        {"@accent", accent},       {"@onAccent", onAccent},
        {"@fault", fault},         {"@hover", mixed(card, accent, 0.07F)}};
    for (const auto& [name, colour] : colours) {
        sheet.replace(QLatin1String(name), colour.name());
    }
    const int small = qRound(QFontInfo(QApplication::font()).pixelSize() * 0.9);
    return sheet.replace(QLatin1String("@small"), QString::number(small) + QLatin1String("px"));
}

} // namespace polycalc
