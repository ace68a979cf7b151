#pragma once

namespace polycalc {

/// Has FLINT and GMP call `handler`, which must not return, when an allocation fails. Otherwise they abort.
void onLibraryOutOfMemory(void (*handler)());

/// FLINT keeps caches for each thread. This has them freed when the calling thread ends.
void freeCachesWithThread();

} // namespace polycalc
