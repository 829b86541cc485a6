// An NFA without ε-moves as Boolean matrices: that of a word has a 1 in row p and column q if the word leads from p to
// q.
#pragma once

#include "core/base/bits.h"
#include "core/base/budget.h"
#include "core/base/observer.h"
#include "core/model/automata/nfa.h"

namespace nerode {

using BooleanMatrix = std::vector<Bits>;

BooleanMatrix matrixOf(const Nfa &nfa, Symbol symbol);

/// The product of its symbols' matrices. The observer gets that of each prefix, the empty one too.
BooleanMatrix matrixOf(const Nfa &nfa, const Word &word, Budget &budget, const Observer<BooleanMatrix> &observer = {});

/// A 1 in the row of an initial state and the column of a final one.
std::optional<std::pair<State, State>> acceptingEntry(const Nfa &nfa, const BooleanMatrix &matrix);

} // namespace nerode
