#include "core/algebra/backend/quotient_size.h"

#include "core/base/limits.h"

#include <algorithm>
#include <cmath>

namespace polycalc::backend {
namespace {

struct Size {
    double terms = 0;
    double bytes = 0;
};

Size sizeOfQuotient(const InRing& dividend, const Sparse& divisor) {
    Sparse quotient(divisor.ring());
    fmpq_mpoly_div(quotient, dividend, divisor, divisor.context());
    const fmpz_mpoly_struct* terms = quotient->zpoly;
    Size size{.terms = static_cast<double>(terms->length)};
    for (slong term = 0; term < terms->length; ++term) {
        size.bytes += static_cast<double>(fmpz_sizeinbase(terms->coeffs + term, 10) + divisor.ring()->width());
    }
    return size;
}

} // namespace

void requireRoomForQuotient(const InRing& dividend, const InRing& divisor, const SharedRing& ring) {
    const auto* context = ring->context();
    std::vector<ulong> leading(ring->width());
    std::vector<slong> degrees(ring->width());
    fmpq_mpoly_get_term_exp_ui(leading.data(), divisor, 0, context);
    fmpq_mpoly_degrees_si(degrees.data(), dividend, context);
    // The highest exponents that the quotient can start with, in the variables of the leading term.
    std::vector<ulong> reach(ring->width());
    for (std::size_t index = 0; index < reach.size(); ++index) {
        const slong excess = degrees[index] - static_cast<slong>(leading[index]);
        reach[index] = leading[index] > 0 && excess > 0 ? static_cast<ulong>(excess) : 0;
    }
    Sparse leadingTerm(ring);
    fmpq_mpoly_get_term(leadingTerm, divisor, 0, context);
    // Dividing by a monomial times the divisor stops early, here after 2^-halvings of the way.
    const auto sizeOfStart = [&](const fmpq_mpoly_struct* by, int halvings) {
        std::vector<ulong> exponents = reach;
        std::ranges::for_each(exponents, [halvings](ulong& exponent) { exponent -= exponent >> halvings; });
        Sparse multiple(ring);
        fmpq_mpoly_set_coeff_fmpq_ui(multiple, raw(Rational(1)), exponents.data(), context);
        fmpq_mpoly_mul(multiple, multiple, by, context);
        return sizeOfQuotient(dividend, multiple);
    };
    constexpr double tellingTerms = 128;
    constexpr double affordableBytes = 4e6;
    constexpr int fewestHalvings = 2;
    Size shorter;
    for (int halvings = std::ilogb(std::ranges::max(reach) + 1); halvings >= fewestHalvings; --halvings) {
        const Size start = sizeOfStart(divisor, halvings);
        const auto after = [&](double Size::* measure, int doublings) {
            return start.*measure * std::pow(start.*measure / shorter.*measure, doublings);
        };
        if (start.terms >= tellingTerms || start.bytes > affordableBytes) {
            if (start.bytes <= 2 * sizeOfStart(leadingTerm, halvings).bytes) {
                return; // it only follows the dividend, which fits
            }
            if (shorter.terms > 0 && (after(&Size::bytes, 1) > affordableBytes || halvings == fewestHalvings)) {
                requireRoomFor(after(&Size::terms, halvings), after(&Size::bytes, halvings));
                return;
            }
        }
        shorter = start;
    }
}

} // namespace polycalc::backend
