// Lays a small graph out on a grid. Several searches start from different sketches, and the clearest result wins.
#pragma once

#include "core/layout/compact/sketch.h"
#include "core/layout/graphviz_process.h"

namespace nerode {

/// Whether the graph is small enough for a search to do better than Graphviz.
bool suitsCompactLayout(const LayoutGraph &graph);

/// The view is the room that the picture is meant for, in pixels. Only its size and the graph decide the result.
Arrangement compactLayout(const LayoutGraph &graph, QSizeF view, const LayoutWorker &worker, Budget &budget);

} // namespace nerode
