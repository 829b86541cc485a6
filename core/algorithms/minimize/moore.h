// Moore's rounds. After round k, two states share a block exactly if no word of at most k symbols separates them.
// A round gives each state a signature, its own block and those of its successors, and keeps together only states
// with equal signatures. A round takes O(kn) time, and there can be n of them.
#pragma once

#include "core/algorithms/minimize/partition.h"
#include "core/base/observer.h"

namespace nerode {

/// The partition after a round, starting with round 0. The last round changes nothing. When a block splits, the part
/// with its first state keeps its number.
struct MooreStep
{
    Partition partition;
};

/// One round. `dfa` must be complete, here and below.
Partition mooreRound(const Dfa &dfa, const Partition &old, Budget &budget);
Partition mooreRounds(const Dfa &dfa, Budget &budget, const Observer<MooreStep> &observer = {});

} // namespace nerode
