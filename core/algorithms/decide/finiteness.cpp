#include "core/algorithms/decide/finiteness.h"

#include "core/algorithms/construct/remove_epsilon.h"
#include "core/algorithms/construct/trim.h"

namespace nerode {

bool hasFiniteLanguage(const Nfa &nfa, Budget &budget)
{
    const Nfa useful = trim(nfa.hasEpsilonMoves() ? removeEpsilon(nfa, budget) : nfa, budget).nfa;
    IdVector<State, std::size_t> entryCounts(useful.stateCount());
    for (const State state : useful.states()) {
        for (const Arc &arc : useful.arcs(state)) {
            ++entryCounts[arc.target];
        }
    }
    // Peels off the states that nothing enters. Those on a cycle stay.
    std::vector<State> peeled;
    for (const State state : useful.states()) {
        if (entryCounts[state] == 0) {
            peeled.push_back(state);
        }
    }
    for (std::size_t next = 0; next < peeled.size(); ++next) {
        for (const Arc &arc : useful.arcs(peeled[next])) {
            budget.spend();
            if (--entryCounts[arc.target] == 0) {
                peeled.push_back(arc.target);
            }
        }
    }
    return peeled.size() == useful.stateCount();
}

} // namespace nerode
