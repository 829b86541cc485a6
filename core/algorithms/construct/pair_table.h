// Numbers pairs of states in the order in which they are first seen. If there are not too many possible pairs, each has
// a cell of its own; otherwise they are hashed.
#pragma once

#include "core/base/budget.h"
#include "core/base/hash_index.h"

#include <array>

namespace nerode {

using StatePair = std::array<State, 2>;
using StatePairs = IdVector<State, StatePair>;

class PairTable
{
public:
    /// The cells take no more than a quarter of the budget's memory.
    PairTable(std::size_t firstCount, std::size_t secondCount, const Budget &budget)
        : m_secondCount(secondCount)
    {
        constexpr std::size_t maxCells = std::size_t{1} << 24U;
        const std::size_t cellCount = firstCount * secondCount;
        if (cellCount <= std::min(maxCells, budget.limits().memoryBytes / 4 / sizeof(State))) {
            m_cells.resize(cellCount, noState);
        }
    }

    Interned<State> intern(StatePair pair)
    {
        if (m_cells.empty()) {
            const auto entry = m_index.findOrAdd(mixed(0, keyOf(pair)), [&](State id) { return m_pairs[id] == pair; });
            return entry.isNew ? Interned<State>{m_pairs.append(pair), true} : entry;
        }
        State &cell = m_cells[keyOf(pair)];
        const bool isNew = cell == noState;
        if (isNew) {
            cell = m_pairs.append(pair);
        }
        return {cell, isNew};
    }

    /// A hint that the pair will be interned soon.
    void expect(StatePair pair) const
    {
        if (m_cells.empty()) {
            m_index.expect(mixed(0, keyOf(pair)));
        } else {
            prefetch(&m_cells[keyOf(pair)]);
        }
    }

    StatePair operator[](State id) const { return m_pairs[id]; }
    std::size_t size() const { return m_pairs.size(); }
    std::size_t bytes() const { return m_cells.bytes() + m_index.bytes() + (size() * sizeof(StatePair)); }
    StatePairs takePairs() && { return std::move(m_pairs); }

private:
    std::size_t keyOf(StatePair pair) const { return (indexOf(pair[0]) * m_secondCount) + indexOf(pair[1]); }

    std::size_t m_secondCount;
    FlatArray<State> m_cells;
    HashIndex<State> m_index;
    StatePairs m_pairs;
};

} // namespace nerode
