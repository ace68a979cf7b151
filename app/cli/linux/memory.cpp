#include "app/cli/linux/memory.h"

#include "core/algebra/runtime.h"
#include "core/base/limits.h"

#include <algorithm>
#include <cstdint>
#include <cstdlib>
#include <malloc.h>
#include <new>
#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>

namespace polycalc::cli {
namespace {

constexpr std::size_t hugePage = std::size_t{2} << 20U;

/// Faults on small pages take a quarter of the time of a large result.
void* inHugePages(void* block, std::size_t size) {
    if (block != nullptr && size >= 2 * hugePage) {
        const std::size_t offset = reinterpret_cast<std::uintptr_t>(block) % static_cast<std::size_t>(getpagesize());
        madvise(static_cast<char*>(block) - offset, size + offset, MADV_HUGEPAGE);
    }
    return block;
}

void exitOutOfMemory() {
    _exit(outOfMemoryStatus);
}

void* allocated(void* block, std::size_t size) {
    if (block == nullptr && size > 0) {
        exitOutOfMemory();
    }
    return inHugePages(block, size);
}

} // namespace

void capMemory() {
    setLibraryAllocator(
        {[](std::size_t size) { return allocated(std::malloc(size), size); },
         [](std::size_t count, std::size_t size) { return allocated(std::calloc(count, size), count * size); },
         [](void* block, std::size_t size) { return allocated(std::realloc(block, size), size); }});
    std::set_new_handler(exitOutOfMemory);
#ifndef POLYCALC_SANITIZE // sanitizers reserve terabytes of address space
    // What one stage frees, the next would have to fault in again.
    mallopt(M_TOP_PAD, 2 * hugePage);
    mallopt(M_TRIM_THRESHOLD, 16 * hugePage);
    mallopt(M_MMAP_THRESHOLD, 2 * hugePage);
    if (rlimit cap{}; getrlimit(RLIMIT_AS, &cap) == 0) {
        cap.rlim_cur = std::min<rlim_t>(cap.rlim_cur, limits::memoryBytes);
        setrlimit(RLIMIT_AS, &cap);
    }
#endif
}

} // namespace polycalc::cli

#ifndef POLYCALC_SANITIZE
void* operator new(std::size_t size) {
    void* block = std::malloc(std::max<std::size_t>(size, 1));
    if (block == nullptr) {
        if (const std::new_handler handler = std::get_new_handler()) {
            handler();
        }
        throw std::bad_alloc();
    }
    return polycalc::cli::inHugePages(block, size);
}

void operator delete(void* block) noexcept {
    std::free(block);
}

void operator delete(void* block, std::size_t /*size*/) noexcept {
    std::free(block);
}
#endif
