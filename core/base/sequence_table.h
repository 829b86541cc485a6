// Numbers sequences of ids (subsets, tuples, signatures) in the order in which they are first seen. The sequences lie
// in one arena.
#pragma once

#include "core/base/hash_index.h"
#include "core/base/rows.h"

namespace nerode {

template <Identifier Id, Identifier Item>
class SequenceTable
{
public:
    using Entry = Interned<Id>;

    static std::uint64_t hashOf(std::span<const Item> sequence)
    {
        std::uint64_t hash = 0;
        for (const Item item : sequence) {
            hash = mixed(hash, indexOf(item));
        }
        return hash;
    }

    /// `sequence` must not point into this table.
    Entry intern(std::span<const Item> sequence) { return intern(sequence, hashOf(sequence)); }

    Entry intern(std::span<const Item> sequence, std::uint64_t hash)
    {
        const Entry entry = m_index.findOrAdd(hash, [&](Id id) { return std::ranges::equal((*this)[id], sequence); });
        if (entry.isNew) {
            m_rows.append(sequence);
        }
        return entry;
    }

    void expect(std::uint64_t hash) const { m_index.expect(hash); }

    /// Valid until the next call of intern().
    std::span<const Item> operator[](Id id) const { return m_rows[indexOf(id)]; }
    std::size_t size() const { return m_rows.size(); }
    std::size_t bytes() const { return m_rows.bytes() + m_index.bytes(); }
    /// Frees memory. Nothing may be interned after this.
    void dropIndex() { m_index = HashIndex<Id>(); }
    Rows<Item> takeRows() && { return std::move(m_rows); }

private:
    Rows<Item> m_rows;
    HashIndex<Id> m_index;
};

} // namespace nerode
