// Revuz's shortcut for a DFA without cycles, such as the trie of a word list. Once the blocks of a state's successors
// are known, so is its own. One depth-first walk finds them all, in linear time.
#pragma once

#include "core/algorithms/minimize/partition.h"

#include <optional>

namespace nerode {

/// Block 0 has the dead states, and may be empty. There is no result if there is a cycle. `dfa` is deterministic.
std::optional<Partition> acyclicBlocks(const Nfa &dfa, Budget &budget);

} // namespace nerode
