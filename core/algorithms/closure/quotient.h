// A quotient cuts a word of another language off one end. That only changes where a run starts, or where it ends.
#pragma once

#include "core/base/budget.h"
#include "core/model/automata/nfa.h"

namespace nerode {

// These keep the states of `nfa` and their numbers. The two automata must have one alphabet.
/// {y : xy is accepted for some x of `cut`}
Nfa leftQuotient(const Nfa &nfa, const Nfa &cut, Budget &budget);
/// {x : xy is accepted for some y of `cut`}
Nfa rightQuotient(const Nfa &nfa, const Nfa &cut, Budget &budget);

/// The words that lead to the state.
Nfa preLanguage(const Nfa &nfa, State state);
/// The words that are accepted from the state.
Nfa postLanguage(const Nfa &nfa, State state);

} // namespace nerode
