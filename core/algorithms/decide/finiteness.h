// A language is finite if its automaton, once trimmed and free of ε-moves, has no cycle.
#pragma once

#include "core/base/budget.h"
#include "core/model/automata/nfa.h"

namespace nerode {

bool hasFiniteLanguage(const Nfa &nfa, Budget &budget);

} // namespace nerode
