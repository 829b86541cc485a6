#include "core/algorithms/epsilon_closure.h"

#include <algorithm>

namespace nerode {

EpsilonClosure::EpsilonClosure(const Nfa &nfa)
    : m_nfa(&nfa)
    , m_isMember(nfa.stateCount())
{}

void EpsilonClosure::close(std::vector<State> &states)
{
    const auto join = [this](State state) {
        const bool isNew = !m_isMember[state];
        m_isMember[state] = true;
        return isNew;
    };
    std::erase_if(states, [&](State state) { return !join(state); });
    if (m_nfa->hasEpsilonMoves()) {
        for (std::size_t next = 0; next < states.size(); ++next) {
            for (const Arc &arc : m_nfa->arcs(states[next], epsilon)) {
                if (join(arc.target)) {
                    states.push_back(arc.target);
                }
            }
        }
    }
    for (const State state : states) {
        m_isMember[state] = false;
    }
    std::ranges::sort(states);
}

} // namespace nerode
