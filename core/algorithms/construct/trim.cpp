#include "core/algorithms/construct/trim.h"

#include "core/algorithms/graph/reachability.h"

namespace nerode {

SubAutomaton keepOnly(const Nfa &nfa, const StateFlags &isKept)
{
    IdVector<State, State> oldStates;
    IdVector<State, State> newStates(nfa.stateCount(), noState);
    StateFlags finals;
    for (const State state : nfa.states()) {
        if (isKept[state]) {
            newStates[state] = oldStates.append(state);
            finals.append(nfa.isFinal(state));
        }
    }

    std::vector<State> initials;
    for (const State state : nfa.initials()) {
        if (isKept[state]) {
            initials.push_back(newStates[state]);
        }
    }
    Rows<Arc> rows;
    for (const State state : oldStates) {
        for (const Arc &arc : nfa.arcs(state)) {
            if (isKept[arc.target]) {
                rows.add({arc.symbol, newStates[arc.target]});
            }
        }
        rows.endRow();
    }
    return {Nfa(nfa.alphabet(), std::move(initials), std::move(finals), std::move(rows)), std::move(oldStates)};
}

SubAutomaton trim(const Nfa &nfa, Budget &budget)
{
    StateFlags isUseful = reachableStates(nfa, budget);
    const StateFlags isLive = liveStates(nfa, budget);
    for (const State state : nfa.states()) {
        isUseful[state] = isUseful[state] && isLive[state];
    }
    return keepOnly(nfa, isUseful);
}

} // namespace nerode
