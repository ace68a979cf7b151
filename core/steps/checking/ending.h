#pragma once

#include "core/steps/checking/value_chain.h"

namespace polycalc::steps::checking {

/// Says whether the last formula is fully simplified or fully factored. Throws NoWorking if that cannot be told.
Sentence endingOf(const ValueChain& chain, Domain& domain);

} // namespace polycalc::steps::checking
