// "Some NFA with k states accepts the language", as a formula for CaDiCaL that is written only as far as it is needed.
//
// At first it says that k rectangles cover the ones of the prime matrix. A solution gives each state the intersection
// of its rows, and these sets induce an NFA. If that misses a word, the formula gets a path for the word; and if it
// misses it again, the rule that a transition takes the rows of its source to rows of its target. Any real NFA meets
// all these clauses, so if there is no solution there is no such NFA.
#pragma once

#include "core/algorithms/smallnfa/fooling_set.h"

namespace nerode {

/// Nothing if no NFA with so many states accepts the language. There are no fewer states than fooling cells.
std::optional<Nfa> findNfaOfSize(std::size_t stateCount, const AtomMatrix &matrix, const PrimeMatrix &primes,
                                 const std::vector<MatrixCell> &fooling, Budget &budget);

} // namespace nerode
