#pragma once

#include <QFontMetricsF>
#include <vector>

namespace polycalc::math {

/// The fonts of one size of mathematics, and the smaller ones for its fractions and scripts.
class Fonts {
public:
    enum class Size : std::uint8_t { Full, Fraction, Script, ScriptOfScript, Prose };

    struct Style {
        Size size = Size::Full;
        bool isItalic = false;
    };

    /// `prose` is for the words of a sentence round the mathematics.
    explicit Fonts(int pixelSize, const QFont& prose = {});

    const QFont& font(Style style) const { return m_fonts.at(indexOf(style)); }
    const QFontMetricsF& metrics(Style style) const { return m_metrics.at(indexOf(style)); }
    double em(Size size = Size::Full) const { return font({size}).pixelSize(); }

private:
    static std::size_t indexOf(Style style) {
        return 2 * static_cast<std::size_t>(style.size) + (style.isItalic ? 1 : 0);
    }

    std::vector<QFont> m_fonts;
    std::vector<QFontMetricsF> m_metrics;
};

} // namespace polycalc::math
