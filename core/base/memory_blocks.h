// Memory for arrays that may grow very large. On Linux a large block asks for huge pages, which saves most page faults
// and TLB misses, and it grows by moving its pages, so that old and new never take room together.
#pragma once

#include <cstddef>

namespace nerode {

/// Keeps the contents, and may move them. `block` is null if `oldBytes` is 0. Throws std::bad_alloc.
void *growBlock(void *block, std::size_t oldBytes, std::size_t newBytes);
void releaseBlock(void *block, std::size_t bytes);

/// A hint that the address will be read soon.
inline void prefetch([[maybe_unused]] const void *address)
{
#ifdef __GNUC__
    __builtin_prefetch(address);
    // Without this GCC finds that a function which only prefetches has no effect, and drops the calls of it.
    asm volatile("");
#endif
}

} // namespace nerode
