// The strongly connected components of a graph, by Tarjan's search with a stack of its own.
#pragma once

#include "core/algorithms/minimize/partition.h"

namespace nerode {

/// Row n holds the successors of state n. An edge never leads to a block with a greater number.
Partition strongComponents(const Rows<State> &successors, Budget &budget);

} // namespace nerode
