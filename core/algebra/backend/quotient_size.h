#pragma once

#include "core/algebra/backend/sparse.h"

namespace polycalc::backend {

/// Fails with `too-large` where the quotient, in the order of the ring, looks set to pass a limit. A bound would refuse
/// many an exact division, so this works out ever longer starts of the quotient, and extrapolates their growth.
void requireRoomForQuotient(const InRing& dividend, const InRing& divisor, const SharedRing& ring);

} // namespace polycalc::backend
