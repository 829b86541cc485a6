// Runs follow all paths at once: after each symbol the automaton is in a set of states.
#pragma once

#include "core/model/nfa.h"
#include "core/model/step.h"

namespace nerode {

/// The configuration at the start, or after a symbol.
struct RunStep
{
    /// Sorted, and closed under ε-moves.
    std::vector<State> active;
    /// The transitions on the symbol, followed by the ε-moves after it.
    std::vector<Transition> taken;
};

/// A symbol outside the alphabet has no transition. The run ends early once no state is active.
bool accepts(const Nfa &nfa, const TextWord &word, Budget &budget, const Observer<RunStep> &observer = {});

} // namespace nerode
