#include "core/algorithms/graph/epsilon_closure.h"

#include <algorithm>
#include <set>

namespace nerode {

EpsilonClosure::EpsilonClosure(const Nfa &nfa)
    : m_isMember(nfa.stateCount())
{
    for (const State state : firstIds<State>(nfa.hasEpsilonMoves() ? nfa.stateCount() : 0)) {
        for (const Arc &arc : nfa.arcs(state, epsilon)) {
            m_targets.add(arc.target);
        }
        m_targets.endRow();
    }
}

void EpsilonClosure::widen(std::vector<State> &states)
{
    const auto join = [this](State state) { return std::exchange(m_isMember[state], std::uint8_t{1}) == 0; };
    std::erase_if(states, [&](State state) { return !join(state); });
    for (std::size_t next = 0; m_targets.size() > 0 && next < states.size(); ++next) {
        for (const State target : m_targets[indexOf(states[next])]) {
            if (join(target)) {
                states.push_back(target);
            }
        }
    }
    for (const State state : states) {
        m_isMember[state] = 0;
    }
}

void EpsilonClosure::close(std::vector<State> &states)
{
    widen(states);
    std::ranges::sort(states);
}

std::vector<State> EpsilonClosure::closed(std::vector<State> states) const
{
    if (m_targets.size() == 0) {
        return states;
    }
    std::set<State> members(states.begin(), states.end());
    for (std::size_t next = 0; next < states.size(); ++next) {
        std::ranges::copy_if(m_targets[indexOf(states[next])], std::back_inserter(states),
                             [&](State target) { return members.insert(target).second; });
    }
    return {members.begin(), members.end()};
}

} // namespace nerode
