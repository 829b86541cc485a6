// Gives a diagram's states their positions.
#pragma once

#include "core/layout/graphviz_process.h"

namespace nerode {

/// A diagram that is too large to be compact is layered.
enum class LayoutStyle : std::uint8_t { Compact, Layered, Force, Circular };

inline constexpr QSizeF usualView(1'000, 500);

struct Layout
{
    LayoutStyle style = LayoutStyle::Compact;
    /// The room that the picture is meant for, in pixels.
    QSizeF view = usualView;
    LayoutWorker worker{};
};

inline constexpr std::size_t maxDrawnStates = 20'000;
inline constexpr std::size_t maxDrawnEdges = 60'000;

/// A diagram beyond these limits is shown as a table only.
bool isDrawable(const Diagram &diagram);

/// Places every state anew, gives the edges new shapes and moves the notes below the states. If Graphviz fails, a
/// simple layout stands in, and the notice returned says so.
QStringList arrange(Diagram &diagram, const Layout &layout, Budget &budget);

using Routes = std::map<EdgeKey, Bend>;

/// How Graphviz would bend the edges in the layered layout. They are suggestions, so they take a run of their own: for
/// a large diagram, or if that run fails, there are none.
Routes suggestRoutes(const Diagram &diagram, Budget &budget, const LayoutWorker &worker = {});

/// Places the states that have no position: one or two beside the others, or else by arranging all.
QStringList completePositions(Diagram &diagram, Budget &budget, QSizeF view = usualView);

/// Other tools draw smaller states. If some overlap, this enlarges the whole drawing until they do not, within reason.
void spreadOverlappingStates(Diagram &diagram);

/// A place near `wanted` where a new state has room.
Point freePlaceNear(const Diagram &diagram, Point wanted);

} // namespace nerode
