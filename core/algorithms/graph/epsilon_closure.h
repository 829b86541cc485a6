#pragma once

#include "core/model/automata/nfa.h"

namespace nerode {

/// Closes sets of states under ε-moves. One object serves many sets without allocating again.
class EpsilonClosure
{
public:
    explicit EpsilonClosure(const Nfa &nfa);

    /// Adds all that ε-moves reach, and drops repeats.
    void widen(std::vector<State> &states);
    /// The same, and sorts them.
    void close(std::vector<State> &states);
    /// The same for a set that is sorted already. It is slower, and may be called on any thread.
    std::vector<State> closed(std::vector<State> states) const;

private:
    /// For each state, the targets of its ε-moves. It has no rows if there are none.
    Rows<State> m_targets;
    /// All 0 between calls.
    IdVector<State, std::uint8_t> m_isMember;
};

} // namespace nerode
