#include "core/algorithms/construct/powerset.h"

namespace nerode {

Powerset::Powerset(const Nfa &nfa, Trap trap, Budget &budget, Observer<PowersetStep> observer)
    : m_nfa(&nfa)
    , m_trap(trap)
    , m_budget(&budget)
    , m_observer(std::move(observer))
    , m_closure(nfa)
    , m_targetsBySymbol(nfa.alphabet().size())
    , m_dfa(nfa.alphabet())
{
    std::vector<State> start = nfa.initials();
    m_closure.close(start);
    intern(start);
}

void Powerset::expandThrough(State state)
{
    for (; m_expandedCount <= indexOf(state); ++m_expandedCount) {
        expand(idAt<State>(m_expandedCount));
    }
}

SubsetAutomaton Powerset::finish() &&
{
    while (m_expandedCount < m_dfa.stateCount()) {
        expandThrough(idAt<State>(m_dfa.stateCount() - 1));
    }
    return {std::move(m_dfa), std::move(m_subsets).takeRows()};
}

void Powerset::expand(State source)
{
    for (const State member : m_subsets[source]) {
        for (const Arc &arc : m_nfa->arcs(member)) {
            if (arc.symbol != epsilon) {
                m_targetsBySymbol[arc.symbol].push_back(arc.target);
            }
        }
    }

    for (const Symbol symbol : m_nfa->alphabet().symbols()) {
        std::vector<State> &targets = m_targetsBySymbol[symbol];
        m_budget->spend(targets.size() + 1);
        std::vector<State> moved = m_observer ? targets : std::vector<State>();
        m_closure.close(targets);
        const std::size_t countBefore = m_dfa.stateCount();
        const State target = targets.empty() && m_trap == Trap::LeaveOut ? noState : intern(targets);
        m_dfa.setNext(source, symbol, target);
        targets.clear();
        if (m_observer) {
            std::ranges::sort(moved);
            moved.erase(std::ranges::unique(moved).begin(), moved.end());
            m_observer({{source, symbol, target}, std::move(moved), m_dfa.stateCount() > countBefore});
        }
    }
}

State Powerset::intern(const std::vector<State> &subset)
{
    const auto [state, isNew] = m_subsets.intern(subset);
    if (isNew) {
        m_budget->requireStates(m_subsets.size());
        m_budget->requireMemory(m_subsets.bytes() + m_dfa.bytes());
        m_dfa.addState(m_nfa->anyFinal(subset));
    }
    return state;
}

SubsetAutomaton determinize(const Nfa &nfa, Trap trap, Budget &budget, const Observer<PowersetStep> &observer)
{
    return Powerset(nfa, trap, budget, observer).finish();
}

} // namespace nerode
