#include "core/algorithms/construct/remove_epsilon.h"

#include "core/algorithms/epsilon_closure.h"

namespace nerode {

Nfa removeEpsilon(const Nfa &nfa, Budget &budget, const Observer<EpsilonRemovalStep> &observer)
{
    EpsilonClosure closure(nfa);
    StateFlags finals(nfa.stateCount());
    std::vector<Transition> transitions;
    std::vector<State> members;
    for (const State state : nfa.states()) {
        members = {state};
        closure.close(members);
        finals[state] = nfa.anyFinal(members);
        std::vector<Transition> borrowed;
        for (const State member : members) {
            budget.spend(nfa.arcs(member).size() + 1);
            for (const Arc &arc : nfa.arcs(member)) {
                if (arc.symbol == epsilon) {
                    break;
                }
                transitions.push_back({state, arc.symbol, arc.target});
                if (observer && member != state) {
                    borrowed.push_back({member, arc.symbol, arc.target});
                }
            }
        }
        budget.requireMemory(transitions.capacity() * (sizeof(Transition) + (2 * sizeof(Arc))));
        if (observer && !nfa.arcs(state, epsilon).empty()) {
            observer({state, members, std::move(borrowed), finals[state] && !nfa.isFinal(state)});
        }
    }
    return {nfa.alphabet(), nfa.initials(), std::move(finals), transitions};
}

} // namespace nerode
