// A partition whose blocks split in time proportional to the states marked. All states lie in one array, block by
// block, with the marked ones at the front of their block.
#pragma once

#include "core/algorithms/minimize/partition.h"

#include <optional>

namespace nerode {

class RefinablePartition
{
public:
    explicit RefinablePartition(Partition initial);

    const Partition &partition() const { return m_partition; }
    /// In no particular order. Marking reorders them.
    std::span<const State> members(Block block) const;

    /// A state may be marked once between splits.
    void mark(State state);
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

    Partition m_partition;
    std::vector<State> m_states;
    IdVector<State, std::uint32_t> m_placeOf;
    IdVector<Block, Range> m_ranges;
    std::vector<Block> m_touched;
};

} // namespace nerode
