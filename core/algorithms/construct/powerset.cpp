#include "core/algorithms/construct/powerset.h"

#include <algorithm>

namespace nerode {

Powerset::Powerset(const Nfa &nfa, Trap trap, Budget &budget, Observer<PowersetStep> observer, SubsetStorage storage)
    : m_nfa(&nfa)
    , m_budget(&budget)
    , m_observer(std::move(observer))
    , m_subsets(makeSubsetTable(nfa, trap, storage, budget))
    , m_dfa(nfa.alphabet())
{
    addNextState();
}

void Powerset::expandThrough(State state)
{
    constexpr std::size_t transitionsAtOnce = 256;
    const std::size_t statesAtOnce = 1 + (transitionsAtOnce / (1 + m_nfa->alphabet().size()));
    while (m_expandedCount <= indexOf(state)) {
        expand(std::min(statesAtOnce, indexOf(state) + 1 - m_expandedCount));
    }
}

SubsetAutomaton Powerset::finish() &&
{
    while (m_expandedCount < m_dfa.stateCount()) {
        expandThrough(idAt<State>(m_dfa.stateCount() - 1));
    }
    m_subsets->finish();
    return {std::move(m_dfa), std::move(m_subsets)};
}

void Powerset::expand(std::size_t count)
{
    m_targets.clear();
    m_subsets->follow(idAt<State>(m_expandedCount), count, *m_budget, m_targets);
    m_budget->requireMemory(m_subsets->bytes() + (m_subsets->size() * m_nfa->alphabet().size() * sizeof(State)));
    auto target = m_targets.begin();
    for (; count > 0; --count) {
        const auto source = idAt<State>(m_expandedCount++);
        for (const Symbol symbol : m_nfa->alphabet().symbols()) {
            const bool isNew = indexOf(*target) == m_dfa.stateCount();
            if (isNew) {
                addNextState();
            }
            m_dfa.setNext(source, symbol, *target);
            if (m_observer) {
                report({source, symbol, *target}, isNew);
            }
            ++target;
        }
    }
}

void Powerset::addNextState()
{
    m_budget->requireStates(m_dfa.stateCount() + 1);
    m_dfa.addState(m_subsets->isFinal(idAt<State>(m_dfa.stateCount())));
}

void Powerset::report(const Transition &transition, bool isNew) const
{
    std::vector<State> moved = m_nfa->targets(m_subsets->members(transition.source), transition.symbol);
    std::ranges::sort(moved);
    moved.erase(std::ranges::unique(moved).begin(), moved.end());
    m_observer({transition, std::move(moved), isNew});
}

SubsetAutomaton determinize(const Nfa &nfa, Trap trap, Budget &budget, const Observer<PowersetStep> &observer)
{
    return Powerset(nfa, trap, budget, observer).finish();
}

} // namespace nerode
