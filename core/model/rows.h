// Many short lists in two flat arrays (compressed sparse rows).
#pragma once

#include <cstddef>
#include <numeric>
#include <span>
#include <vector>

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
        rows.m_starts.assign(rowCount + 2, 0);
        produce([&](std::size_t row, const Item &) { ++rows.m_starts[row + 2]; });
        std::partial_sum(rows.m_starts.begin(), rows.m_starts.end(), rows.m_starts.begin());
        rows.m_items.resize(rows.m_starts.back());
        produce([&](std::size_t row, const Item &item) { rows.m_items[rows.m_starts[row + 1]++] = item; });
        rows.m_starts.pop_back();
        return rows;
    }

    void append(std::span<const Item> row)
    {
        m_items.insert(m_items.end(), row.begin(), row.end());
        m_starts.push_back(m_items.size());
    }

    std::span<const Item> operator[](std::size_t row) const
    {
        return std::span(m_items).subspan(m_starts[row], m_starts[row + 1] - m_starts[row]);
    }

    std::size_t size() const { return m_starts.size() - 1; }
    std::size_t itemCount() const { return m_items.size(); }
    std::size_t bytes() const
    {
        return (m_items.capacity() * sizeof(Item)) + (m_starts.capacity() * sizeof(std::size_t));
    }

    bool operator==(const Rows &) const = default;

private:
    std::vector<std::size_t> m_starts{0};
    std::vector<Item> m_items;
};

} // namespace nerode
