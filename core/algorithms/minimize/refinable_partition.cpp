#include "core/algorithms/minimize/refinable_partition.h"

namespace nerode {

RefinablePartition::RefinablePartition(const Partition &initial)
    : m_states(initial.blockOf.size())
    , m_ranges(initial.blockCount)
{
    for (const Block block : initial.blockOf) {
        ++m_ranges[block].end;
    }
    std::uint32_t begin = 0;
    for (const Block block : m_ranges.ids()) {
        begin += std::exchange(m_ranges[block], {begin, begin, begin}).end;
    }
    for (const Block block : initial.blockOf) {
        const std::uint32_t place = m_ranges[block].end++;
        m_states[place] = m_seats.append({block, place});
    }
}

Partition RefinablePartition::partition() const
{
    Partition partition{{}, blockCount()};
    for (const Seat &seat : m_seats) {
        partition.blockOf.append(seat.block);
    }
    return partition;
}

void RefinablePartition::takeTouchedBlocks(std::vector<Block> &blocks)
{
    blocks.clear();
    blocks.swap(m_touched);
}

std::optional<Block> RefinablePartition::split(Block block)
{
    const auto [begin, middle, end] = m_ranges[block];
    if (middle == end) {
        m_ranges[block].markedEnd = begin;
        return std::nullopt;
    }
    const Range marked{begin, begin, middle};
    const Range unmarked{middle, middle, end};
    const bool markedIsSmaller = middle - begin <= end - middle;
    m_ranges[block] = markedIsSmaller ? unmarked : marked;
    const Block created = m_ranges.append(markedIsSmaller ? marked : unmarked);
    for (const State state : members(created)) {
        m_seats[state].block = created;
    }
    return created;
}

} // namespace nerode
