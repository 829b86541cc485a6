// Many short lists in two flat arrays (compressed sparse rows). There can be 2³² - 1 items in all.
#pragma once

#include "core/base/flat_array.h"

#include <cstdint>
#include <limits>
#include <numeric>
#include <span>

namespace nerode {

template <class Item>
class Rows
{
public:
    /// Sorts items into rows in linear time, keeping their order within a row.
    /// `produce(add)` is called twice, and must call `add(row, item)` for the same items each time.
    template <class Producer>
    static Rows grouped(std::size_t rowCount, const Producer &produce)
    {
        Rows rows;
        rows.m_starts.resize(rowCount + 2, 0);
        std::size_t count = 0;
        produce([&](std::size_t row, const Item &) {
            ++rows.m_starts[row + 2];
            ++count;
        });
        rows.m_items.resize(narrowed(count));
        std::partial_sum(rows.m_starts.begin(), rows.m_starts.end(), rows.m_starts.begin());

        produce([&](std::size_t row, const Item &item) { rows.m_items[rows.m_starts[row + 1]++] = item; });
        rows.m_starts.takeLast();
        return rows;
    }

    void append(std::span<const Item> row)
    {
        m_items.append(row);
        endRow();
    }

    /// Adds to the row that the next endRow() appends.
    void add(Item item) { m_items.push_back(item); }
    void endRow() { m_starts.push_back(narrowed(m_items.size())); }

    /// Sorts each row, and drops its repeats.
    void makeSets()
    {
        Item *kept = m_items.begin();
        Item *first = m_items.begin();
        for (std::uint32_t &end : std::span(m_starts).subspan(1)) {
            Item *last = m_items.begin() + end;
            if (!std::is_sorted(first, last)) {
                std::sort(first, last);
            }
            std::for_each(first, std::unique(first, last), [&](const Item &item) { *kept++ = item; });
            end = static_cast<std::uint32_t>(kept - m_items.begin());
            first = last;
        }
        m_items.resize(m_starts.back());
    }

    std::span<const Item> operator[](std::size_t row) const
    {
        return {m_items.begin() + m_starts[row], m_items.begin() + m_starts[row + 1]};
    }

    /// For whoever reads the rows that a queue names, and has come to `place`: fetches those that are due soon.
    template <class Id>
    void expectAfter(std::span<const Id> queue, std::size_t place) const
    {
        constexpr std::size_t distance = 24;
        if (place + (2 * distance) < queue.size()) {
            prefetch(&m_starts[static_cast<std::size_t>(queue[place + (2 * distance)])]);
            prefetch(m_items.begin() + m_starts[static_cast<std::size_t>(queue[place + distance])]);
        }
    }

    void clear()
    {
        m_starts.resize(1);
        m_items.clear();
    }

    std::size_t size() const { return m_starts.size() - 1; }
    /// The items of all the rows, one row after the other.
    std::span<const Item> items() const { return m_items; }
    std::size_t itemCount() const { return m_items.size(); }
    std::size_t bytes() const { return m_items.bytes() + m_starts.bytes(); }

    bool operator==(const Rows &) const = default;

private:
    static std::uint32_t narrowed(std::size_t itemCount)
    {
        if (itemCount > std::numeric_limits<std::uint32_t>::max()) {
            throw std::bad_alloc();
        }
        return static_cast<std::uint32_t>(itemCount);
    }

    FlatArray<std::uint32_t> m_starts{1, 0};
    FlatArray<Item> m_items;
};

} // namespace nerode
