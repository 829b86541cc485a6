// Improves a sketch by simulated annealing: it tries small changes at random, keeps those that lower the cost, and
// while it is hot also some that raise it. Work is counted, not timed, so the result is the same on every machine.
#pragma once

#include "core/base/budget.h"
#include "core/layout/compact/symmetry.h"

#include <QRectF>

#include <random>

namespace nerode {

/// A hot search forgets its start, and a warm one keeps its outline.
inline constexpr double hotStart = 10;
inline constexpr double warmStart = 4;
/// A search needs free cells to move nodes through.
inline constexpr double cellsPerNode = 2.2;

/// The work for one of about ten searches of a graph.
std::size_t workFor(std::size_t nodeCount);

/// The grid that has `anchor` as a point and covers the box.
QRectF gridOver(const Box &box, QPointF anchor, Pitch pitch);

/// Finds shapes for the lines, and leaves the nodes where they are.
void shapeLines(Sketch &sketch, Budget &budget);

/// What a search may change.
struct Freedom
{
    std::vector<Node> nodes;
    std::vector<Line> lines;
    /// Where the centres of the nodes may be. Its corner is a point of the grid.
    QRectF area{};
    std::optional<Mirror> mirror{};
};

class Annealer
{
public:
    Annealer(Sketch &sketch, Freedom freedom, std::uint32_t seed, Budget &budget);

    /// Puts the free nodes anywhere, and makes the free lines straight.
    void scatter();
    /// Scales the free nodes into the area, and puts each on the nearest point of the grid.
    void snapToGrid();
    /// Cools down from that temperature, which is a cost that a change may add and still have a fair chance.
    /// It ends with polish().
    void anneal(double temperature, std::size_t work);
    /// Makes the small changes that lower the cost, until there is none.
    void polish();

private:
    std::size_t randomBelow(std::size_t count);
    bool happens(std::size_t percent) { return randomBelow(100) < percent; }
    /// How much a change may add to the cost, this time.
    double tolerance();
    QPointF anyPlace();
    QPointF proposePlace(Node node);
    std::optional<Node> freeNodeAt(QPointF place) const;
    bool isInArea(QPointF place) const;

    void moveWithTwin(Node node, QPointF place);
    void selectPart(std::initializer_list<Node> nodes);
    void rememberPart();
    void restorePart();
    void straightenPart();
    void redrawPart();
    /// Keeps the part as it is now if its cost, which it updates, is tolerable.
    bool keepIfTolerable(double &cost);

    void tryMoving(Node node);
    void trySwapping(Node node, Node other);
    bool tryReshaping(Line line);
    bool tryNudging(Node node);

    Sketch *m_sketch;
    Freedom m_freedom;
    Budget *m_budget;
    std::mt19937 m_random;
    double m_temperature = 0;
    IdVector<Line, bool> m_isLineFree;
    /// The part that is being changed, and the last values of it that were kept.
    Sketch::Part m_part;
    Arrangement m_kept;
};

} // namespace nerode
