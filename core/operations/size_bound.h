#pragma once

#include "core/operations/table.h"

namespace polycalc {

/// Generous bounds on an expression once it is multiplied out, found without calculating.
struct SizeBound {
    double terms = 1;
    double degree = 0;
    double digits = 0; ///< of the sum of the coefficients' sizes
    double variables = 0;
};

SizeBound sizeBoundOf(const Reading& reading);

/// Whether the result may run to megabytes, which is too much to start on a keystroke.
bool mayBeHuge(const Operation& operation, const SizeBound& p, const SizeBound& q, int digits);

/// Whether any operation would take only a moment on its arguments.
bool isSmallCall(Node call);

} // namespace polycalc
