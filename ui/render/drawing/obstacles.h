// What has been placed in a figure so far, in a grid, and what it would cost to put something else among it.
#pragma once

#include "ui/render/drawing/geometry.h"

#include <unordered_map>
#include <variant>
#include <vector>

namespace nerode {

/// Costs are in one unit, in which a crossing of two edges is about 12.
inline constexpr qreal collisionCost = 1'000;

class Obstacles
{
public:
    /// The entries that one call added, so that they can be withdrawn.
    struct Ticket
    {
        std::size_t begin = 0;
        std::size_t end = 0;
    };

    void addState(StateId id, const Outline &outline);
    Ticket addCurve(const Curve &curve);
    Ticket addText(const QRectF &rect);
    void withdraw(Ticket ticket);

    /// The cost of running through or close by states other than its own.
    qreal stateCost(const Curve &curve, EdgeKey ends);
    /// That cost, plus that of crossing or running along curves and text. It may stop counting at `enough`.
    qreal curveCost(const Curve &curve, EdgeKey ends, qreal enough);
    /// `own` is the curve that the text belongs to.
    qreal textCost(const QRectF &rect, Ticket own);
    bool isCrossed(const QRectF &rect, Ticket own);

    /// How many entries have been looked at.
    std::size_t work() const { return m_work; }

private:
    struct StateEntry
    {
        StateId id;
        Outline outline;
    };

    struct Entry
    {
        std::variant<std::monostate, StateEntry, QLineF, QRectF> shape;
        QRectF bounds;
        std::size_t lastQuery = 0;
    };

    using Grid = std::unordered_map<std::uint64_t, std::vector<std::size_t>>;

    /// The cost of standing so close beside other text, with no line between, that the two read as one.
    qreal runningOnCost(const QRectF &rect);
    void add(Grid &grid, Entry entry);
    template <class Visitor>
    void visitNear(const Grid &grid, const QRectF &rect, Ticket skipped, const Visitor &visit);

    std::vector<Entry> m_entries;
    Grid m_stateGrid;
    Grid m_otherGrid;
    std::size_t m_queryCount = 0;
    std::size_t m_work = 0;
};

} // namespace nerode
