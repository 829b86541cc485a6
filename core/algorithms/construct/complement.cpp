#include "core/algorithms/construct/complement.h"

namespace nerode {

Dfa complement(Dfa dfa)
{
    dfa.requireComplete();
    for (const State state : dfa.states()) {
        dfa.setFinal(state, !dfa.isFinal(state));
    }
    return dfa;
}

} // namespace nerode
