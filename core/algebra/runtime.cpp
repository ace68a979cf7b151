#include "core/algebra/runtime.h"

#include "core/algebra/backend/flint.h"
#include "core/base/parallel.h"

#include <cstdlib>
#include <memory>
#include <mutex>
#include <system_error>
#include <thread>
#include <vector>

namespace polycalc {
namespace {

// GMP's hook takes a plain function of another shape, so the one that it stands for has to live here.
void* (*reallocator)(void*, std::size_t) = nullptr;

// Most calculations never need FLINT's threads, so they are started when a product first asks for them.
bool mayStartThreads = false;

/// How many threads the system grants at once, this one included. FLINT waits for ever for one that has not started.
int grantedThreads() {
    std::vector<std::jthread> started;
    try {
        while (started.size() + 1 < threadCount()) {
            started.emplace_back([] {});
        }
    } catch (const std::system_error&) {
        return static_cast<int>(started.size()) + 1;
    }
    return static_cast<int>(threadCount());
}

} // namespace

void setLibraryAllocator(const Allocator& allocator) {
    reallocator = allocator.reallocate;
    __flint_set_memory_functions(allocator.allocate, allocator.allocateZeroed, allocator.reallocate, std::free);
    mp_set_memory_functions(
        allocator.allocate,
        [](void* block, std::size_t /*oldSize*/, std::size_t size) { return reallocator(block, size); }, nullptr);
}

void startLibraryThreads() {
    mayStartThreads = true;
}

FlintThreadScope::FlintThreadScope() : m_before(flint_get_num_threads() - 1) {
    if (mayStartThreads) {
        static std::once_flag started;
        std::call_once(started, [] { flint_set_num_threads(grantedThreads()); });
    }
    flint_reset_num_workers(static_cast<int>(threadCount()) - 1);
}

FlintThreadScope::~FlintThreadScope() {
    flint_reset_num_workers(m_before);
}

void freeCachesWithThread() {
    static int marker = 0;
    thread_local const std::unique_ptr<int, void (*)(int*)> cleaner(&marker, [](int* /*marker*/) { flint_cleanup(); });
}

void calculateInParallel(std::size_t count, const std::function<void(std::size_t)>& task) {
    inParallel(count, [&task](std::size_t number) {
        freeCachesWithThread();
        task(number);
    });
}

} // namespace polycalc
