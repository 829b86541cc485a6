#include "core/base/memory_blocks.h"

#include <cstdlib>
#include <cstring>
#include <memory>
#include <new>

#ifdef __linux__
#include <sys/mman.h>
#endif

namespace nerode {
namespace {

void *growOnHeap(void *block, std::size_t bytes)
{
    void *grown = std::realloc(block, bytes);
    if (grown == nullptr) {
        throw std::bad_alloc();
    }
    return grown;
}

} // namespace

// The sanitizers watch only the heap.
#if defined(__linux__) && !defined(__SANITIZE_ADDRESS__) && !defined(__SANITIZE_THREAD__)

namespace {

constexpr std::size_t hugePage = std::size_t{2} << 20U;

bool isMapped(std::size_t bytes)
{
    return bytes > hugePage;
}

std::size_t inWholePages(std::size_t bytes)
{
    return (bytes + hugePage - 1) / hugePage * hugePage;
}

/// Older kernels do not align a mapping by themselves, so this maps more and trims both ends.
void *mapAligned(std::size_t bytes)
{
    std::size_t room = bytes + hugePage;
    void *mapped = mmap(nullptr, room, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (mapped == MAP_FAILED) {
        throw std::bad_alloc();
    }
    void *aligned = mapped;
    std::align(hugePage, bytes, aligned, room);
    if (aligned != mapped) {
        munmap(mapped, bytes + hugePage - room);
    }
    munmap(static_cast<std::byte *>(aligned) + bytes, room - bytes);
    madvise(aligned, bytes, MADV_HUGEPAGE);
    return aligned;
}

} // namespace

void *growBlock(void *block, std::size_t oldBytes, std::size_t newBytes)
{
    if (!isMapped(newBytes)) {
        return growOnHeap(block, newBytes);
    }
    const std::size_t length = inWholePages(newBytes);
    void *grown = mapAligned(length);
    if (isMapped(oldBytes)) {
        if (mremap(block, inWholePages(oldBytes), length, MREMAP_MAYMOVE | MREMAP_FIXED, grown) == MAP_FAILED) {
            // A failed call may have unmapped `grown` already, and another thread may have taken its place.
            throw std::bad_alloc();
        }
    } else if (block != nullptr) {
        std::memcpy(grown, block, oldBytes);
        std::free(block);
    }
    return grown;
}

void releaseBlock(void *block, std::size_t bytes)
{
    if (isMapped(bytes)) {
        munmap(block, inWholePages(bytes));
    } else {
        std::free(block);
    }
}

#else

void *growBlock(void *block, std::size_t /*oldBytes*/, std::size_t newBytes)
{
    return growOnHeap(block, newBytes);
}

void releaseBlock(void *block, std::size_t /*bytes*/)
{
    std::free(block);
}

#endif

} // namespace nerode
