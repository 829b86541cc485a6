// Layouts for which some or all of the places are given.
#pragma once

#include "core/base/budget.h"
#include "core/layout/compact/sketch.h"

namespace nerode {

/// Finds places for the `loose` nodes, near where they are and clear of the others, and shapes for the `bendable`
/// lines.
Arrangement compactPart(const LayoutGraph &graph, Arrangement present, const std::vector<Node> &loose,
                        const std::vector<Line> &bendable, Budget &budget);

/// Finds the shapes of the lines, for nodes that stand at these points of a grid.
Arrangement standOnGrid(const LayoutGraph &graph, const IdVector<Node, QPoint> &cells, Budget &budget);

/// Gives each node the best of its places. One that is offered none, such as a new trap, finds its own.
Arrangement chooseAmong(const LayoutGraph &graph, const IdVector<Node, std::vector<QPointF>> &offers, Budget &budget);

} // namespace nerode
