// Layouts that need no Graphviz, take linear time and cannot fail.
#pragma once

#include "core/layout/layout_graph.h"

namespace nerode {

/// Columns by distance from the initial states. A tall column is folded into several.
NodePositions columnLayout(const LayoutGraph &graph);
/// Whether the nodes form one path from the first, and are too many to be read in one row.
bool isLongChain(const LayoutGraph &graph);
/// Rows that run to the right and to the left in turn, so that each node of a chain stands next to the one before.
NodePositions snakeLayout(const LayoutGraph &graph);
/// Clockwise from the left.
NodePositions circleLayout(const LayoutGraph &graph);

} // namespace nerode
