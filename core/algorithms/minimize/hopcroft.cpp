#include "core/algorithms/minimize/hopcroft.h"

#include "core/algorithms/minimize/refinable_partition.h"

#include <deque>

namespace nerode {
namespace {

class Hopcroft
{
public:
    Hopcroft(const Dfa &dfa, Budget &budget, Observer<HopcroftStep> observer)
        : m_dfa(&dfa)
        , m_budget(&budget)
        , m_observer(std::move(observer))
        , m_predecessors(dfa, budget)
        , m_blocks(splitByFinality(dfa))
    {}

    Partition run()
    {
        if (m_observer) {
            m_observer(HopcroftStarted{m_blocks.partition()});
        }
        if (m_blocks.blockCount() == 2) {
            enqueue(m_blocks.members(Block{0}).size() < m_blocks.members(Block{1}).size() ? Block{0} : Block{1});
        }
        while (!m_queue.empty()) {
            const Splitter splitter = m_queue.front();
            m_queue.pop_front();
            findPreimage(splitter);
            splitByPreimage();
        }
        return m_blocks.partition();
    }

private:
    void enqueue(Block block)
    {
        for (const Symbol symbol : m_dfa->alphabet().symbols()) {
            m_queue.push_back({block, symbol});
            if (m_observer) {
                m_observer(SplitterQueued{m_queue.back()});
            }
        }
    }

    void findPreimage(Splitter splitter)
    {
        m_preimage.clear();
        for (const State target : m_blocks.members(splitter.block)) {
            for (const State source : m_predecessors(target, splitter.symbol)) {
                m_preimage.push_back(source);
            }
        }
        m_budget->spend(m_blocks.members(splitter.block).size() + m_preimage.size());
        if (m_observer) {
            m_observer(SplitterTaken{splitter, m_preimage});
        }
    }

    void splitByPreimage()
    {
        for (const State state : m_preimage) {
            m_blocks.mark(state);
        }
        m_blocks.takeTouchedBlocks(m_touched);
        for (const Block block : m_touched) {
            const std::optional<Block> created = m_blocks.split(block);
            if (!created) {
                continue;
            }
            if (m_observer) {
                const std::span<const State> moved = m_blocks.members(*created);
                m_observer(BlockSplit{block, *created, {moved.begin(), moved.end()}});
            }
            // The larger part keeps the old number, and with it any place that the old block had in the queue.
            enqueue(*created);
        }
    }

    const Dfa *m_dfa;
    Budget *m_budget;
    Observer<HopcroftStep> m_observer;
    Predecessors m_predecessors;
    RefinablePartition m_blocks;
    std::deque<Splitter> m_queue;
    std::vector<State> m_preimage;
    std::vector<Block> m_touched;
};

} // namespace

Partition hopcroft(const Dfa &dfa, Budget &budget, const Observer<HopcroftStep> &observer)
{
    dfa.requireComplete();
    return Hopcroft(dfa, budget, observer).run();
}

} // namespace nerode
