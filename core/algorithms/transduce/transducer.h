// The simple constructions on transducers. They keep the states and their numbers, and any new ones come after them.
#pragma once

#include "core/algorithms/closure/morphism.h"
#include "core/model/automata/machine.h"

namespace nerode {

enum class Side : std::uint8_t { Input, Output };

const TextWord &wordOn(Side side, const Label &label);

/// The same relation, of any kind with output. A Moore machine's first output takes a new initial state.
Machine asTransducer(const Machine &machine, Budget &budget);
/// No label has more than one symbol on that side.
Machine spelledOut(const Machine &machine, Side side, Budget &budget);
/// No label has more than one symbol on either side.
Machine spelledOut(const Machine &machine, Budget &budget);
Machine inverse(const Machine &transducer, Budget &budget);
/// The domain, or the range.
Nfa projection(const Machine &transducer, Side side, Budget &budget);
/// It writes each accepted word as it reads it.
Machine identityOn(const Nfa &nfa, Budget &budget);

/// One state, with a loop for each symbol.
Machine transducerOf(const Morphism &morphism, Budget &budget);
/// It reads a symbol, and then writes a word of that symbol's language.
Machine transducerOf(const std::map<std::string, Nfa> &substitution, Budget &budget);

/// Nivat's theorem: the transducer takes x to y if some word of `runs` is taken to x by `read`, and to y by `write`.
struct Decomposition
{
    Morphism read;
    Nfa runs;
    Morphism write;
};

/// The symbols of the runs are t1, t2 and so on, one for each label.
Decomposition decompose(const Machine &transducer);

} // namespace nerode
