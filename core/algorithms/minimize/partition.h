// What Moore's rounds, Hopcroft's algorithm and table filling share. Each finds the partition of a complete DFA's
// states into those that accept the same words; merging its blocks gives the minimal DFA.
#pragma once

#include "core/base/budget.h"
#include "core/model/automata/dfa.h"

namespace nerode {

struct Partition
{
    IdVector<State, Block> blockOf;
    std::size_t blockCount = 0;

    /// For each block, its sorted states.
    Rows<State> members() const;
};

/// Final states apart from the others. The block of state 0 comes first, and no block is empty.
Partition splitByFinality(const Dfa &dfa);

/// The transitions of a complete DFA, backwards.
class Predecessors
{
public:
    Predecessors(const Dfa &dfa, Budget &budget);

    std::span<const State> operator()(State target, Symbol symbol) const { return m_rows[row(target, symbol)]; }

private:
    std::size_t row(State target, Symbol symbol) const { return (indexOf(symbol) * m_stateCount) + indexOf(target); }

    std::size_t m_stateCount;
    Rows<State> m_rows;
};

struct BlockAutomaton
{
    Dfa dfa;
    /// For each state, the sorted states that were merged into it.
    Rows<State> members;
};

/// One state for each reachable block, numbered breadth first: so two minimal DFAs of one language come out equal.
BlockAutomaton mergeBlocks(const Dfa &dfa, const Partition &partition, Budget &budget);

} // namespace nerode
