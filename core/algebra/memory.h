#pragma once

namespace polycalc {

/// Has FLINT and GMP call `handler`, which must not return, when an allocation fails. Otherwise they abort.
void onLibraryOutOfMemory(void (*handler)());

} // namespace polycalc
