// The position automaton has a state for each occurrence of a symbol, and one to start in. A transition says that one
// position can follow another, so there are no ε-moves.
#pragma once

#include "core/base/budget.h"
#include "core/model/automata/nfa.h"
#include "core/model/expression/expression.h"

namespace nerode {

/// State 0 is the start, and state n the n-th position. A class such as [a-z] is one position.
Nfa glushkov(const Expression &expression, Budget &budget);

} // namespace nerode
