// The minimal DFA by the fastest way, for those who need it and not the steps to it. It is the very automaton that the
// textbook algorithms give, numbered breadth first. A partial DFA is never completed on the way.
#pragma once

#include "core/algorithms/construct/powerset.h"

namespace nerode {

struct Minimized
{
    /// Deterministic.
    Nfa automaton;
    IdVector<State, Block> blockOf;
    IdVector<Block, State> stateOfBlock;

    /// What a reachable state of the input has become: `noState` if that is a trap that is left out.
    State imageOf(State state) const { return stateOfBlock[blockOf[state]]; }
};

/// `dfa` is deterministic. A trap that is initial stays in any case, with its loops.
Minimized minimize(const Nfa &dfa, Trap trap, Budget &budget);

/// The complete one, of any automaton.
Dfa minimalDfa(const Nfa &nfa, Budget &budget);

} // namespace nerode
