// For values that are shared with other threads, and copied before a change only while they are shared.
#pragma once

#include <atomic>
#include <memory>

namespace nerode {

/// Whether the value may be changed in place: nobody else holds it, and whoever did has finished reading it.
template <class Value>
bool isSoleOwner(const std::shared_ptr<Value> &pointer)
{
    if (pointer.use_count() != 1) {
        return false;
    }
    // use_count() does not wait for the reads of a thread that has just let go. The fence does.
    std::atomic_thread_fence(std::memory_order_acquire);
    // ThreadSanitizer knows no fences, but sees the same order when the count is changed.
    std::shared_ptr<Value>(pointer).reset();
    return true;
}

} // namespace nerode
