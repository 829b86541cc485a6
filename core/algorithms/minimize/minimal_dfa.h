#pragma once

#include "core/model/budget.h"
#include "core/model/dfa.h"

namespace nerode {

/// The minimal complete DFA, numbered breadth first, for algorithms that need it and not the way to it.
Dfa minimalDfa(const Nfa &nfa, Budget &budget);

} // namespace nerode
