// A vector of plain values that may grow to millions. Its memory comes from memory_blocks.h.
#pragma once

#include "core/base/memory_blocks.h"

#include <algorithm>
#include <cassert>
#include <memory>
#include <span>
#include <type_traits>
#include <utility>

namespace nerode {

template <class Value>
class FlatArray
{
public:
    FlatArray() = default;
    explicit FlatArray(std::size_t count, Value value = {}) { resize(count, value); }
    FlatArray(const FlatArray &other) { append(other); }
    FlatArray(FlatArray &&other) noexcept { swap(other); }
    FlatArray &operator=(FlatArray other) noexcept
    {
        swap(other);
        return *this;
    }
    ~FlatArray() { releaseBlock(static_cast<void *>(m_values), m_capacity * valueSize); }

    std::size_t size() const { return m_size; }
    bool empty() const { return m_size == 0; }
    /// Room that has never been written costs no memory.
    std::size_t bytes() const { return m_size * sizeof(Value); }

    Value *begin() { return m_values; }
    Value *end() { return m_values + m_size; }
    const Value *begin() const { return m_values; }
    const Value *end() const { return m_values + m_size; }

    Value &operator[](std::size_t index)
    {
        assert(index < m_size);
        return m_values[index];
    }
    const Value &operator[](std::size_t index) const
    {
        assert(index < m_size);
        return m_values[index];
    }
    Value &back() { return (*this)[m_size - 1]; }

    // NOLINTNEXTLINE(readability-identifier-naming): it stands in for std::vector.
    void push_back(Value value)
    {
        makeRoom(m_size + 1);
        std::construct_at(m_values + m_size++, value);
    }

    /// `values` must not point into this array.
    void append(std::span<const Value> values)
    {
        makeRoom(m_size + values.size());
        std::uninitialized_copy(values.begin(), values.end(), end());
        m_size += values.size();
    }

    void resize(std::size_t count, Value value = {})
    {
        makeRoom(count);
        std::uninitialized_fill(m_values + std::min(m_size, count), m_values + count, value);
        m_size = count;
    }

    Value takeLast() { return m_values[--m_size]; }
    void clear() { m_size = 0; }

    void swap(FlatArray &other) noexcept
    {
        std::swap(m_values, other.m_values);
        std::swap(m_size, other.m_size);
        std::swap(m_capacity, other.m_capacity);
    }

    bool operator==(const FlatArray &other) const { return std::ranges::equal(*this, other); }

private:
    static constexpr std::size_t valueSize =
        sizeof(Value); // NOLINT(bugprone-sizeof-expression): a value may be a pointer.
    void makeRoom(std::size_t count)
    {
        static_assert(std::is_trivially_copyable_v<Value>);
        if (count > m_capacity) [[unlikely]] {
            const std::size_t capacity = std::max({count, 2 * m_capacity, std::size_t{8}});
            m_values = static_cast<Value *>(
                growBlock(static_cast<void *>(m_values), m_capacity * valueSize, capacity * valueSize));
            m_capacity = capacity;
        }
    }

    Value *m_values = nullptr;
    std::size_t m_size = 0;
    std::size_t m_capacity = 0;
};

} // namespace nerode
