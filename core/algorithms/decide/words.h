// The first words of a language, by length and then by symbol, in polynomial time even for an NFA. The search holds
// prefixes. It knows for each how long its shortest completion is, so it never follows one that leads nowhere.
#pragma once

#include "core/base/budget.h"
#include "core/model/automata/nfa.h"

namespace nerode {

/// Fewer than `count` only if the language has no more.
std::vector<Word> firstWords(const Nfa &nfa, std::size_t count, Budget &budget);

} // namespace nerode
