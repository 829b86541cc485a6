// How far apart states have to stand for their names and labels.
#pragma once

#include "core/layout/compact/sketch.h"

namespace nerode {

/// Suits most of the graph's states and labels. The few that are wider get two columns.
Pitch pitchFor(const LayoutGraph &graph);

/// Enlarges the arrangement if that gives labels a place which they lack.
void makeRoomForLabels(Sketch &sketch);
/// Where many lines cross, it takes more room to see which label belongs to which.
void makeRoomForCrossings(Sketch &sketch);

/// Widens the arrangement, within reason, until states with long names do not crowd those beside them.
void makeRoomForNames(Sketch &sketch);

} // namespace nerode
