// A morphism puts a word in the place of each symbol, and a substitution a language. All these keep the states and
// their numbers, and any new ones come after them.
#pragma once

#include "core/base/budget.h"
#include "core/base/observer.h"
#include "core/model/automata/nfa.h"

#include <map>

namespace nerode {

using Morphism = std::map<std::string, TextWord>;

/// Every symbol of the alphabet must have an image.
Nfa image(const Nfa &nfa, const Morphism &morphism, Budget &budget);

/// Where the image of one symbol leads from one state.
struct PreimageStep
{
    State source;
    Symbol symbol;
    std::vector<State> targets;
};

/// The words whose images are accepted. Its alphabet is that of the symbols that have an image.
Nfa preimage(const Nfa &nfa, const Morphism &morphism, Budget &budget, const Observer<PreimageStep> &observer = {});

/// Each transition becomes a copy of its symbol's automaton.
Nfa substitute(const Nfa &nfa, const IdVector<Symbol, Nfa> &languages, Budget &budget);

} // namespace nerode
