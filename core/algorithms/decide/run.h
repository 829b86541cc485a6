// Runs follow all paths at once: after each symbol the automaton is in a set of states.
#pragma once

#include "core/algorithms/graph/epsilon_closure.h"
#include "core/base/observer.h"
#include "core/model/automata/dfa.h"

namespace nerode {

/// The configuration at the start, or after a symbol.
struct RunStep
{
    /// Sorted, and closed under ε-moves.
    std::vector<State> active;
    /// The transitions on the symbol, followed by the ε-moves after it.
    std::vector<Transition> taken;
};

/// A run that reads one symbol at a time. The automaton must outlive it.
class NfaRun
{
public:
    explicit NfaRun(const Nfa &nfa);

    /// A symbol outside the alphabet has no transition.
    void read(const std::string &symbol, Budget &budget);
    const std::vector<State> &active() const { return m_active; }
    /// The configuration after the symbols read so far.
    RunStep step() const;

private:
    const Nfa *m_nfa;
    /// None for a DFA: making it takes time for each state, which a short word should not pay.
    std::optional<EpsilonClosure> m_closure;
    std::vector<State> m_active;
    std::vector<Transition> m_taken;
};

/// A symbol outside the alphabet has no transition. The run ends early once no state is active.
bool accepts(const Nfa &nfa, const TextWord &word, Budget &budget, const Observer<RunStep> &observer = {});

bool accepts(const Dfa &dfa, std::span<const Symbol> word, Budget &budget);

/// For many words, or long ones: a DFA gets a table, unless that would be mostly empty.
class WordRunner
{
public:
    explicit WordRunner(const Nfa &nfa);

    bool accepts(const TextWord &word, Budget &budget) const;

private:
    const Nfa *m_nfa;
    std::optional<Dfa> m_table;
};

} // namespace nerode
