// Builds an automaton whose states are tuples of states, breadth first and only as far as it can be reached.
#pragma once

#include "core/algorithms/construct/product.h"
#include "core/base/sequence_table.h"

#include <functional>

namespace nerode {

using Tuple = std::vector<State>;

struct TupleRules
{
    using Emit = std::function<void(Symbol symbol, const Tuple &target)>;

    std::vector<Tuple> initials;
    std::function<void(const Tuple &source, const Emit &emit)> successors;
    std::function<bool(const Tuple &)> isFinal;
};

struct TupleAutomaton
{
    Nfa nfa;
    Rows<State> tuples;
};

TupleAutomaton exploreTuples(const Alphabet &alphabet, const TupleRules &rules, Budget &budget,
                             const Observer<ProductStep> &observer = {});

} // namespace nerode
