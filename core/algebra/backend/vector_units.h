#pragma once

/// Compiles a function for wider vector instructions too. The program picks one version when it starts.
#if defined(__x86_64__) && defined(__GLIBC__) && !defined(__clang__)
#define POLYCALC_VECTORIZED [[gnu::target_clones("default", "avx2")]]
#else
#define POLYCALC_VECTORIZED
#endif
