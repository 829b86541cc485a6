#include "core/layout/compact/motifs.h"

#include <algorithm>
#include <numbers>
#include <set>

namespace nerode {
namespace {

/// So much that only crossings decide against the shape.
constexpr double decisiveMerit = 1'000;

bool hasEdge(const LayoutGraph &graph, Node from, Node to)
{
    return std::ranges::any_of(graph.links, [&](const LayoutLink &link) {
        return (link.leadsForth && nodeAt(link.from) == from && nodeAt(link.to) == to)
            || (link.leadsBack && nodeAt(link.to) == from && nodeAt(link.from) == to);
    });
}

/// A trap is entered from many nodes and never left. It would hide the shape of the rest.
std::set<Node> nodesButTraps(const LayoutGraph &graph, const Sketch &sketch)
{
    std::set<Node> nodes;
    for (const Node node : sketch.nodes()) {
        const std::vector<Node> &neighbours = sketch.neighbours(node);
        const auto isEntered = [&](Node other) { return hasEdge(graph, node, other); };
        if (neighbours.size() < 3 || node == Node{} || std::ranges::any_of(neighbours, isEntered)) {
            nodes.insert(node);
        }
    }
    return nodes;
}

std::vector<Node> neighboursAmong(const Sketch &sketch, Node node, const std::set<Node> &nodes)
{
    std::vector<Node> found = sketch.neighbours(node);
    std::erase_if(found, [&](Node other) { return !nodes.contains(other); });
    return found;
}

/// The one cycle that is left when the trees are cut off, from its first node and along its edges. Empty if none is.
std::vector<Node> soleCycle(const LayoutGraph &graph, const Sketch &sketch, std::set<Node> nodes)
{
    const auto degree = [&](Node node) { return neighboursAmong(sketch, node, nodes).size(); };
    const auto isLeaf = [&](Node node) { return degree(node) < 2; };
    for (auto leaf = std::ranges::find_if(nodes, isLeaf); leaf != nodes.end();
         leaf = std::ranges::find_if(nodes, isLeaf)) {
        nodes.erase(leaf);
    }
    if (nodes.empty() || std::ranges::any_of(nodes, [&](Node node) { return degree(node) != 2; })) {
        return {};
    }
    std::vector<Node> cycle{*nodes.begin()};
    const std::vector<Node> seconds = neighboursAmong(sketch, cycle.front(), nodes);
    Node next = hasEdge(graph, cycle.front(), seconds.front()) ? seconds.front() : seconds.back();
    while (next != cycle.front()) {
        const std::vector<Node> onward = neighboursAmong(sketch, next, nodes);
        const Node previous = cycle.back();
        cycle.push_back(next);
        next = onward.front() == previous ? onward.back() : onward.front();
    }
    return cycle.size() == nodes.size() ? cycle : std::vector<Node>();
}

/// Clockwise from the left, and equally far apart in steps of the grid. A long cycle is an oval, to suit the view.
std::vector<QPointF> ringOf(std::size_t count, Pitch pitch, QSizeF view)
{
    constexpr std::size_t largestCircle = 12;
    constexpr std::size_t sampleCount = 1'440;
    const double aspect = count <= largestCircle ? 1 : std::clamp(view.width() / view.height(), 1.0, 2.0);
    const auto onRim = [&](std::size_t sample) {
        const double angle = 2 * std::numbers::pi * static_cast<double>(sample) / sampleCount;
        return QPointF(-aspect * std::cos(angle), -std::sin(angle));
    };
    std::vector<double> distances{0};
    for (std::size_t sample = 1; sample <= sampleCount; ++sample) {
        distances.push_back(distances.back() + lengthOf(onRim(sample) - onRim(sample - 1)));
    }
    const double step = distances.back() / static_cast<double>(count);
    const double scale = std::max(1.0, 1.05 / step);
    std::vector<QPointF> places;
    for (std::size_t index = 0; index < count; ++index) {
        const auto sample = std::ranges::lower_bound(distances, (step * static_cast<double>(index)) - 1e-9);
        const QPointF place = onRim(static_cast<std::size_t>(sample - distances.begin())) * scale;
        places.emplace_back(std::round(place.x() * pitch.width()), std::round(place.y() * pitch.height()));
    }
    return places;
}

bool isRow(const LayoutGraph &graph, const std::set<Node> &nodes)
{
    const auto depthOf = [&](Node node) { return graph.depths[static_cast<qsizetype>(indexOf(node))]; };
    return std::ranges::adjacent_find(
               nodes,
               [&](Node one, Node next) { return depthOf(next) != depthOf(one) + 1 || !hasEdge(graph, one, next); })
        == nodes.end();
}

Motif rowMotif(const Sketch &sketch, const std::set<Node> &nodes, QSizeF view)
{
    constexpr double leastZoom = 0.72;
    const Pitch pitch = sketch.pitch();
    const auto count = static_cast<double>(nodes.size());
    const bool isChain = std::ranges::all_of(
        nodes, [&](Node node) { return neighboursAmong(sketch, node, nodes).size() <= (node == Node{} ? 1 : 2); });
    const bool isFolded =
        isChain && nodes.size() == sketch.nodeCount() && leastZoom * count * pitch.width() > view.width();
    const double rowCount = isFolded ? std::ceil(count / std::max(4.0, std::floor(view.width() / pitch.width()))) : 1;
    const auto width = static_cast<std::size_t>(std::ceil(count / rowCount));

    Motif motif{.places = {}, .merit = isChain && nodes.size() == sketch.nodeCount() ? decisiveMerit : 2.2 * count};
    for (const Node node : nodes) {
        const std::size_t row = motif.places.size() / width;
        const std::size_t step = motif.places.size() % width;
        const std::size_t column = row % 2 == 0 ? step : width - 1 - step;
        // Folded rows stand further apart, which leaves room for loops.
        motif.places[node] = {static_cast<double>(column) * pitch.width(),
                              static_cast<double>(row) * 1.2 * pitch.height()};
    }
    return motif;
}

} // namespace

std::optional<Motif> findMotif(const LayoutGraph &graph, const Sketch &sketch, QSizeF view)
{
    // The grid itself draws a shorter cycle well among other nodes, and a square also alone.
    constexpr std::size_t shortestRing = 5;
    const std::set<Node> nodes = nodesButTraps(graph, sketch);
    const std::vector<Node> cycle = soleCycle(graph, sketch, nodes);
    const bool isTriangle = cycle.size() == 3 && sketch.nodeCount() == 3;
    if (isTriangle || (cycle.size() >= shortestRing && 2 * cycle.size() >= nodes.size())) {
        const std::vector<QPointF> ring = ringOf(cycle.size(), sketch.pitch(), view);
        Motif motif{.places = {},
                    .merit = cycle.size() == nodes.size() ? decisiveMerit : 3.0 * static_cast<double>(cycle.size())};
        for (std::size_t index = 0; index < cycle.size(); ++index) {
            motif.places[cycle[index]] = ring[index];
        }
        return motif;
    }
    if (cycle.size() != nodes.size() && isRow(graph, nodes)) {
        return rowMotif(sketch, nodes, view);
    }
    return std::nullopt;
}

} // namespace nerode
