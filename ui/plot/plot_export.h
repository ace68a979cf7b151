#pragma once

#include "ui/plot/plot_painter.h"

#include <QImage>

namespace polycalc {

/// A plot to keep or to hand on: dark on white, whatever the window's theme.
struct ExportedPlot {
    const plot::Scene& scene;
    plot::View view;
    std::set<plot::Role> hidden{};

    void paint(QPainter& painter) const;
    /// At twice the size, to stay sharp in print.
    QImage image() const;
    /// As PNG, SVG or PDF, by the ending of the path. Returns what went wrong, if anything; the old file then stays.
    std::optional<QString> save(const QString& path) const;
};

} // namespace polycalc
