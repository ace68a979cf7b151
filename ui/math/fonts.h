#pragma once

#include <QFont>
#include <QHash>
#include <memory>
#include <vector>

namespace polycalc {

/// The size in pixels of mathematics that is `scale` times as large as the font.
int mathSizeFor(const QFont& font, double scale);
/// The font at that size.
QFont atMathSize(QFont font, double scale);
/// A setting of the application, like its font.
void setMathZoom(double zoom);

namespace math {

/// The fonts of one size of mathematics, and the smaller ones for its fractions and scripts.
/// Copies share what has been measured, so they belong to one thread.
class Fonts {
public:
    enum class Size : std::uint8_t { Full, Fraction, Script, ScriptOfScript, Prose };

    struct Style {
        Size size = Size::Full;
        bool isItalic = false;
    };

    struct Extent {
        /// Room on the left for slanted letters such as f and j, which reach past their advance.
        double indent = 0;
        double width = 0;
    };

    /// `prose` is for the words of a sentence round the mathematics.
    explicit Fonts(int pixelSize, const QFont& prose = {});

    const QFont& font(Style style) const { return m_fonts.at(indexOf(style)); }
    /// Remembered, since shaping is most of the work of laying the same text out for another width.
    Extent extentOf(const QString& text, Style style) const;
    double em(Size size = Size::Full) const { return font({size}).pixelSize(); }

private:
    using Extents = QHash<std::pair<QString, std::size_t>, Extent>;

    static std::size_t indexOf(Style style) {
        return 2 * static_cast<std::size_t>(style.size) + (style.isItalic ? 1 : 0);
    }

    std::vector<QFont> m_fonts;
    std::shared_ptr<Extents> m_extents = std::make_shared<Extents>();
};

} // namespace math
} // namespace polycalc
