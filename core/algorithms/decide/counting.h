// Counts words, not paths, and so counts on the minimal DFA. The numbers can be of any size, and are decimal text.
#pragma once

#include "core/base/budget.h"
#include "core/model/automata/nfa.h"

namespace nerode {

/// For each length from 0 to `longest`.
std::vector<std::string> countWordsByLength(const Nfa &nfa, std::size_t longest, Budget &budget);

/// The language must be finite.
std::string countWords(const Nfa &nfa, Budget &budget);

} // namespace nerode
