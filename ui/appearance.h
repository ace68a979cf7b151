#pragma once

#include <QFont>
#include <QLocale>
#include <QTranslator>
#include <optional>

namespace polycalc {

class Workspace;

/// Applies the settings for theme, size of the mathematics and language to the application, and undoes them at its end.
class Appearance {
public:
    Appearance() = default;
    Appearance(const Appearance&) = delete;
    Appearance& operator=(const Appearance&) = delete;
    ~Appearance();

    static bool dependsOn(const QByteArray& key);
    /// Widgets that exist already have to be made anew.
    /// With a line height in pixels, all text is enlarged to that.
    void apply(Workspace& workspace, std::optional<double> lineHeight);
    const QFont& systemFont() const { return m_systemFont; }

private:
    void applyFont(std::optional<double> lineHeight);
    void applyLanguage(const QString& code);

    QFont m_systemFont;
    bool m_isEnlarged = false;
    QLocale m_systemLocale;
    QTranslator m_own;
    QTranslator m_qt;
};

} // namespace polycalc
