#pragma once

#include "core/algorithms/minimize/table_filling.h"
#include "core/steps/partition_script.h"

namespace nerode {

class TableFillingNarrator
{
public:
    explicit TableFillingNarrator(const MergeNarrator &merge);

    ViewId table() const { return m_table; }
    static CellIndex cellOf(State one, State other);
    bool isMarked(State one, State other) const { return m_words.contains(cellOf(one, other)); }
    State next(State state, Symbol symbol) const { return m_dfa->nfa().arcs(state, symbol).front().target; }

    /// All such pairs in one step.
    void markByFinality(std::span<const PairMarked> steps);
    void mark(const PairMarked &step);
    /// When no more pairs can be marked.
    void end(const Partition &blocks) const;

private:
    ViewId addTriangle() const;
    void markOneByFinality(TablePair pair);
    void write(TablePair pair, const Word &word);

    const MergeNarrator *m_merge;
    Script *m_script;
    const GraphScript *m_dfa;
    ViewId m_table;
    std::map<CellIndex, Word> m_words;
};

void narrateTableFilling(const MergeNarrator &merge, const Partition &blocks, std::span<const PairMarked> steps);

} // namespace nerode
