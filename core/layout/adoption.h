// Writes the result of a layout into a diagram.
#pragma once

#include "core/layout/compact/sketch.h"

namespace nerode {

/// The origin, for a state with no position.
QPointF centerOf(const Diagram &diagram, StateId id);
void moveState(Diagram &diagram, StateId id, Point position);

/// Gives the edges of one link the shape. Those of a straight link are left for the figure to shape.
void shapeLink(Diagram &diagram, EdgeKey key, LineShape shape);

/// Moves every state and reshapes every edge. With no shapes in the arrangement, all links are straight.
void adoptArrangement(Diagram &diagram, const DiagramGraph &input, const Arrangement &arrangement);

/// Puts the notes from `first` on under all else, side by side as far as the states reach.
void stackNotesBelow(Diagram &diagram, NoteId first = {});

} // namespace nerode
