#pragma once

#include "core/algorithms/minimize/hopcroft.h"
#include "core/steps/partition_script.h"

namespace nerode {

class HopcroftNarrator
{
public:
    HopcroftNarrator(const MergeNarrator &merge, const HopcroftStarted &started);

    const PartitionScript &blocks() const { return m_blocks; }
    ViewId queue() const { return m_queue; }
    /// `(B, a)`
    QString name(Splitter splitter) const;

    void tell(std::span<const HopcroftStep> steps);
    void end() const;

private:
    void enqueue(Splitter splitter, bool isLast) const;
    void clearSplitter() const;
    void take(const SplitterTaken &taken, bool cuts);
    void showPreimage(std::span<const State> sources) const;
    void split(const BlockSplit &cut);

    const MergeNarrator *m_merge;
    Script *m_script;
    const GraphScript *m_dfa;
    PartitionScript m_blocks;
    ViewId m_queue;
    ViewId m_splitterView;
    bool m_hasSplitter = false;
    Symbol m_symbol{};
    std::vector<State> m_targets;
    std::vector<State> m_preimage;
};

void narrateHopcroft(const MergeNarrator &merge, const Partition &blocks, std::span<const HopcroftStep> steps);

} // namespace nerode
