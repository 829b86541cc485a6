// Parts of accepted words, and words that have them as parts. All but the last keep the states and their numbers.
#pragma once

#include "core/base/budget.h"
#include "core/model/automata/dfa.h"
#include "core/model/automata/nfa.h"

namespace nerode {

Nfa prefixes(const Nfa &nfa, Budget &budget);
Nfa suffixes(const Nfa &nfa, Budget &budget);
Nfa factors(const Nfa &nfa, Budget &budget);
/// Any transition may be taken without reading its symbol.
Nfa subsequences(const Nfa &nfa, Budget &budget);
/// Any symbol may be read without moving.
Nfa supersequences(const Nfa &nfa, Budget &budget);

/// The accepted words from which no symbols can be left out to give another one. By Higman's lemma they are finitely
/// many. The result is their minimal DFA, without a trap.
Nfa minimalWords(const Nfa &nfa, Budget &budget);

} // namespace nerode
