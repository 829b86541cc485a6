// Numbers sequences of ids (subsets, pairs, signatures) in the order in which they are first seen. The sequences lie
// in one arena, and an open-addressing table finds them.
#pragma once

#include "core/model/ids.h"
#include "core/model/rows.h"

#include <algorithm>

namespace nerode {

template <Identifier Id, Identifier Item>
class SequenceTable
{
public:
    struct Entry
    {
        Id id;
        bool isNew;
    };

    /// `sequence` must not point into this table.
    Entry intern(std::span<const Item> sequence)
    {
        if (2 * size() >= m_buckets.size()) {
            grow();
        }
        const std::uint32_t hash = hashOf(sequence);
        for (std::size_t place = hash & mask();; place = (place + 1) & mask()) {
            Bucket &bucket = m_buckets[place];
            if (bucket.row == unused) {
                bucket = {hash, static_cast<std::uint32_t>(size())};
                m_rows.append(sequence);
                return {Id{bucket.row}, true};
            }
            if (bucket.hash == hash && std::ranges::equal(m_rows[bucket.row], sequence)) {
                return {Id{bucket.row}, false};
            }
        }
    }

    /// Valid until the next call of intern().
    std::span<const Item> operator[](Id id) const { return m_rows[indexOf(id)]; }
    std::size_t size() const { return m_rows.size(); }
    std::size_t bytes() const { return m_rows.bytes() + (m_buckets.size() * sizeof(Bucket)); }
    Rows<Item> takeRows() && { return std::move(m_rows); }

private:
    static constexpr std::uint32_t unused = std::numeric_limits<std::uint32_t>::max();

    struct Bucket
    {
        std::uint32_t hash = 0;
        std::uint32_t row = unused;
    };

    static std::uint32_t hashOf(std::span<const Item> sequence)
    {
        constexpr std::uint64_t goldenRatio = 0x9E3779B97F4A7C15;
        std::uint64_t hash = goldenRatio;
        for (const Item item : sequence) {
            hash = (hash ^ indexOf(item)) * goldenRatio;
            hash ^= hash >> 32U;
        }
        return static_cast<std::uint32_t>((hash * goldenRatio) >> 32U);
    }

    std::size_t mask() const { return m_buckets.size() - 1; }

    void grow()
    {
        std::vector<Bucket> old(std::max<std::size_t>(16, 2 * m_buckets.size()));
        old.swap(m_buckets);
        for (const Bucket &bucket : old) {
            if (bucket.row == unused) {
                continue;
            }
            std::size_t place = bucket.hash & mask();
            while (m_buckets[place].row != unused) {
                place = (place + 1) & mask();
            }
            m_buckets[place] = bucket;
        }
    }

    Rows<Item> m_rows;
    std::vector<Bucket> m_buckets;
};

} // namespace nerode
