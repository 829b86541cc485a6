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
    budget.requireMemory(finals.size() * nfa.alphabet().size() * (sizeof(Transition) + (2 * sizeof(Arc))));

    std::vector<Transition> transitions = nfa.transitions();
    for (const State state : finals.ids()) {
        budget.spend(nfa.alphabet().size());
        for (const Symbol symbol : nfa.alphabet().symbols()) {
            if (state == trap || nfa.arcs(state, symbol).empty()) {
                transitions.push_back({state, symbol, trap});
            }
        }
    }
    return {nfa.alphabet(), nfa.initials(), std::move(finals), transitions};
}

} // namespace nerode
