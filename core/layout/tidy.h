// What a person would do to Graphviz's positions before printing them.
#pragma once

#include "core/layout/layout_graph.h"

namespace nerode {

/// Nodes that are nearly in one row come to stand exactly in it.
void straightenRows(NodePositions &positions);
/// Turns the nodes so that they are widest from left to right, with the first on the left.
void layFlat(NodePositions &positions);

} // namespace nerode
