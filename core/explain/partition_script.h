// The blocks of a minimisation, as colours on the DFA and as a partition view.
#pragma once

#include "core/algorithms/minimize/partition.h"
#include "core/explain/graph_script.h"

#include <set>

namespace nerode {

class PartitionScript
{
public:
    /// Adds the partition's view, with these blocks.
    PartitionScript(const GraphScript &dfa, const Partition &partition);

    ViewId view() const { return m_view; }
    Block blockOf(State state) const { return m_blockOf[state]; }
    std::size_t blockCount() const { return m_members.size(); }
    /// Sorted.
    std::vector<State> members(Block block) const;
    /// `B = {2, 4}`
    QString describe(Block block) const;
    /// Says why the states start in these one or two blocks.
    QString describeStart() const;

    void move(State state, Block block);

private:
    void show(State state);

    const GraphScript *m_dfa;
    ViewId m_view;
    IdVector<State, Block> m_blockOf;
    IdVector<Block, std::set<State>> m_members;
};

/// The last step of a minimisation: `result` appears beside the DFA. `members` are the DFA's states in each of its own.
void narrateMerge(const GraphScript &dfa, const Partition &partition, const NamedAutomaton &result,
                  const Rows<State> &members, int line);

} // namespace nerode
