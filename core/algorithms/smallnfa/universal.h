// Two automata into which every NFA of a language has a morphism, so that each holds a minimal NFA. The states of the
// fundamental automaton are all sets of atoms that lie within a quotient, and those of the canonical automaton only the
// intersections of quotients.
#pragma once

#include "core/algorithms/smallnfa/atoms.h"

namespace nerode {

struct UniversalAutomaton
{
    Nfa nfa;
    /// For each state of the automaton, its set of atoms.
    std::vector<Bits> sets;
    /// For each state of the input, its image. One on no accepting path has `noState`.
    IdVector<State, State> images;
};

UniversalAutomaton fundamentalAutomaton(const Nfa &nfa, Budget &budget);
UniversalAutomaton canonicalAutomaton(const Nfa &nfa, Budget &budget);

} // namespace nerode
