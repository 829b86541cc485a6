// Hopcroft's algorithm. A splitter is a block and a symbol; it cuts every block in which some states go into that
// block on that symbol and others do not. Of the two parts of a block only the smaller has to become a splitter, so
// a state is in O(log n) splitters for each symbol, and the whole takes O(kn log n) time.
#pragma once

#include "core/algorithms/minimize/partition.h"
#include "core/algorithms/minimize/refinable_partition.h"
#include "core/base/observer.h"

#include <deque>
#include <variant>

namespace nerode {

struct Splitter
{
    Block block;
    Symbol symbol;
};

struct HopcroftStarted
{
    Partition partition;
};

struct SplitterQueued
{
    Splitter splitter;
};

/// A splitter has been taken off the queue.
struct SplitterTaken
{
    Splitter splitter;
    /// Where it stood.
    std::size_t place;
    /// The states that its symbol takes into its block.
    std::vector<State> preimage;
};

/// The smaller part of `block` has become the block `created`.
struct BlockSplit
{
    Block block;
    Block created;
    std::vector<State> moved;
};

using HopcroftStep = std::variant<HopcroftStarted, SplitterQueued, SplitterTaken, BlockSplit>;

/// `dfa` must be complete.
Partition hopcroft(const Dfa &dfa, Budget &budget, const Observer<HopcroftStep> &observer = {});

/// The algorithm a step at a time. The splitters, and the blocks that one cuts, may be taken in any order.
class Hopcroft
{
public:
    Hopcroft(const Dfa &dfa, Budget &budget, Observer<HopcroftStep> observer);

    Partition partition() const { return m_blocks.partition(); }
    const std::deque<Splitter> &queue() const { return m_queue; }
    /// The states that its symbol takes into its block.
    std::vector<State> preimageOf(Splitter splitter) const;

    /// The splitter before it must be finished.
    void take(std::size_t place);
    /// By the splitter that was taken.
    void split(Block block);
    /// Splits all other blocks that it cuts.
    void finishSplitter();

private:
    void enqueue(Block block);
    void cut(Block block);

    const Dfa *m_dfa;
    Budget *m_budget;
    Observer<HopcroftStep> m_observer;
    Predecessors m_predecessors;
    RefinablePartition m_blocks;
    std::deque<Splitter> m_queue;
    std::vector<Block> m_touched;
};

} // namespace nerode
