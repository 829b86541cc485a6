// Finds the ways in which a graph can be its own mirror image.
#pragma once

#include "core/layout/compact/sketch.h"

namespace nerode {

/// The axis runs through the origin.
struct Mirror
{
    /// A node that is its own twin stands on the axis.
    IdVector<Node, Node> twins;
    Qt::Orientation axis = Qt::Horizontal;

    QPointF imageOf(QPointF point) const;
    std::size_t countOnAxis() const;
};

/// A few of them, those with the fewest nodes on the axis first. Labels, loops and the directions of edges do not
/// count.
std::vector<Mirror> findMirrors(const Sketch &sketch);

} // namespace nerode
