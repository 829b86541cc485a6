#include "core/algorithms/construct/subsets/subset_table.h"

#include "core/algorithms/construct/subsets/bit_subsets.h"
#include "core/algorithms/construct/subsets/list_subsets.h"

namespace nerode {

Rows<State> SubsetTable::listed() const
{
    Rows<State> rows;
    for (const State subset : firstIds<State>(size())) {
        rows.append(members(subset));
    }
    return rows;
}

std::unique_ptr<SubsetTable> makeSubsetTable(const Nfa &nfa, Trap trap, SubsetStorage storage, Budget &budget)
{
    Kernels kernels(nfa, budget);
    const bool takesBits = storage == SubsetStorage::WhicheverFits
        ? BitSubsets::suit(kernels.entries().size(), nfa.alphabet().size()) && !nfa.isDeterministic()
        : storage == SubsetStorage::Bits;
    if (takesBits) {
        return std::make_unique<BitSubsets>(nfa, std::move(kernels), trap, budget);
    }
    return std::make_unique<ListSubsets>(nfa, std::move(kernels), trap);
}

} // namespace nerode
