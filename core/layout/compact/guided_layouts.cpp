#include "core/layout/compact/guided_layouts.h"

#include "core/layout/compact/annealer.h"
#include "core/layout/compact/spacing.h"

#include <algorithm>

namespace nerode {
namespace {

/// A grid over the loose nodes, in line with a node that stays, and large enough to have room for them.
QRectF areaAround(const Sketch &sketch, const std::vector<Node> &loose)
{
    const Pitch pitch = sketch.pitch();
    Box box = Box::around(sketch.place(loose.front()), {0, 0});
    QPointF anchor = sketch.place(loose.front());
    for (const Node node : loose) {
        box.include(Box::around(sketch.place(node), {0, 0}));
        for (const Node neighbour : sketch.neighbours(node)) {
            if (std::ranges::find(loose, neighbour) == loose.end()) {
                anchor = sketch.place(neighbour);
                box.include(Box::around(anchor, {0, 0}));
            }
        }
    }
    const auto isCrowded = [&] {
        const auto inside =
            std::ranges::count_if(sketch.nodes(), [&](Node node) { return box.overlapWith(sketch.boxOf(node)) > 0; });
        return box.width() * box.height() < cellsPerNode * static_cast<double>(inside) * pitch.width() * pitch.height();
    };
    do {
        box = box.grownBy(pitch);
    } while (isCrowded());
    return gridOver(box, anchor, pitch);
}

void moveToCheapest(Sketch &sketch, Node node, const std::vector<QPointF> &places)
{
    const Sketch::Part part{{node}, sketch.linesAt(node)};
    const auto moveTo = [&](QPointF place) {
        sketch.setPlace(node, place);
        return sketch.costOf(part);
    };
    if (places.size() > 1) {
        moveTo(std::ranges::min(places, {}, moveTo));
    }
}

} // namespace

Arrangement compactPart(const LayoutGraph &graph, Arrangement present, const std::vector<Node> &loose,
                        const std::vector<Line> &bendable, Budget &budget)
{
    constexpr std::uint32_t searchCount = 6;
    Sketch sketch(graph, pitchFor(graph));
    sketch.setKeepsStartLeft(graph.initialCount > 0 && std::ranges::find(loose, Node{}) != loose.end());
    sketch.arrange(present);
    const Freedom freedom{loose, bendable, areaAround(sketch, loose)};
    // What is there already competes too, so that a good drawing is not made worse.
    Annealer(sketch, {{}, bendable}, 0, budget).polish();
    present = sketch.arrangement();
    double leastCost = sketch.cost();
    for (std::uint32_t seed = 0; seed < searchCount; ++seed) {
        Annealer annealer(sketch, freedom, seed, budget);
        annealer.scatter();
        annealer.anneal(hotStart, workFor((sketch.nodeCount() + (3 * loose.size())) / 4));
        if (const double cost = sketch.cost(); cost < leastCost) {
            leastCost = cost;
            present = sketch.arrangement();
        }
    }
    return present;
}

Arrangement standOnGrid(const LayoutGraph &graph, const IdVector<Node, QPoint> &cells, Budget &budget)
{
    Sketch sketch(graph, pitchFor(graph));
    for (const Node node : sketch.nodes()) {
        sketch.setPlace(node, {cells[node].x() * sketch.pitch().width(), cells[node].y() * sketch.pitch().height()});
    }
    shapeLines(sketch, budget);
    makeRoomForCrossings(sketch);
    makeRoomForLabels(sketch);
    return sketch.arrangement();
}

Arrangement chooseAmong(const LayoutGraph &graph, const IdVector<Node, std::vector<QPointF>> &offers, Budget &budget)
{
    constexpr int roundCount = 3;
    Sketch sketch(graph, pitchFor(graph));
    sketch.setKeepsStartLeft(false);
    // A line through a state is no great flaw yet, because it can still bend.
    sketch.setStrictness(0.15);
    std::vector<Node> homeless;
    for (const Node node : sketch.nodes()) {
        sketch.setPlace(node, offers[node].empty() ? sketch.place(Node{}) : offers[node].front());
        if (offers[node].empty()) {
            homeless.push_back(node);
        }
    }
    sketch.arrange(sketch.arrangement());
    for (int round = 0; round < roundCount; ++round) {
        budget.poll();
        for (const Node node : sketch.nodes()) {
            moveToCheapest(sketch, node, offers[node]);
        }
    }
    makeRoomForNames(sketch);
    if (!homeless.empty()) {
        return compactPart(graph, sketch.arrangement(), homeless, {sketch.lines().begin(), sketch.lines().end()},
                           budget);
    }
    sketch.setStrictness(1);
    shapeLines(sketch, budget);
    return sketch.arrangement();
}

} // namespace nerode
