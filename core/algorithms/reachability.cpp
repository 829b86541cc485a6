#include "core/algorithms/reachability.h"

#include "core/algorithms/construct/reverse.h"

namespace nerode {

StateFlags reachableStates(const Nfa &nfa, Budget &budget)
{
    StateFlags isReached(nfa.stateCount());
    std::vector<State> pending;
    const auto reach = [&](State state) {
        if (!isReached[state]) {
            isReached[state] = true;
            pending.push_back(state);
        }
    };
    for (const State state : nfa.initials()) {
        reach(state);
    }
    while (!pending.empty()) {
        const std::span<const Arc> arcs = nfa.arcs(pending.back());
        pending.pop_back();
        budget.spend(arcs.size());
        for (const Arc &arc : arcs) {
            reach(arc.target);
        }
    }
    return isReached;
}

StateFlags liveStates(const Nfa &nfa, Budget &budget)
{
    return reachableStates(reverse(nfa, budget), budget);
}

} // namespace nerode
