#pragma once

#include <cstddef>
#include <functional>

/// The memory and the threads that FLINT and GMP work with.
namespace polycalc {

/// Stand-ins for malloc, calloc and realloc, whose blocks go back through free. None may return null: GMP would crash.
struct Allocator {
    void* (*allocate)(std::size_t size);
    void* (*allocateZeroed)(std::size_t count, std::size_t size);
    void* (*reallocate)(void* block, std::size_t size);
};

void setLibraryAllocator(const Allocator& allocator);

/// Lets large products use FLINT's own threads. A program calls it once, while no other thread calculates.
void startLibraryThreads();

/// Lends FLINT its threads, where a program allows that, for as long as it lives. They slow gcds and factoring down.
class FlintThreadScope {
public:
    FlintThreadScope();
    FlintThreadScope(const FlintThreadScope&) = delete;
    FlintThreadScope& operator=(const FlintThreadScope&) = delete;
    ~FlintThreadScope();

private:
    int m_before;
};

/// FLINT keeps caches for each thread. This has them freed when the calling thread ends.
void freeCachesWithThread();

/// `inParallel` for tasks that calculate.
void calculateInParallel(std::size_t count, const std::function<void(std::size_t)>& task);

} // namespace polycalc
