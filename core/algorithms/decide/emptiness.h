// Whether several automata accept a word in common. Tuples of their states are visited breadth first, and the search
// stops at the first that is final, so the product is never built.
#pragma once

#include "core/base/budget.h"
#include "core/model/automata/nfa.h"

#include <optional>

namespace nerode {

/// The first such word, by length and then by symbol. There must be at least one automaton, and one alphabet.
std::optional<Word> findCommonWord(std::span<const Nfa> automata, Budget &budget);

} // namespace nerode
