#include "core/algebra/memory.h"

#include "core/algebra/backend/flint.h"

#include <cstdlib>
#include <memory>

namespace polycalc {
namespace {

// The libraries' hooks take plain functions, so the handler has to live here.
void (*outOfMemoryHandler)() = nullptr;

void* checked(void* block, std::size_t size) {
    if (block == nullptr && size > 0) {
        outOfMemoryHandler();
    }
    return block;
}

void* allocate(std::size_t size) {
    return checked(std::malloc(size), size);
}

void* allocateZeroed(std::size_t count, std::size_t size) {
    return checked(std::calloc(count, size), count);
}

void* reallocate(void* block, std::size_t size) {
    return checked(std::realloc(block, size), size);
}

} // namespace

void freeCachesWithThread() {
    static int marker = 0;
    thread_local const std::unique_ptr<int, void (*)(int*)> cleaner(&marker, [](int* /*marker*/) { flint_cleanup(); });
}

void onLibraryOutOfMemory(void (*handler)()) {
    outOfMemoryHandler = handler;
    __flint_set_memory_functions(allocate, allocateZeroed, reallocate, std::free);
    mp_set_memory_functions(
        allocate, [](void* block, std::size_t /*oldSize*/, std::size_t size) { return reallocate(block, size); },
        nullptr);
}

} // namespace polycalc
