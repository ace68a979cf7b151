#pragma once

namespace polycalc::plot {

struct Point {
    double x = 0;
    double y = 0;

    bool operator==(const Point&) const = default;
};

struct Extent {
    double low = 0;
    double high = 0;

    double size() const { return high - low; }
    double middle() const { return low / 2 + high / 2; }
    bool holds(double value) const { return value >= low && value <= high; }
    /// By this share of its size at each end.
    Extent widened(double share) const { return {low - share * size(), high + share * size()}; }

    bool operator==(const Extent&) const = default;
};

/// A rectangle of the plane, and the pixels that show it.
struct View {
    Extent x{-5, 5};
    Extent y{-5, 5};
    double width = 600;
    double height = 400;

    Point pixelOf(Point point) const {
        return {(point.x - x.low) / x.size() * width, (y.high - point.y) / y.size() * height};
    }
    Point pointAt(Point pixel) const {
        return {x.low + pixel.x / width * x.size(), y.high - pixel.y / height * y.size()};
    }

    /// These two stay as they are where doubles could no longer tell the pixels apart.
    View moved(Point pixels) const;
    View zoomed(double xFactor, double yFactor, Point fixedPixel) const;
    /// Widened one way, so that a unit is as long on both axes.
    View withEqualScales() const;
    bool isResolvable() const;

    bool operator==(const View&) const = default;
};

} // namespace polycalc::plot
