// The product runs two automata side by side: its states are the pairs that some word leads to. The four Boolean
// operations differ only in which pairs are final.
#pragma once

#include "core/algorithms/construct/pair_table.h"
#include "core/base/observer.h"
#include "core/model/automata/dfa.h"

#include <array>

namespace nerode {

enum class Connective : std::uint8_t { Intersection, Union, Difference, Xor };

/// One transition of the product has been worked out.
struct ProductStep
{
    Transition transition;
    bool isNew;
};

template <class Automaton>
struct PairAutomaton
{
    Automaton automaton;
    /// For each state, its state of the first operand and of the second.
    StatePairs pairs;
};

/// The operands must be complete, and have one alphabet.
PairAutomaton<Dfa> product(const Dfa &first, const Dfa &second, Connective connective, Budget &budget,
                           const Observer<ProductStep> &observer = {});

/// Intersection alone needs neither determinism nor completeness, and so no exponential step. One operand takes an
/// ε-move while the other waits. The operands must have one alphabet.
PairAutomaton<Nfa> intersect(const Nfa &first, const Nfa &second, Budget &budget,
                             const Observer<ProductStep> &observer = {});

} // namespace nerode
