// The image of a language in ℤᵏ, where each symbol adds a vector. It is a finite union of linear sets, since a
// run is a short path with simple cycles put in at the states that it visits.
#pragma once

#include "core/base/budget.h"
#include "core/model/automata/nfa.h"

#include <set>

namespace nerode {

using IntegerVector = std::vector<std::int64_t>;

/// The base, plus any of the periods, each any number of times.
struct LinearSet
{
    IntegerVector base;
    std::set<IntegerVector> periods{};

    auto operator<=>(const LinearSet &) const = default;
};

using SemilinearSet = std::vector<LinearSet>;

struct Weights
{
    std::size_t dimension = 0;
    IdVector<Symbol, IntegerVector> ofSymbol{};

    /// Each symbol has a coordinate that counts it.
    static Weights counting(const Alphabet &alphabet);
};

/// Sorted, with no linear set that another includes period by period.
SemilinearSet parikhImage(const Nfa &nfa, const Weights &weights, Budget &budget);

/// The points of the set that lie in the box from `low` to `high`.
std::set<IntegerVector> pointsWithin(const SemilinearSet &set, const IntegerVector &low, const IntegerVector &high,
                                     Budget &budget);
bool contains(const SemilinearSet &set, const IntegerVector &point, Budget &budget);

} // namespace nerode
