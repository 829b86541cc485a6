// Brzozowski's algorithm. Determinizing the reverse of a DFA whose states are all reachable gives a minimal DFA. So
// doing it twice minimizes any automaton, though the DFA in between can be exponentially larger than input and result.

#pragma once

#include "core/algorithms/construct/powerset.h"
#include "core/algorithms/construct/reverse.h"

#include <array>

namespace nerode {

/// One half of the algorithm: the reversed automaton, and the DFA of its reachable sets.
struct BrzozowskiPass
{
    Nfa reversed;
    SubsetAutomaton subsets;
};

struct BrzozowskiObservers
{
    Observer<ReverseStep> reversal{};
    Observer<PowersetStep> powerset{};
};

/// The DFA of the second pass is minimal. Its trap stays in any case if it is the initial state.
std::array<BrzozowskiPass, 2> brzozowski(const Nfa &nfa, Trap trap, Budget &budget,
                                         const std::array<BrzozowskiObservers, 2> &observers = {});

} // namespace nerode
