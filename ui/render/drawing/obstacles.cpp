#include "ui/render/drawing/obstacles.h"

#include <QtMath>

#include <algorithm>

namespace nerode {
namespace {

constexpr qreal stateClearance = 16;
constexpr qreal curveClearance = 11;
constexpr qreal crossingCost = 12;

/// Something that spans very many cells is left out: no one looks at the detail of so large a figure.
template <class Visitor>
void forEachCell(const QRectF &rect, const Visitor &visit)
{
    constexpr qreal cellSize = 96;
    if ((rect.width() + cellSize) * (rect.height() + cellSize) > 200 * cellSize * cellSize) {
        return;
    }
    const auto cell = [](qreal coordinate) { return static_cast<std::int64_t>(std::floor(coordinate / cellSize)); };
    for (std::int64_t column = cell(rect.left()); column <= cell(rect.right()); ++column) {
        for (std::int64_t row = cell(rect.top()); row <= cell(rect.bottom()); ++row) {
            visit((static_cast<std::uint64_t>(column) << 32U) + static_cast<std::uint32_t>(row));
        }
    }
}

QRectF around(const QLineF &segment, qreal margin)
{
    return grown(QRectF(segment.p1(), segment.p2()).normalized(), margin);
}

qreal closenessCost(QPointF point, const QLineF &segment)
{
    return std::max(0.0, curveClearance - distanceToSegment(point, segment));
}

} // namespace

template <class Visitor>
void Obstacles::visitNear(const Grid &grid, const QRectF &rect, Ticket skipped, const Visitor &visit)
{
    ++m_queryCount;
    forEachCell(rect, [&](std::uint64_t cell) {
        m_work += 4;
        const auto found = grid.find(cell);
        if (found == grid.end()) {
            return;
        }
        m_work += found->second.size();
        for (const std::size_t index : found->second) {
            Entry &entry = m_entries[index];
            const bool isSkipped = index >= skipped.begin && index < skipped.end;
            if (!isSkipped && std::exchange(entry.lastQuery, m_queryCount) != m_queryCount
                && entry.bounds.intersects(rect)) {
                visit(entry.shape);
            }
        }
    });
}

void Obstacles::addState(StateId id, const Outline &outline)
{
    add(m_stateGrid, {StateEntry{id, outline}, outline.rect()});
}

Obstacles::Ticket Obstacles::addCurve(const Curve &curve)
{
    for (const QLineF &segment : curve.segments()) {
        add(m_otherGrid, {segment, around(segment, 0.5)});
    }
    return {m_entries.size() - Curve::segmentCount, m_entries.size()};
}

Obstacles::Ticket Obstacles::addText(const QRectF &rect)
{
    add(m_otherGrid, {rect, rect});
    return {m_entries.size() - 1, m_entries.size()};
}

void Obstacles::withdraw(Ticket ticket)
{
    for (std::size_t index = ticket.begin; index < ticket.end; ++index) {
        m_entries[index].shape = std::monostate();
    }
}

qreal Obstacles::stateCost(const Curve &curve, EdgeKey ends)
{
    qreal cost = 0;
    for (const QLineF &segment : curve.segments()) {
        visitNear(m_stateGrid, around(segment, stateClearance), {}, [&](const auto &shape) {
            const auto &[id, outline] = std::get<StateEntry>(shape);
            if (id == ends.from || id == ends.to) {
                return;
            }
            const qreal distance = outline.distanceTo(segment);
            cost += distance < 4 ? collisionCost : 2 * std::max(0.0, stateClearance - distance);
        });
    }
    return cost;
}

qreal Obstacles::curveCost(const Curve &curve, EdgeKey ends, qreal enough)
{
    qreal cost = stateCost(curve, ends);
    for (const QLineF &segment : curve.segments()) {
        if (cost >= enough) {
            break;
        }
        qreal startCloseness = 0;
        qreal endCloseness = 0;
        visitNear(m_otherGrid, around(segment, curveClearance), {}, [&](const auto &shape) {
            if (const auto *other = std::get_if<QLineF>(&shape)) {
                cost += segmentsCross(segment, *other) ? crossingCost : 0;
                startCloseness = std::max(startCloseness, closenessCost(segment.p1(), *other));
                endCloseness = std::max(endCloseness, closenessCost(segment.p2(), *other));
            } else if (const auto *text = std::get_if<QRectF>(&shape)) {
                cost += segmentMeetsRect(segment, *text) ? crossingCost : 0;
            }
        });
        // Each inner point is counted from both its segments, and the point of the arrow matters most.
        cost += (startCloseness / 2) + (endCloseness * (segment.p2() == curve.points[3] ? 1.5 : 0.5));
    }
    return cost;
}

qreal Obstacles::textCost(const QRectF &rect, Ticket own)
{
    constexpr qreal breathingRoom = 8;
    const QRectF roomy = grown(rect, breathingRoom);
    qreal cost = 0;
    visitNear(m_stateGrid, roomy, {}, [&](const auto &shape) {
        const qreal distance = std::get<StateEntry>(shape).outline.distanceTo(rect);
        cost += distance < 1 ? collisionCost - (10 * distance) : std::max(0.0, breathingRoom - distance);
    });
    bool isCrossed = false;
    bool isNearCurve = false;
    visitNear(m_otherGrid, roomy, own, [&](const auto &shape) {
        if (const auto *segment = std::get_if<QLineF>(&shape)) {
            isCrossed = isCrossed || segmentMeetsRect(*segment, rect);
            isNearCurve = isNearCurve || segmentMeetsRect(*segment, roomy);
        } else if (const auto *text = std::get_if<QRectF>(&shape)) {
            cost += text->intersects(grown(rect, 1)) ? collisionCost : 10;
        }
    });
    return cost + runningOnCost(rect) + (isCrossed ? 40 : 0) + (isNearCurve ? 10 : 0);
}

qreal Obstacles::runningOnCost(const QRectF &rect)
{
    constexpr qreal wordGap = 18;
    constexpr qreal sameLine = 7;
    std::vector<QLineF> joins;
    visitNear(m_otherGrid, rect.adjusted(-wordGap, sameLine, wordGap, -sameLine), {}, [&](const auto &shape) {
        if (const auto *text = std::get_if<QRectF>(&shape)) {
            joins.emplace_back(rect.center(), text->center());
        }
    });
    qreal cost = 0;
    for (const QLineF &join : joins) {
        bool isParted = false;
        visitNear(m_otherGrid, around(join, 1), {}, [&](const auto &shape) {
            const auto *segment = std::get_if<QLineF>(&shape);
            isParted = isParted || (segment != nullptr && segmentsCross(*segment, join));
        });
        cost += isParted ? 8 : collisionCost / 4;
    }
    return cost;
}

bool Obstacles::isCrossed(const QRectF &rect, Ticket own)
{
    bool isCrossed = false;
    visitNear(m_otherGrid, rect, own, [&](const auto &shape) {
        const auto *segment = std::get_if<QLineF>(&shape);
        isCrossed = isCrossed || (segment != nullptr && segmentMeetsRect(*segment, rect));
    });
    return isCrossed;
}

void Obstacles::add(Grid &grid, Entry entry)
{
    forEachCell(entry.bounds, [&](std::uint64_t cell) {
        m_work += 8;
        grid[cell].push_back(m_entries.size());
    });
    m_entries.push_back(entry);
}

} // namespace nerode
