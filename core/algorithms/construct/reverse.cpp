#include "core/algorithms/construct/reverse.h"

namespace nerode {

Nfa reverse(const Nfa &nfa, Budget &budget, const Observer<ReverseStep> &observer)
{
    std::vector<State> initials;
    StateFlags finals(nfa.stateCount());
    for (const State state : nfa.initials()) {
        finals[state] = true;
    }

    std::vector<Transition> transitions;
    transitions.reserve(nfa.transitionCount());
    for (const State state : nfa.states()) {
        if (nfa.isFinal(state)) {
            initials.push_back(state);
        }
        const std::span<const Arc> arcs = nfa.arcs(state);
        budget.spend(arcs.size());
        for (const Arc &arc : arcs) {
            transitions.push_back({arc.target, arc.symbol, state});
        }
        if (observer && !arcs.empty()) {
            observer({state, {transitions.end() - std::ssize(arcs), transitions.end()}});
        }
    }
    return {nfa.alphabet(), std::move(initials), std::move(finals), transitions};
}

} // namespace nerode
