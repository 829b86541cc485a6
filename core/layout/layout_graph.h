// All that a layout engine gets to see: numbered boxes and the links between them. No text of the user's is in it.
#pragma once

#include "core/model/diagram/diagram.h"

#include <QDataStream>
#include <QList>
#include <QPointF>
#include <QSizeF>

namespace nerode {

struct LayoutLink
{
    /// Less than `to`, so that the graph has no cycle.
    qint32 from = 0;
    qint32 to = 0;
    qint32 labelLength = 0;
    /// Whether an edge leads from `from` to `to`, and whether one leads the other way.
    bool leadsForth = true;
    bool leadsBack = false;
};

struct LayoutLoop
{
    qint32 node = 0;
    qint32 labelLength = 0;
};

/// Nodes are numbered breadth first from the initial states.
struct LayoutGraph
{
    QList<QSizeF> nodeSizes;
    QList<qint32> depths;
    /// One for each pair of connected nodes, whichever way their edges point.
    QList<LayoutLink> links;
    QList<LayoutLoop> loops{};
    /// The first nodes are the initial states.
    qsizetype initialCount = 0;
};

/// The centre of each node, with y pointing down.
using NodePositions = QList<QPointF>;

struct GraphvizLayout
{
    NodePositions nodes;
    /// If the links were routed: for each, the point of its route that is farthest from the straight line.
    QList<QPointF> apexes{};
};

struct DiagramGraph
{
    LayoutGraph graph;
    /// The state of each node.
    std::vector<StateId> states;

    /// The ends of a link, whether or not an edge leads that way.
    EdgeKey keyOf(std::size_t link) const;
};

DiagramGraph layoutGraphOf(const Diagram &diagram);
/// The states of the nodes alone: breadth first, along the edges in the order of their labels.
std::vector<StateId> readingOrderOf(const Diagram &diagram);

/// About the size that a state of this name is drawn at. It is reckoned without fonts, so that a layout is the same on
/// every machine.
QSizeF estimatedStateSize(const std::string &name);
/// The same for a label of that many characters.
QSizeF estimatedLabelSize(qint32 length);

QDataStream &operator<<(QDataStream &stream, const LayoutLink &link);
QDataStream &operator>>(QDataStream &stream, LayoutLink &link);
QDataStream &operator<<(QDataStream &stream, const LayoutGraph &graph);
QDataStream &operator>>(QDataStream &stream, LayoutGraph &graph);

} // namespace nerode
