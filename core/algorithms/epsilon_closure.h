#pragma once

#include "core/model/nfa.h"

namespace nerode {

/// Closes sets of states under ε-moves. One object serves many sets without allocating again.
class EpsilonClosure
{
public:
    explicit EpsilonClosure(const Nfa &nfa);

    /// Adds all that ε-moves reach, and leaves the set sorted and free of repeats.
    void close(std::vector<State> &states);

private:
    const Nfa *m_nfa;
    /// All false between calls.
    StateFlags m_isMember;
};

} // namespace nerode
