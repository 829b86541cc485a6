#include "core/algorithms/construct/complete.h"

namespace nerode {

Nfa complete(const Nfa &nfa, Budget &budget)
{
    if (nfa.isComplete()) {
        return nfa;
    }
    StateFlags finals = nfa.finals();
    const State trap = finals.append(false);
    budget.requireStates(finals.size());
    budget.requireMemory(nfa.bytes() + (finals.size() * nfa.alphabet().size() * sizeof(Arc)));
    Rows<Arc> rows;
    for (const State state : finals.ids()) {
        budget.spend(nfa.alphabet().size());
        for (const Symbol symbol : nfa.alphabet().symbols()) {
            if (state == trap || nfa.arcs(state, symbol).empty()) {
                rows.add({symbol, trap});
            }
        }
        rows.append(state == trap ? std::span<const Arc>() : nfa.arcs(state));
    }
    rows.makeSets();
    return {nfa.alphabet(), nfa.initials(), std::move(finals), std::move(rows)};
}

} // namespace nerode
