// Hopcroft's idea for partial DFAs, after Valmari and Lehtinen. A block splits others by the transitions that enter it,
// on all their symbols in one go, so a missing transition costs nothing. Every block of the start is a splitter, and
// after that the smaller part of each split. That takes O(m log n) time for m transitions, whatever the alphabet.
#pragma once

#include "core/algorithms/minimize/partition.h"

namespace nerode {

/// Splits blocks, as little as may be, until the states of each have transitions on the same symbols into the same
/// blocks. `dfa` is deterministic.
Partition stabilize(const Nfa &dfa, Partition start, Budget &budget);

} // namespace nerode
