#pragma once

#include "core/model/automata/nfa.h"

namespace nerode {

/// A deterministic automaton as one dense table. It may be partial: a missing transition is `noState`.
class Dfa
{
public:
    /// Starts with no states. The first one added is initial.
    explicit Dfa(Alphabet alphabet);
    /// Keeps the numbering of states. `nfa` must be deterministic.
    static Dfa fromDeterministic(const Nfa &nfa);
    Nfa toNfa() const;

    const Alphabet &alphabet() const { return m_alphabet; }
    std::size_t stateCount() const { return m_finals.size(); }
    auto states() const { return m_finals.ids(); }
    State initial() const { return m_initial; }
    bool isFinal(State state) const { return m_finals[state]; }
    State next(State state, Symbol symbol) const { return m_table[cell(state, symbol)]; }
    bool isComplete() const;
    /// For algorithms that would read outside the table of a partial DFA: throws std::invalid_argument.
    void requireComplete() const;
    std::size_t bytes() const { return m_table.bytes(); }

    State addState(bool isFinal)
    {
        m_table.resize(m_table.size() + m_width, noState);
        return m_finals.append(isFinal);
    }
    void setFinal(State state, bool isFinal) { m_finals[state] = isFinal; }
    void setNext(State state, Symbol symbol, State target) { m_table[cell(state, symbol)] = target; }

    bool operator==(const Dfa &) const = default;

private:
    std::size_t cell(State state, Symbol symbol) const { return (indexOf(state) * m_width) + indexOf(symbol); }

    Alphabet m_alphabet;
    std::size_t m_width;
    State m_initial{0};
    StateFlags m_finals;
    FlatArray<State> m_table;
};

} // namespace nerode
