// Two automata are equivalent if no word leads to a pair of subsets of which just one is final. The pairs are searched
// breadth first, and both automata are determinised only as far as the search goes.
#pragma once

#include "core/model/budget.h"
#include "core/model/nfa.h"

#include <optional>

namespace nerode {

struct Counterexample
{
    Word word;
    /// Otherwise the second accepts it.
    bool isAcceptedByFirst;
};

/// The shortest word that just one of the two accepts, and of those the first by symbol. They must have one alphabet.
std::optional<Counterexample> findCounterexample(const Nfa &first, const Nfa &second, Budget &budget);

} // namespace nerode
