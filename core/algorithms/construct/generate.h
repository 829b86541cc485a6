// Automata that show how large a construction's result can be, and random ones. `size` is at least 1.
#pragma once

#include "core/model/automata/nfa.h"

namespace nerode {

/// size + 1 states for "the size-th symbol from the end is a". Its minimal DFA has 2^size.
Nfa nthFromTheEnd(std::size_t size);
/// size + 2 states for "some a has a b size places later". Any NFA for its complement has at least 2^size - 1.
Nfa complementBlowUp(std::size_t size);
/// A DFA of size states. The minimal DFA of its suffixes, a quotient by all words, has 2^size - 1.
Nfa quotientBlowUp(std::size_t size);
/// A DFA whose three symbols generate all size^size maps of its states.
Nfa allMaps(std::size_t size);

struct RandomShape
{
    std::size_t stateCount;
    /// At most 26.
    std::size_t symbolCount;
    std::uint32_t seed;
};

// The same seed gives the same automaton on every machine.
/// Complete, and with every state reachable.
Nfa seededDfa(const RandomShape &shape);
/// With 1.25 transitions for each state and symbol.
Nfa seededNfa(const RandomShape &shape);

} // namespace nerode
