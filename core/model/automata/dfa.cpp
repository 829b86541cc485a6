#include "core/model/automata/dfa.h"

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
    dfa.m_table.resize(nfa.stateCount() * dfa.m_width, noState);
    for (const State state : nfa.states()) {
        for (const Arc &arc : nfa.arcs(state)) {
            dfa.setNext(state, arc.symbol, arc.target);
        }
    }
    return dfa;
}

Nfa Dfa::toNfa() const
{
    Rows<Arc> rows;
    for (const State state : states()) {
        for (const Symbol symbol : m_alphabet.symbols()) {
            if (next(state, symbol) != noState) {
                rows.add({symbol, next(state, symbol)});
            }
        }
        rows.endRow();
    }
    return {m_alphabet, {m_initial}, m_finals, std::move(rows)};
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

} // namespace nerode
