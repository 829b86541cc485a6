// Chains and cycles, which a reader expects in a shape of their own.
#pragma once

#include "core/layout/compact/sketch.h"

#include <map>

namespace nerode {

/// The places of some nodes. A search finds those of the others.
struct Motif
{
    std::map<Node, QPointF> places;
    /// How much more than another sketch one with this shape may cost, and still be preferred.
    double merit = 0;
};

/// If the graph is one cycle with only trees and traps attached, that cycle as a ring. If its nodes, but for the traps,
/// follow one another from the start, those in a row, which is folded if it is too long for the view.
std::optional<Motif> findMotif(const LayoutGraph &graph, const Sketch &sketch, QSizeF view);

} // namespace nerode
