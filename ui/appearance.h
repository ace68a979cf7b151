#pragma once

#include <QLocale>
#include <QTranslator>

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
    void apply(Workspace& workspace);

private:
    void applyLanguage(const QString& code);

    QLocale m_systemLocale;
    QTranslator m_own;
    QTranslator m_qt;
};

} // namespace polycalc
