#pragma once

#include "core/algebra/backend/flint.h"
#include "core/algebra/roots/box.h"

namespace polycalc::backend {

Box boxOf(const ComplexBall& ball);
ComplexBall ballOf(const Box& box, slong bits);

} // namespace polycalc::backend
