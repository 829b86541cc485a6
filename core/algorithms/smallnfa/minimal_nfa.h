// An NFA with the fewest states, where several may be initial. Reductions give an upper bound and a fooling set a lower
// one. The sizes between them are tried from below, so the first NFA found is minimal.
#pragma once

#include "core/algorithms/smallnfa/nfa_search.h"

namespace nerode {

/// It is minimal if the search has finished.
BoundedNfa minimalNfa(const Nfa &nfa, Timeout timeout, Budget &budget);

} // namespace nerode
