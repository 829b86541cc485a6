// Gives a diagram's states their positions.
#pragma once

#include "core/layout/graphviz_process.h"

namespace nerode {

enum class LayoutStyle : std::uint8_t { Layered, Force, Circular };

inline constexpr std::size_t maxDrawnStates = 20'000;
inline constexpr std::size_t maxDrawnEdges = 60'000;

/// A diagram beyond these limits is shown as a table only.
bool isDrawable(const Diagram &diagram);

/// Places every state anew, forgets the shapes of edges and moves the notes below the states. If Graphviz fails, a
/// simple layout stands in, and the notice returned says so.
QStringList arrange(Diagram &diagram, LayoutStyle style, Budget &budget, const LayoutWorker &worker = {});

using Routes = std::map<EdgeKey, Bend>;

/// How Graphviz would bend the edges in the layered layout. They are suggestions, so they take a run of their own: for
/// a large diagram, or if that run fails, there are none.
Routes suggestRoutes(const Diagram &diagram, Budget &budget, const LayoutWorker &worker = {});

/// Places the states that have no position: one or two beside the others, or else by arranging all.
QStringList completePositions(Diagram &diagram, Budget &budget);

/// Other tools draw smaller states. If some overlap, this enlarges the whole drawing until they do not, within reason.
void spreadOverlappingStates(Diagram &diagram);

/// A place near `wanted` where a new state has room.
Point freePlaceNear(const Diagram &diagram, Point wanted);

} // namespace nerode
