// Runs follow all paths at once: after each symbol the automaton is in a set of states.
#pragma once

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
