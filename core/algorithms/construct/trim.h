// Trimming drops the states that lie on no path from an initial to a final state.
#pragma once

#include "core/base/budget.h"
#include "core/model/automata/nfa.h"

namespace nerode {

/// Some of an automaton's states, in their old order.
struct SubAutomaton
{
    Nfa nfa;
    IdVector<State, State> oldStates;
};

SubAutomaton keepOnly(const Nfa &nfa, const StateFlags &isKept);
/// No state remains if the language is empty.
SubAutomaton trim(const Nfa &nfa, Budget &budget);

} // namespace nerode
