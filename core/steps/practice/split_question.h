// "Which states split off their block?", as Moore's and Hopcroft's algorithms ask it.
#pragma once

#include "core/steps/partition_script.h"
#include "core/steps/practice/drill.h"

#include <array>

namespace nerode {

struct SplitQuestion
{
    using Pair = std::array<State, 2>;

    const GraphScript *dfa;
    const PartitionScript *blocks;
    /// Whether two states of one block stay together in this step.
    std::function<bool(State, State)> areAlike;
    /// Says why they do, and points at it.
    std::function<QString(Pair)> whyAlike;

    /// Two states of the first block that has to split, which are not alike.
    std::optional<Pair> firstDifference() const;
    /// Nothing if the sorted states are a part of one block, with no state alike left behind.
    std::optional<Remark> refute(std::span<const State> chosen) const;
};

} // namespace nerode
