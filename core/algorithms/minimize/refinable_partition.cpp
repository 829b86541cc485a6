#include "core/algorithms/minimize/refinable_partition.h"

namespace nerode {

RefinablePartition::RefinablePartition(Partition initial)
    : m_partition(std::move(initial))
    , m_placeOf(m_partition.blockOf.size())
{
    const Rows<State> blocks = m_partition.members();
    std::uint32_t place = 0;
    for (std::size_t block = 0; block < blocks.size(); ++block) {
        const std::uint32_t begin = place;
        for (const State state : blocks[block]) {
            m_placeOf[state] = place++;
            m_states.push_back(state);
        }
        m_ranges.append({begin, begin, place});
    }
}

std::span<const State> RefinablePartition::members(Block block) const
{
    const Range &range = m_ranges[block];
    return std::span(m_states).subspan(range.begin, range.end - range.begin);
}

void RefinablePartition::mark(State state)
{
    const Block block = m_partition.blockOf[state];
    Range &range = m_ranges[block];
    if (range.markedEnd == range.begin) {
        m_touched.push_back(block);
    }
    const State displaced = m_states[range.markedEnd];
    std::swap(m_states[range.markedEnd], m_states[m_placeOf[state]]);
    std::swap(m_placeOf[state], m_placeOf[displaced]);
    ++range.markedEnd;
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
    ++m_partition.blockCount;
    for (const State state : members(created)) {
        m_partition.blockOf[state] = created;
    }
    return created;
}

} // namespace nerode
