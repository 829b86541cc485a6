// Completion sends every missing transition to one new trap state.
#pragma once

#include "core/base/budget.h"
#include "core/model/automata/nfa.h"

namespace nerode {

/// Keeps the states and their numbers. The trap, if one is needed, comes last.
Nfa complete(const Nfa &nfa, Budget &budget);

} // namespace nerode
