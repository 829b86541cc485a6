#include "core/algorithms/minimize/minimal_dfa.h"

#include "core/algorithms/construct/powerset.h"
#include "core/algorithms/minimize/hopcroft.h"

namespace nerode {

Dfa minimalDfa(const Nfa &nfa, Budget &budget)
{
    const Dfa dfa = determinize(nfa, Trap::Keep, budget).dfa;
    return mergeBlocks(dfa, hopcroft(dfa, budget), budget).dfa;
}

} // namespace nerode
