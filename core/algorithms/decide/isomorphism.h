// Two DFAs are isomorphic if one is the other with its states renamed. Matching the initial states decides all that
// can be reached. For states that cannot, the choices are tried in turn.
#pragma once

#include "core/base/budget.h"
#include "core/model/automata/dfa.h"

#include <optional>

namespace nerode {

/// For each state of the first, its twin in the second. They may be partial, and must have one alphabet.
std::optional<IdVector<State, State>> findIsomorphism(const Dfa &first, const Dfa &second, Budget &budget);

} // namespace nerode
