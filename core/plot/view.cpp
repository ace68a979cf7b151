#include "core/plot/view.h"

#include <algorithm>
#include <cmath>

namespace polycalc::plot {

bool View::isResolvable() const {
    return std::ranges::all_of(std::initializer_list<Extent>{x, y}, [](const Extent& extent) {
        const double reach = std::max(std::abs(extent.low), std::abs(extent.high));
        return reach < 1e300 && extent.size() > std::max(1e-300, reach * 1e-12);
    });
}

View View::moved(Point pixels) const {
    const Point corner = pointAt({-pixels.x, -pixels.y});
    const View result{{corner.x, corner.x + x.size()}, {corner.y - y.size(), corner.y}, width, height};
    return result.isResolvable() ? result : *this;
}

View View::zoomed(double xFactor, double yFactor, Point fixedPixel) const {
    const Point fixed = pointAt(fixedPixel);
    const auto about = [](const Extent& extent, double centre, double factor) {
        return Extent{centre + (extent.low - centre) / factor, centre + (extent.high - centre) / factor};
    };
    const View result{about(x, fixed.x, xFactor), about(y, fixed.y, yFactor), width, height};
    return result.isResolvable() ? result : *this;
}

View View::withEqualScales() const {
    const double ratio = (x.size() / width) / (y.size() / height);
    return zoomed(std::min(ratio, 1.0), std::min(1 / ratio, 1.0), {width / 2, height / 2});
}

} // namespace polycalc::plot
