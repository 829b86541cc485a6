// Kleene's method. Rᵢⱼᵏ describes the paths from state i to state j that pass only through the first k states. Each
// round allows one more state, and the last table holds all paths.
#pragma once

#include "core/algorithms/expressions/elimination.h"

namespace nerode {

struct KleeneRound
{
    /// The state that paths may now pass through. None for the first table.
    State through;
    /// Row by row, for the states in their order.
    std::vector<Term> table;
};

/// The states that have edges: those of `order` first, and then the rest in the order of a good elimination.
std::vector<State> kleeneOrder(const ExpressionGraph &graph, std::span<const State> order, ExpressionPool &pool,
                               Budget &budget);

Term kleene(const ExpressionGraph &graph, const std::vector<State> &states, ExpressionPool &pool, Budget &budget,
            const Observer<KleeneRound> &observer = {});

} // namespace nerode
