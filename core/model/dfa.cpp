#include "core/model/dfa.h"

#include <algorithm>
#include <stdexcept>

namespace nerode {

Dfa::Dfa(Alphabet alphabet)
    : m_alphabet(std::move(alphabet))
    , m_width(m_alphabet.size())
{}

Dfa Dfa::fromDeterministic(const Nfa &nfa)
{
    if (!nfa.isDeterministic()) {
        throw std::invalid_argument("the automaton is not deterministic");
    }
    Dfa dfa(nfa.alphabet());
    dfa.m_initial = nfa.initials().front();
    dfa.m_finals = nfa.finals();
    dfa.m_table.assign(nfa.stateCount() * dfa.m_width, noState);
    for (const State state : nfa.states()) {
        for (const Arc &arc : nfa.arcs(state)) {
            dfa.setNext(state, arc.symbol, arc.target);
        }
    }
    return dfa;
}

Nfa Dfa::toNfa() const
{
    std::vector<Transition> transitions;
    for (const State state : states()) {
        for (const Symbol symbol : m_alphabet.symbols()) {
            if (next(state, symbol) != noState) {
                transitions.push_back({state, symbol, next(state, symbol)});
            }
        }
    }
    return {m_alphabet, {m_initial}, m_finals, transitions};
}

bool Dfa::isComplete() const
{
    return std::ranges::find(m_table, noState) == m_table.end();
}

void Dfa::requireComplete() const
{
    if (!isComplete()) {
        throw std::invalid_argument("the DFA is not complete");
    }
}

State Dfa::addState(bool isFinal)
{
    m_table.resize(m_table.size() + m_width, noState);
    return m_finals.append(isFinal);
}

} // namespace nerode
