// Moore's rounds with a hash in place of each block's number, so that a round needs no table. States that accept the
// same words get the same hash. Others may too, if the rounds end early or two hashes collide, so the partition is only
// a good start. On most DFAs it is the end as well.
#pragma once

#include "core/algorithms/minimize/partition.h"

namespace nerode {

/// `dfa` is deterministic, and complete or without dead states. No block has both final and other states.
Partition hashedRounds(const Nfa &dfa, Budget &budget);

} // namespace nerode
