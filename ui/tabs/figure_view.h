#pragma once

#include "core/steps/working.h"

#include <QWidget>

namespace polycalc {

/// A figure with its caption.
class FigureView : public QWidget {
public:
    explicit FigureView(const steps::Figure& figure);

    /// Shows only what the first steps bring, and keeps the room for the rest.
    void reveal(std::size_t count);

private:
    class Canvas;

    Canvas* m_canvas;
};

} // namespace polycalc
