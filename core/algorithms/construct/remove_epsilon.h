// ε-removal: a state takes over the transitions of every state in its ε-closure, and is final if one of those is.
#pragma once

#include "core/base/observer.h"
#include "core/model/automata/nfa.h"

namespace nerode {

/// A state that has ε-moves has taken over what they reach.
struct EpsilonRemovalStep
{
    State state;
    std::vector<State> closure;
    /// The transitions on symbols that leave the other members of the closure.
    std::vector<Transition> borrowed;
    bool becomesFinal;
};

/// Keeps the states and their numbers.
Nfa removeEpsilon(const Nfa &nfa, Budget &budget, const Observer<EpsilonRemovalStep> &observer = {});

} // namespace nerode
