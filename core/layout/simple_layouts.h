// Layouts that need no Graphviz, take linear time and cannot fail.
#pragma once

#include "core/layout/layout_graph.h"

namespace nerode {

/// Columns by distance from the initial states. A tall column is folded into several.
NodePositions columnLayout(const LayoutGraph &graph);
/// Clockwise from the left.
NodePositions circleLayout(const LayoutGraph &graph);

} // namespace nerode
