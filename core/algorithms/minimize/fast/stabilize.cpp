#include "core/algorithms/minimize/fast/stabilize.h"

#include "core/algorithms/minimize/refinable_partition.h"

namespace nerode {
namespace {

bool isStable(const Nfa &dfa, const Partition &partition, Budget &budget)
{
    const auto agree = [&](const Arc &one, const Arc &other) {
        return one.symbol == other.symbol && partition.blockOf[one.target] == partition.blockOf[other.target];
    };
    IdVector<Block, State> firstStates(partition.blockCount, noState);
    return std::ranges::all_of(dfa.states(), [&](State state) {
        State &first = firstStates[partition.blockOf[state]];
        first = std::min(first, state);
        budget.spend(1 + dfa.arcs(state).size());
        return first == state || std::ranges::equal(dfa.arcs(first), dfa.arcs(state), agree);
    });
}

/// For each state, the transitions into it, turned round. Those from a state that is alone in its block split nothing.
Rows<Arc> enteringArcs(const Nfa &dfa, const RefinablePartition &blocks, Budget &budget)
{
    return Rows<Arc>::grouped(dfa.stateCount(), [&](const auto &add) {
        for (const State state : dfa.states()) {
            budget.spend(1 + dfa.arcs(state).size());
            for (const Arc &arc : blocks.isAlone(state) ? std::span<const Arc>() : dfa.arcs(state)) {
                add(indexOf(arc.target), Arc{arc.symbol, state});
            }
        }
    });
}

class Stabilizer
{
public:
    Stabilizer(const Nfa &dfa, const Partition &start, Budget &budget)
        : m_budget(&budget)
        , m_blocks(start)
        , m_entering(enteringArcs(dfa, m_blocks, budget))
        , m_sources(dfa.alphabet().size())
    {
        std::ranges::copy(firstIds<Block>(start.blockCount), std::back_inserter(m_splitters));
    }

    Partition run()
    {
        while (!m_splitters.empty()) {
            const Block splitter = m_splitters.back();
            m_splitters.pop_back();
            collectSources(splitter);
            for (const Symbol symbol : m_symbols) {
                splitOff(m_sources[symbol]);
                m_sources[symbol].clear();
            }
        }
        return m_blocks.partition();
    }

private:
    void collectSources(Block splitter)
    {
        m_symbols.clear();
        for (const State target : m_blocks.members(splitter)) {
            for (const auto &[symbol, source] : m_entering[indexOf(target)]) {
                if (m_sources[symbol].empty()) {
                    m_symbols.push_back(symbol);
                }
                m_sources[symbol].push_back(source);
            }
        }
        m_budget->spend(m_blocks.members(splitter).size());
    }

    void splitOff(std::span<const State> states)
    {
        for (const State state : states) {
            m_blocks.mark(state);
        }
        m_budget->spend(states.size());
        m_blocks.takeTouchedBlocks(m_touched);
        for (const Block block : m_touched) {
            if (const std::optional<Block> created = m_blocks.split(block)) {
                m_splitters.push_back(*created);
            }
        }
    }

    Budget *m_budget;
    RefinablePartition m_blocks;
    Rows<Arc> m_entering;
    std::vector<Block> m_splitters;
    IdVector<Symbol, FlatArray<State>> m_sources;
    /// The symbols that have sources.
    std::vector<Symbol> m_symbols;
    std::vector<Block> m_touched;
};

} // namespace

Partition stabilize(const Nfa &dfa, Partition start, Budget &budget)
{
    if (start.blockCount == dfa.stateCount() || isStable(dfa, start, budget)) {
        return start;
    }
    budget.requireMemory((2 * dfa.bytes()) + (dfa.stateCount() * 40));
    return Stabilizer(dfa, start, budget).run();
}

} // namespace nerode
