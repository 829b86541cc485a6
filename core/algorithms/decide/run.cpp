#include "core/algorithms/decide/run.h"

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

NfaRun::NfaRun(const Nfa &nfa)
    : m_nfa(&nfa)
    , m_active(nfa.initials())
{
    if (!nfa.isDeterministic()) {
        m_closure.emplace(nfa).close(m_active);
    }
}

void NfaRun::read(const std::string &symbol, Budget &budget)
{
    m_taken.clear();
    if (const std::optional<Symbol> known = m_nfa->alphabet().find(symbol)) {
        appendTransitions(*m_nfa, m_active, *known, m_taken);
    }
    m_active.clear();
    for (const Transition &transition : m_taken) {
        m_active.push_back(transition.target);
    }
    if (m_closure) {
        m_closure->close(m_active);
    }
    budget.spend(m_active.size() + m_taken.size());
}

RunStep NfaRun::step() const
{
    RunStep step{m_active, m_taken};
    appendTransitions(*m_nfa, m_active, epsilon, step.taken);
    return step;
}

bool accepts(const Nfa &nfa, const TextWord &word, Budget &budget, const Observer<RunStep> &observer)
{
    NfaRun run(nfa);
    for (std::size_t position = 0;; ++position) {
        if (observer) {
            observer(run.step());
        }
        if (position == word.size() || run.active().empty()) {
            return nfa.anyFinal(run.active());
        }
        run.read(word[position], budget);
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
