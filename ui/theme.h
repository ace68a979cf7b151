#pragma once

#include <QColor>

class QPalette;

namespace polycalc {

/// The window's colours, drawn from the platform's palette. Every text colour has a contrast of 4.5:1 or more.
struct Theme {
    explicit Theme(const QPalette& palette);
    static Theme current();
    static Theme onPaper();

    QString styleSheet() const;

    QColor window;
    QColor card;
    QColor text;
    QColor quietText;
    QColor border;
    QColor hairline;
    QColor accent;
    QColor onAccent;
    QColor accentTint;
    QColor fault;
    QColor success;
    QColor secondAccent;
};

/// As WCAG defines it, from 1 to 21.
double contrastBetween(const QColor& one, const QColor& other);

} // namespace polycalc
