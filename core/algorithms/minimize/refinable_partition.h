// A partition whose blocks split in time proportional to the states marked. All states lie in one array, block by
// block, with the marked ones at the front of their block.
#pragma once

#include "core/algorithms/minimize/partition.h"

#include <optional>

namespace nerode {

class RefinablePartition
{
public:
    explicit RefinablePartition(const Partition &initial);

    Partition partition() const;
    std::size_t blockCount() const { return m_ranges.size(); }
    bool isAlone(State state) const { return members(m_seats[state].block).size() == 1; }

    /// In no particular order. Marking reorders them.
    std::span<const State> members(Block block) const
    {
        return {m_states.begin() + m_ranges[block].begin, m_states.begin() + m_ranges[block].end};
    }

    /// A state may be marked once between splits.
    void mark(State state)
    {
        Seat &seat = m_seats[state];
        Range &range = m_ranges[seat.block];
        if (range.markedEnd == range.begin) {
            m_touched.push_back(seat.block);
        }
        const std::uint32_t front = range.markedEnd++;
        const State displaced = std::exchange(m_states[front], state);
        m_states[seat.place] = displaced;
        m_seats[displaced].place = seat.place;
        seat.place = front;
    }

    /// Moves the blocks that have marked states into `blocks`.
    void takeTouchedBlocks(std::vector<Block> &blocks);
    /// Parts the marked states of a block from the others, and clears the marks. The smaller part becomes a new
    /// block, which is returned. Nothing splits if all were marked.
    std::optional<Block> split(Block block);

private:
    struct Range
    {
        std::uint32_t begin;
        std::uint32_t markedEnd;
        std::uint32_t end;
    };

    struct Seat
    {
        Block block;
        std::uint32_t place;
    };

    FlatArray<State> m_states;
    IdVector<State, Seat> m_seats;
    IdVector<Block, Range> m_ranges;
    std::vector<Block> m_touched;
};

} // namespace nerode
