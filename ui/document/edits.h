// The edits that users' actions come down to. These only look at a diagram; DiagramDocument::edit() applies what they
// return.
#pragma once

#include "ui/document/selection.h"

#include <QPointF>

namespace nerode::edits {

/// A state with the next free name. The first of a diagram is initial.
StateEdit newState(const Diagram &diagram, Point position);
/// If states have outputs, the text may give the output too. Throws Error if the name is empty or taken.
StateEdit rename(const Diagram &diagram, StateId id, const QString &name);
StateEdit place(const Diagram &diagram, StateId id, Point position);
/// Sets the flag on all the states, or clears it if all have it.
Edits toggle(const Diagram &diagram, const std::set<StateId> &states, bool DiagramState::*flag);
Edits move(const Diagram &diagram, const Parts &parts, QPointF offset);
/// A state's edges go with it.
Edits remove(const Diagram &diagram, const Parts &parts);

/// The edge then has these labels too.
EdgeEdit addLabels(const Diagram &diagram, EdgeKey key, const std::vector<Label> &labels);
/// The edge then has just these labels.
EdgeEdit setLabels(const Diagram &diagram, EdgeKey key, const std::vector<Label> &labels);
/// The edge must exist.
EdgeEdit reshape(const Diagram &diagram, EdgeKey key, const EdgeShape &shape);
/// Forgets the bends, loop angles and label places of the edges.
Edits resetShapes(const Diagram &diagram, const std::set<EdgeKey> &edges);
/// Moves an edge's transitions to other ends.
Edits retarget(const Diagram &diagram, EdgeKey from, EdgeKey to);

/// Puts the states in a row or a column, at their mean.
Edits align(const Diagram &diagram, const std::set<StateId> &states, Qt::Orientation line);
/// Spaces the states evenly between the outermost two.
Edits distribute(const Diagram &diagram, const std::set<StateId> &states, Qt::Orientation line);

/// The states and notes, the ends of the edges, and every edge among all those states.
Diagram extract(const Diagram &diagram, const Parts &parts);

struct Insertion
{
    Edits edits;
    Parts inserted;
};

/// Adds a copy of `piece`, moved by `offset`. Names that are taken change, and no second initial state comes with it.
Insertion insert(const Diagram &diagram, const Diagram &piece, QPointF offset);

} // namespace nerode::edits
