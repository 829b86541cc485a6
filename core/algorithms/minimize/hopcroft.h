// Hopcroft's algorithm. A splitter is a block and a symbol; it cuts every block in which some states go into that
// block on that symbol and others do not. Of the two parts of a block only the smaller has to become a splitter, so
// a state is in O(log n) splitters for each symbol, and the whole takes O(kn log n) time.
#pragma once

#include "core/algorithms/minimize/partition.h"
#include "core/model/step.h"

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

/// The splitter at the front of the queue has been taken off.
struct SplitterTaken
{
    Splitter splitter;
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

} // namespace nerode
