#pragma once

#include "core/base/budget.h"
#include "core/model/automata/nfa.h"

namespace nerode {

/// The states to which a path leads from an initial state.
StateFlags reachableStates(const Nfa &nfa, Budget &budget);
/// The states from which a path leads to a final state.
StateFlags liveStates(const Nfa &nfa, Budget &budget);

} // namespace nerode
