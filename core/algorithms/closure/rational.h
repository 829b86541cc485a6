// Union, concatenation and repetition, by laying automata side by side and joining them with ε-moves.
#pragma once

#include "core/model/automata/nfa.h"

namespace nerode {

// The second's states follow the first's. The two must have one alphabet.
Nfa juxtapose(const Nfa &first, const Nfa &second);
Nfa concatenate(const Nfa &first, const Nfa &second);

enum class Repetition : std::uint8_t { ZeroOrMore, OneOrMore };

/// A new last state leads to the initial ones, and the final ones lead back to it.
Nfa repeat(const Nfa &nfa, Repetition repetition);

} // namespace nerode
