#include "core/algorithms/smallnfa/reduce.h"

#include "core/algorithms/construct/reverse.h"
#include "core/algorithms/minimize/refinable_partition.h"

#include <set>

namespace nerode {
namespace {

Partition partitionByFlag(const StateFlags &flags)
{
    Partition partition;
    for (const State state : flags.ids()) {
        const std::size_t block = flags[state] == flags[State{0}] ? 0 : 1;
        partition.blockOf.append(idAt<Block>(block));
        partition.blockCount = std::max(partition.blockCount, block + 1);
    }
    return partition;
}

class StableRefiner
{
public:
    /// Row q of `entries` has the transitions into q, turned round.
    StableRefiner(const Nfa &entries, const Partition &start, Budget &budget, Observer<StableSplit> observer)
        : m_entries(&entries)
        , m_budget(&budget)
        , m_observer(std::move(observer))
        , m_blocks(start)
    {
        std::ranges::for_each(firstIds<Block>(start.blockCount), [this](Block block) { enqueue(block); });
    }

    Partition run()
    {
        while (!m_queue.empty()) {
            const Block block = m_queue.extract(m_queue.begin()).value().second;
            m_isQueued[block] = false;
            const std::span<const State> members = m_blocks.members(block);
            splitBy({members.begin(), members.end()});
        }
        return m_blocks.partition();
    }

private:
    void enqueue(Block block)
    {
        m_isQueued.resize(m_blocks.blockCount());
        if (!m_isQueued[block]) {
            m_isQueued[block] = true;
            m_queue.emplace(m_blocks.members(block).size(), block);
        }
    }

    void splitBy(const std::vector<State> &splitter)
    {
        std::vector<Arc> arcs;
        for (const State state : splitter) {
            std::ranges::copy(m_entries->arcs(state), std::back_inserter(arcs));
        }
        m_budget->spend(8 * (arcs.size() + splitter.size()));
        // The first splitters have most of the transitions, which take too long to sort without a look at Cancel.
        std::ranges::sort(arcs, [this](const Arc &one, const Arc &other) {
            m_budget->spend();
            return one < other;
        });
        arcs.erase(std::ranges::unique(arcs).begin(), arcs.end());
        for (std::size_t index = 0; index < arcs.size(); ++index) {
            m_blocks.mark(arcs[index].target);
            if (index + 1 == arcs.size() || arcs[index + 1].symbol != arcs[index].symbol) {
                splitMarked(splitter, arcs[index].symbol);
            }
        }
    }

    void splitMarked(const std::vector<State> &splitter, Symbol symbol)
    {
        m_blocks.takeTouchedBlocks(m_touched);
        for (const Block block : m_touched) {
            const std::optional<Block> created = m_blocks.split(block);
            if (!created) {
                continue;
            }
            enqueue(*created);
            enqueue(block);
            if (m_observer) {
                const std::span<const State> moved = m_blocks.members(*created);
                m_observer({splitter, symbol, block, *created, {moved.begin(), moved.end()}});
            }
        }
    }

    const Nfa *m_entries;
    Budget *m_budget;
    Observer<StableSplit> m_observer;
    RefinablePartition m_blocks;
    /// Small blocks first, so that the large rest of a chain is not read again after each split.
    std::set<std::pair<std::size_t, Block>> m_queue;
    IdVector<Block, bool> m_isQueued;
    std::vector<Block> m_touched;
};

/// The blocks become states, in the order of their first members.
std::pair<Nfa, Rows<State>> quotientOf(const Nfa &nfa, const Partition &partition, Budget &budget)
{
    const Rows<State> blocks = partition.members();
    IdVector<Block, State> stateOfBlock(partition.blockCount, noState);
    Rows<State> members;
    StateFlags finals;
    for (const Block block : partition.blockOf) {
        budget.spend(16);
        if (stateOfBlock[block] == noState) {
            stateOfBlock[block] = finals.append(nfa.anyFinal(blocks[indexOf(block)]));
            members.append(blocks[indexOf(block)]);
        }
    }
    const auto image = [&](State state) { return stateOfBlock[partition.blockOf[state]]; };
    std::vector<Transition> transitions = nfa.transitions();
    for (auto &[source, symbol, target] : transitions) {
        budget.spend(8);
        source = image(source);
        target = image(target);
    }
    std::vector<State> initials;
    std::ranges::transform(nfa.initials(), std::back_inserter(initials), image);
    return {Nfa(nfa.alphabet(), std::move(initials), std::move(finals), transitions), std::move(members)};
}

ReductionPass passOver(const Nfa &nfa, bool isBackward, bool recordsSplits, Budget &budget)
{
    const Nfa mirror = reverse(nfa, budget);
    Partition start = partitionByFlag((isBackward ? mirror : nfa).finals());
    std::vector<StableSplit> splits;
    StableRefiner refiner(isBackward ? nfa : mirror, start, budget,
                          recordsSplits ? recordInto(splits, budget) : nullptr);
    auto [result, members] = quotientOf(nfa, refiner.run(), budget);
    budget.poll();
    return {isBackward, std::move(start), std::move(splits), std::move(result), std::move(members)};
}

} // namespace

void reduce(const Nfa &nfa, Direction direction, bool recordsSplits, Budget &budget,
            const Observer<ReductionPass> &onPass)
{
    Nfa current = nfa;
    for (std::size_t count = 0;; ++count) {
        ReductionPass pass =
            passOver(current, direction == Direction::Backward || count % 2 == 1, recordsSplits, budget);
        const bool hasMerged = pass.result.stateCount() < current.stateCount();
        current = pass.result;
        onPass(std::move(pass));
        if (direction != Direction::Both || (count > 0 && !hasMerged)) {
            return;
        }
    }
}

Nfa reduced(const Nfa &nfa, Budget &budget)
{
    Nfa result = nfa;
    reduce(nfa, Direction::Both, false, budget, [&](ReductionPass pass) { result = std::move(pass.result); });
    return result;
}

} // namespace nerode
