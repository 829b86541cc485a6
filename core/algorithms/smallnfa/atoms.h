// The atoms of a language are the classes of suffixes that no prefix tells apart, but for those that end no word. They
// are the states of the minimal DFA of its reverse. Each quotient, a state of the minimal DFA, is a set of atoms, and
// any sets of atoms make an NFA that accepts no word outside the language.
#pragma once

#include "core/base/bits.h"
#include "core/base/budget.h"
#include "core/model/automata/dfa.h"

namespace nerode {

class AtomMatrix
{
public:
    AtomMatrix(const Nfa &nfa, Budget &budget);

    /// Minimal and complete.
    const Dfa &dfa() const { return m_dfa; }
    /// None if the language is empty. Atom 0 holds the empty word.
    std::size_t atomCount() const { return m_columns.size(); }
    /// The atoms of each state of the DFA.
    const std::vector<Bits> &rows() const { return m_rows; }
    /// The states that have each atom.
    const std::vector<Bits> &columns() const { return m_columns; }
    const Bits &language() const { return m_rows[indexOf(m_dfa.initial())]; }

    /// The atom of a word with the symbol put in front, or `noState`.
    State before(State atom, Symbol symbol) const { return m_backward.next(atom, symbol); }
    /// A shortest word of each atom.
    std::vector<Word> samples() const;
    /// What is left of the set's words that start with the symbol.
    Bits after(const Bits &set, Symbol symbol) const;
    /// The intersection of the rows that include it.
    Bits closed(const Bits &set) const;

    /// A state for each set, with every transition that leads to a part of what is left.
    Nfa induced(std::span<const Bits> sets, Budget &budget) const;
    /// For each state of an automaton for the language, the atoms of the words that it accepts.
    std::vector<Bits> atomsAt(const Nfa &nfa, Budget &budget) const;

private:
    Dfa m_dfa;
    Dfa m_backward;
    std::vector<Bits> m_rows;
    std::vector<Bits> m_columns;
};

/// The places of the sets that are neither empty nor a union of others. No two may be equal.
std::vector<std::size_t> primesAmong(std::span<const Bits> sets, Budget &budget);

} // namespace nerode
