#include "core/algorithms/minimize/partition.h"

#include <algorithm>

namespace nerode {

Rows<State> Partition::members() const
{
    return Rows<State>::grouped(blockCount, [this](const auto &add) {
        for (const State state : blockOf.ids()) {
            add(indexOf(blockOf[state]), state);
        }
    });
}

Partition splitByFinality(const Dfa &dfa)
{
    Partition partition;
    for (const State state : dfa.states()) {
        const std::size_t block = dfa.isFinal(state) == dfa.isFinal(State{0}) ? 0 : 1;
        partition.blockOf.append(idAt<Block>(block));
        partition.blockCount = std::max(partition.blockCount, block + 1);
    }
    return partition;
}

Predecessors::Predecessors(const Dfa &dfa, Budget &budget)
    : m_stateCount(dfa.stateCount())
{
    const std::size_t rowCount = m_stateCount * dfa.alphabet().size();
    budget.requireMemory(dfa.bytes() + (rowCount * (sizeof(State) + sizeof(std::size_t))));
    m_rows = Rows<State>::grouped(rowCount, [&](const auto &add) {
        for (const State state : dfa.states()) {
            budget.spend(dfa.alphabet().size());
            for (const Symbol symbol : dfa.alphabet().symbols()) {
                add(row(dfa.next(state, symbol), symbol), state);
            }
        }
    });
}

BlockAutomaton mergeBlocks(const Dfa &dfa, const Partition &partition, Budget &budget)
{
    const Rows<State> members = partition.members();
    BlockAutomaton result{Dfa(dfa.alphabet()), {}};
    IdVector<Block, State> stateOfBlock(partition.blockCount, noState);
    const auto merged = [&](State state) {
        const Block block = partition.blockOf[state];
        if (stateOfBlock[block] == noState) {
            stateOfBlock[block] = result.dfa.addState(dfa.isFinal(state));
            result.members.append(members[indexOf(block)]);
        }
        return stateOfBlock[block];
    };

    merged(dfa.initial());
    for (std::size_t next = 0; next < result.dfa.stateCount(); ++next) {
        const State representative = result.members[next].front();
        budget.spend(dfa.alphabet().size());
        for (const Symbol symbol : dfa.alphabet().symbols()) {
            result.dfa.setNext(idAt<State>(next), symbol, merged(dfa.next(representative, symbol)));
        }
    }
    return result;
}

} // namespace nerode
