// A line of a picture, reduced to a few straight pieces, so that a search can try millions of them.
#pragma once

#include "core/base/ids.h"

#include <QPointF>
#include <QSizeF>

#include <array>
#include <cmath>
#include <span>

namespace nerode {

/// A node of a LayoutGraph.
enum class Node : std::uint32_t {};

inline Node nodeAt(qsizetype index)
{
    return idAt<Node>(static_cast<std::size_t>(index));
}

enum class LineKind : std::uint8_t { OneWay, TwoWay, Loop, StartArrow };

/// For a link, an index into linkBends. For a loop, an index into loopAngles. A start arrow has only one shape.
using LineShape = std::uint8_t;

/// As in Bend::across.
inline constexpr std::array<double, 9> linkBends{0, 0.15, -0.15, 0.25, -0.25, 0.36, -0.36, 0.52, -0.52};
/// In the order in which the figure prefers them.
inline constexpr std::array<double, 8> loopAngles{90, 270, 0, 180, 45, 135, 315, 225};

std::size_t shapeCountOf(LineKind kind);
/// The shape of the line when the picture is turned upside down.
LineShape mirroredShape(LineKind kind, LineShape shape);
/// The shape of a link that comes closest to this bend.
LineShape shapeNear(double across);

struct Box
{
    double left = 0;
    double top = 0;
    double right = 0;
    double bottom = 0;

    static Box around(QPointF center, QSizeF size)
    {
        const QPointF half(size.width() / 2, size.height() / 2);
        return {center.x() - half.x(), center.y() - half.y(), center.x() + half.x(), center.y() + half.y()};
    }

    QPointF center() const { return {(left + right) / 2, (top + bottom) / 2}; }
    double width() const { return right - left; }
    double height() const { return bottom - top; }
    /// How far the two overlap in the direction in which they overlap least. It is negative if they are apart.
    double overlapWith(const Box &other) const
    {
        const double across = std::min(right - other.left, other.right - left);
        const double down = std::min(bottom - other.top, other.bottom - top);
        return std::min(across, down);
    }
    Box grownBy(QSizeF margin) const { return around(center(), QSizeF(width(), height()) + (2 * margin)); }
    void include(const Box &other)
    {
        *this = {std::min(left, other.left), std::min(top, other.top), std::max(right, other.right),
                 std::max(bottom, other.bottom)};
    }
};

struct Stroke
{
    /// Where a stroke leaves a node.
    struct Port
    {
        Node node{};
        /// Of length 1, away from the node.
        QPointF direction;
    };

    /// From centre to centre.
    static Stroke link(LineKind kind, std::array<Node, 2> ends, QPointF from, QPointF to, LineShape shape);
    static Stroke loop(Node node, QPointF center, QSizeF size, LineShape shape);
    static Stroke startArrow(Node node, QPointF center, QSizeF size);

    std::span<const QPointF> points() const { return {corners.data(), cornerCount}; }
    bool isLink() const { return kind == LineKind::OneWay || kind == LineKind::TwoWay; }
    bool isStraight() const { return cornerCount == 2; }
    bool touches(Node node) const { return ports[0].node == node || ports[1].node == node; }
    /// The point at a fraction of the way.
    QPointF at(double along) const;
    double distanceTo(QPointF point) const;
    int crossingsWith(const Stroke &other) const;
    /// From 0, if it keeps out of the ellipse that fills the box, to 1, if it runs through the centre.
    double depthIn(const Box &ellipse) const;
    bool meets(const Box &other) const;

    LineKind kind = LineKind::OneWay;
    std::array<Port, 2> ports{};
    std::array<QPointF, 6> corners{};
    std::size_t cornerCount = 0;
    Box box{};
};

inline double lengthOf(QPointF vector)
{
    return std::sqrt(QPointF::dotProduct(vector, vector));
}

} // namespace nerode
