#include "core/algorithms/decide/run.h"

#include "core/algorithms/graph/epsilon_closure.h"

namespace nerode {
namespace {

void appendTransitions(const Nfa &nfa, const std::vector<State> &sources, Symbol symbol, std::vector<Transition> &taken)
{
    for (const State source : sources) {
        for (const Arc &arc : nfa.arcs(source, symbol)) {
            taken.push_back({source, symbol, arc.target});
        }
    }
}

} // namespace

bool accepts(const Nfa &nfa, const TextWord &word, Budget &budget, const Observer<RunStep> &observer)
{
    // Its marks take time for each state of the automaton, which a partial DFA and a short word should not pay.
    std::optional<EpsilonClosure> closure;
    if (!nfa.isDeterministic()) {
        closure.emplace(nfa);
    }
    std::vector<State> active = nfa.initials();
    std::vector<Transition> taken;
    for (std::size_t position = 0;; ++position) {
        if (closure) {
            closure->close(active);
        }
        budget.spend(active.size() + taken.size());
        if (observer) {
            appendTransitions(nfa, active, epsilon, taken);
            observer({active, taken});
        }
        if (position == word.size() || active.empty()) {
            return nfa.anyFinal(active);
        }

        taken.clear();
        if (const std::optional<Symbol> symbol = nfa.alphabet().find(word[position])) {
            appendTransitions(nfa, active, *symbol, taken);
        }
        active.clear();
        for (const Transition &transition : taken) {
            active.push_back(transition.target);
        }
    }
}

bool accepts(const Dfa &dfa, std::span<const Symbol> word, Budget &budget)
{
    constexpr std::size_t stretch = 16'384;
    State state = dfa.initial();
    for (std::size_t first = 0; first < word.size(); first += stretch) {
        const std::span<const Symbol> part = word.subspan(first, std::min(stretch, word.size() - first));
        for (const Symbol symbol : part) {
            state = dfa.next(state, symbol);
            if (state == noState) {
                return false;
            }
        }
        budget.spend(part.size());
    }
    return dfa.isFinal(state);
}

WordRunner::WordRunner(const Nfa &nfa)
    : m_nfa(&nfa)
{
    constexpr std::size_t alwaysAffordable = 1'000'000;
    const std::size_t cellCount = nfa.stateCount() * nfa.alphabet().size();
    if (nfa.isDeterministic() && cellCount <= std::max(alwaysAffordable, 4 * nfa.transitionCount())) {
        m_table = Dfa::fromDeterministic(nfa);
    }
}

bool WordRunner::accepts(const TextWord &word, Budget &budget) const
{
    if (!m_table) {
        return nerode::accepts(*m_nfa, word, budget);
    }
    Word symbols;
    for (const std::string &text : word) {
        const std::optional<Symbol> symbol = m_nfa->alphabet().find(text);
        if (!symbol) {
            return false;
        }
        symbols.push_back(*symbol);
        budget.spend();
    }
    return nerode::accepts(*m_table, symbols, budget);
}

} // namespace nerode
