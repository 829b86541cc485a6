#include "core/layout/compact/stroke.h"

#include <QtMath>

#include <algorithm>

namespace nerode {
namespace {

/// x runs along the chord, and y to its left, both in fractions of its length.
struct UnitArc
{
    std::array<QPointF, 4> corners;
    /// The direction in which it leaves its source.
    QPointF departure;
};

/// The same cubic as a figure draws for this bend.
UnitArc unitArc(double across)
{
    const double spread = (1.0 / 6) + std::min(0.8 * std::abs(across), 0.5);
    const QPointF first(0.5 - spread, across * 4 / 3);
    const QPointF second(0.5 + spread, across * 4 / 3);
    const auto at = [&](double t) {
        return (3 * t * (1 - t) * (((1 - t) * first) + (t * second))) + QPointF(t * t * t, 0);
    };
    return {{at(0.17), at(0.39), at(0.61), at(0.83)}, at(0.1) / lengthOf(at(0.1))};
}

const UnitArc &unitArcOf(LineShape shape)
{
    static const auto arcs = [] {
        std::array<UnitArc, linkBends.size()> all;
        std::ranges::transform(linkBends, all.begin(), unitArc);
        return all;
    }();
    return arcs.at(shape);
}

QPointF loopDirectionOf(LineShape shape)
{
    static const auto directions = [] {
        std::array<QPointF, loopAngles.size()> all;
        std::ranges::transform(loopAngles, all.begin(), [](double angle) {
            return QPointF(std::cos(qDegreesToRadians(angle)), -std::sin(qDegreesToRadians(angle)));
        });
        return all;
    }();
    return directions.at(shape);
}

/// Takes `local` from the frame in which `axis` is (1, 0).
QPointF turned(QPointF local, QPointF axis)
{
    return (axis * local.x()) + (QPointF(axis.y(), -axis.x()) * local.y());
}

double crossProduct(QPointF one, QPointF other)
{
    return (one.x() * other.y()) - (one.y() * other.x());
}

/// Pieces that only touch do not cross.
bool piecesCross(QPointF a, QPointF b, QPointF c, QPointF d)
{
    return crossProduct(b - a, c - a) * crossProduct(b - a, d - a) < 0
        && crossProduct(d - c, a - c) * crossProduct(d - c, b - c) < 0;
}

double squaredDistanceToOrigin(QPointF from, QPointF to)
{
    const QPointF span = to - from;
    if (QPointF::dotProduct(from, span) >= 0) {
        return QPointF::dotProduct(from, from);
    }
    if (QPointF::dotProduct(to, span) <= 0) {
        return QPointF::dotProduct(to, to);
    }
    return crossProduct(from, span) * crossProduct(from, span) / QPointF::dotProduct(span, span);
}

Box boxOf(std::span<const QPointF> points)
{
    Box box = Box::around(points.front(), {0, 0});
    for (const QPointF point : points.subspan(1)) {
        box.include({point.x(), point.y(), point.x(), point.y()});
    }
    return box;
}

} // namespace

std::size_t shapeCountOf(LineKind kind)
{
    switch (kind) {
    case LineKind::Loop:
        return loopAngles.size();
    case LineKind::StartArrow:
        return 1;
    default:
        return linkBends.size();
    }
}

LineShape mirroredShape(LineKind kind, LineShape shape)
{
    if (kind != LineKind::Loop) {
        return shapeNear(-linkBends.at(shape));
    }
    return static_cast<LineShape>(std::ranges::find(loopAngles, std::fmod(360 - loopAngles.at(shape), 360))
                                  - loopAngles.begin());
}

LineShape shapeNear(double across)
{
    const auto *nearest = std::ranges::min_element(linkBends, {}, [&](double bend) { return std::abs(bend - across); });
    return static_cast<LineShape>(nearest - linkBends.begin());
}

Stroke Stroke::link(LineKind kind, std::array<Node, 2> ends, QPointF from, QPointF to, LineShape shape)
{
    const QPointF span = to - from;
    const QPointF axis = span / (lengthOf(span) + 1e-9);
    Stroke stroke{kind, {{{ends[0], axis}, {ends[1], -axis}}}, {from, to}, 2};
    if (shape != 0) {
        const UnitArc &arc = unitArcOf(shape);
        stroke.ports[0].direction = turned(arc.departure, axis);
        stroke.ports[1].direction = turned({-arc.departure.x(), arc.departure.y()}, axis);
        std::ranges::transform(arc.corners, stroke.corners.begin() + 1,
                               [&](QPointF corner) { return from + turned(corner, span); });
        stroke.corners.back() = to;
        stroke.cornerCount = stroke.corners.size();
    }
    stroke.box = boxOf(stroke.points());
    return stroke;
}

Stroke Stroke::loop(Node node, QPointF center, QSizeF size, LineShape shape)
{
    // It reaches to the middle of a short label.
    constexpr QPointF corner(74, 18);
    const QPointF outwards = loopDirectionOf(shape);
    const double stretch = (size.width() - size.height()) / 2;
    const QPointF hub = center + QPointF(stretch * std::clamp(2 * outwards.x(), -1.0, 1.0), 0);
    const QPointF left = hub + turned(corner, outwards);
    const QPointF right = hub + turned({corner.x(), -corner.y()}, outwards);
    Stroke stroke{LineKind::Loop, {{{node, outwards}, {node, outwards}}}, {center, left, right, center}, 4};
    stroke.box = boxOf(stroke.points());
    return stroke;
}

Stroke Stroke::startArrow(Node node, QPointF center, QSizeF size)
{
    constexpr double length = 40;
    constexpr QPointF leftwards(-1, 0);
    const QPointF tail = center + (leftwards * ((size.width() / 2) + length));
    Stroke stroke{LineKind::StartArrow, {{{node, leftwards}, {node, leftwards}}}, {center, tail}, 2};
    stroke.box = boxOf(stroke.points());
    return stroke;
}

QPointF Stroke::at(double along) const
{
    const double scaled = along * static_cast<double>(cornerCount - 1);
    const std::size_t piece = std::min(static_cast<std::size_t>(scaled), cornerCount - 2);
    const double rest = scaled - static_cast<double>(piece);
    return (corners[piece] * (1 - rest)) + (corners[piece + 1] * rest);
}

double Stroke::distanceTo(QPointF point) const
{
    double least = std::numeric_limits<double>::infinity();
    for (std::size_t piece = 1; piece < cornerCount; ++piece) {
        least = std::min(least, squaredDistanceToOrigin(corners[piece - 1] - point, corners[piece] - point));
    }
    return std::sqrt(least);
}

int Stroke::crossingsWith(const Stroke &other) const
{
    int count = 0;
    for (std::size_t mine = 1; mine < cornerCount; ++mine) {
        for (std::size_t theirs = 1; theirs < other.cornerCount; ++theirs) {
            count += static_cast<int>(
                piecesCross(corners[mine - 1], corners[mine], other.corners[theirs - 1], other.corners[theirs]));
        }
    }
    return count;
}

double Stroke::depthIn(const Box &ellipse) const
{
    const QPointF center = ellipse.center();
    const QPointF scale(2 / ellipse.width(), 2 / ellipse.height());
    const auto inCircle = [&](QPointF point) {
        return QPointF((point.x() - center.x()) * scale.x(), (point.y() - center.y()) * scale.y());
    };
    double least = 1;
    for (std::size_t piece = 1; piece < cornerCount; ++piece) {
        least = std::min(least, squaredDistanceToOrigin(inCircle(corners[piece - 1]), inCircle(corners[piece])));
    }
    return 1 - least;
}

bool Stroke::meets(const Box &other) const
{
    for (std::size_t piece = 1; piece < cornerCount; ++piece) {
        const QPointF from = corners[piece - 1];
        const QPointF to = corners[piece];
        if (other.overlapWith(Box::around(from, {0, 0})) > 0 || other.overlapWith(Box::around(to, {0, 0})) > 0
            || piecesCross(from, to, {other.left, other.top}, {other.right, other.bottom})
            || piecesCross(from, to, {other.right, other.top}, {other.left, other.bottom})) {
            return true;
        }
    }
    return false;
}

} // namespace nerode
