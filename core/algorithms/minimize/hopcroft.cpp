#include "core/algorithms/minimize/hopcroft.h"

#include "core/algorithms/minimize/refinable_partition.h"

#include <deque>

namespace nerode {

Hopcroft::Hopcroft(const Dfa &dfa, Budget &budget, Observer<HopcroftStep> observer)
    : m_dfa(&dfa)
    , m_budget(&budget)
    , m_observer(std::move(observer))
    , m_predecessors(dfa, budget)
    , m_blocks(splitByFinality(dfa))
{
    if (m_observer) {
        m_observer(HopcroftStarted{m_blocks.partition()});
    }
    if (m_blocks.blockCount() == 2) {
        enqueue(m_blocks.members(Block{0}).size() < m_blocks.members(Block{1}).size() ? Block{0} : Block{1});
    }
}

void Hopcroft::enqueue(Block block)
{
    for (const Symbol symbol : m_dfa->alphabet().symbols()) {
        m_queue.push_back({block, symbol});
        if (m_observer) {
            m_observer(SplitterQueued{m_queue.back()});
        }
    }
}

std::vector<State> Hopcroft::preimageOf(Splitter splitter) const
{
    std::vector<State> preimage;
    for (const State target : m_blocks.members(splitter.block)) {
        for (const State source : m_predecessors(target, splitter.symbol)) {
            preimage.push_back(source);
        }
    }
    return preimage;
}

void Hopcroft::take(std::size_t place)
{
    const Splitter splitter = m_queue[place];
    m_queue.erase(m_queue.begin() + static_cast<std::ptrdiff_t>(place));
    const std::vector<State> preimage = preimageOf(splitter);
    m_budget->spend(m_blocks.members(splitter.block).size() + preimage.size());
    if (m_observer) {
        m_observer(SplitterTaken{splitter, place, preimage});
    }
    for (const State state : preimage) {
        m_blocks.mark(state);
    }
    m_blocks.takeTouchedBlocks(m_touched);
}

void Hopcroft::split(Block block)
{
    if (std::erase(m_touched, block) > 0) {
        cut(block);
    }
}

void Hopcroft::finishSplitter()
{
    for (const Block block : m_touched) {
        cut(block);
    }
    m_touched.clear();
}

void Hopcroft::cut(Block block)
{
    const std::optional<Block> created = m_blocks.split(block);
    if (!created) {
        return;
    }
    if (m_observer) {
        const std::span<const State> moved = m_blocks.members(*created);
        m_observer(BlockSplit{block, *created, {moved.begin(), moved.end()}});
    }
    // The larger part keeps the old number, and with it any place that the old block had in the queue.
    enqueue(*created);
}

Partition hopcroft(const Dfa &dfa, Budget &budget, const Observer<HopcroftStep> &observer)
{
    dfa.requireComplete();
    Hopcroft algorithm(dfa, budget, observer);
    while (!algorithm.queue().empty()) {
        algorithm.take(0);
        algorithm.finishSplitter();
    }
    return algorithm.partition();
}

} // namespace nerode
