#include "ui/math/line_breaker.h"

namespace polycalc::math {
namespace {

std::size_t endOfLine(const std::vector<Atom>& atoms, std::size_t start, double width) {
    struct Place {
        std::size_t index;
        double score;
    };
    std::optional<Place> best;
    double used = atoms[start].box.width;
    for (std::size_t index = start + 1; index < atoms.size(); ++index) {
        const Break quality = atoms[index].breakBefore;
        if (quality != Break::Never) {
            // A better kind of break is worth a shorter line, and a term is cut only if no line could hold it.
            const double score =
                used / width + (quality == Break::InsideTerm ? 0 : 1 + 0.3 * static_cast<int>(quality));
            if (!best || score >= best->score) {
                best = {index, score};
            }
        }
        used += atoms[index].box.width;
        if (used > width) {
            return best ? best->index : index;
        }
    }
    return atoms.size();
}

} // namespace

std::vector<std::size_t> lineStarts(const std::vector<Atom>& atoms, double width) {
    std::vector<std::size_t> starts;
    for (std::size_t start = 0; start < atoms.size(); start = endOfLine(atoms, start, width)) {
        starts.push_back(start);
    }
    return starts;
}

} // namespace polycalc::math
