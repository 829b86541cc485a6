#include "core/algorithms/construct/subsets/kernels.h"

#include "core/algorithms/graph/reachability.h"

namespace nerode {
namespace {

StateFlags acceptingByEpsilon(const Nfa &nfa, Budget &budget)
{
    if (!nfa.hasEpsilonMoves()) {
        return nfa.finals();
    }
    std::vector<Transition> moves = nfa.transitions();
    std::erase_if(moves, [](const Transition &move) { return move.symbol != epsilon; });
    return liveStates(Nfa({}, {}, nfa.finals(), moves), budget);
}

} // namespace

Kernels::Kernels(const Nfa &nfa, Budget &budget)
    : m_closure(nfa)
    , m_isEntry(nfa.stateCount())
    , m_accepts(acceptingByEpsilon(nfa, budget))
{
    for (const State state : nfa.initials()) {
        m_isEntry[state] = true;
    }
    for (const Arc &arc : nfa.rows().items()) {
        if (arc.symbol != epsilon) {
            m_isEntry[arc.target] = true;
        }
    }
    m_entries = statesIn(m_isEntry);
    m_epsilonLeadsToEntries = std::ranges::any_of(
        nfa.rows().items(), [&](const Arc &arc) { return arc.symbol == epsilon && m_isEntry[arc.target]; });
}

void Kernels::toKernel(std::vector<State> &states)
{
    if (m_epsilonLeadsToEntries) {
        m_closure.widen(states);
        std::erase_if(states, [&](State state) { return !m_isEntry[state]; });
    }
    if (!std::ranges::is_sorted(states)) {
        std::ranges::sort(states);
    }
    states.erase(std::ranges::unique(states).begin(), states.end());
}

} // namespace nerode
