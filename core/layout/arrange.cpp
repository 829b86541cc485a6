#include "core/layout/arrange.h"

#include "core/layout/simple_layouts.h"
#include "core/layout/tidy.h"
#include "core/text/error.h"
#include "core/text/tr.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace nerode {
namespace {

/// dot's time grows quickly with the number of links, and neato's with the number of nodes.
std::optional<GraphvizEngine> engineFor(const LayoutGraph &graph, LayoutStyle style)
{
    const qsizetype nodeCount = graph.nodeSizes.size();
    const qsizetype cycleCount = graph.links.size() - nodeCount;
    if (nodeCount < 2 || nodeCount > 3'000 || graph.links.size() > 10'000) {
        return std::nullopt;
    }
    if (style == LayoutStyle::Layered && nodeCount <= 300 && cycleCount <= 50) {
        return GraphvizEngine::Dot;
    }
    if (style == LayoutStyle::Layered && nodeCount <= 1'000 && cycleCount <= 150) {
        return GraphvizEngine::QuickDot;
    }
    return nodeCount <= 100 ? GraphvizEngine::Neato : GraphvizEngine::Sfdp;
}

NodePositions positionsFor(const LayoutGraph &graph, LayoutStyle style, Budget &budget, const LayoutWorker &worker,
                           QStringList &notices)
{
    if (style == LayoutStyle::Circular) {
        return circleLayout(graph);
    }
    try {
        if (const std::optional<GraphvizEngine> engine = engineFor(graph, style)) {
            NodePositions positions = runGraphviz(graph, *engine, worker, budget).nodes;
            if (engine == GraphvizEngine::Dot || engine == GraphvizEngine::QuickDot) {
                straightenRows(positions);
            }
            // Turning is safe only for round states, which Graphviz kept apart whichever way they face.
            else if (std::ranges::all_of(graph.nodeSizes,
                                         [](QSizeF size) { return size.width() < 2 * size.height(); })) {
                layFlat(positions);
            }
            return positions;
        }
    } catch (const Error &error) {
        notices.append(Tr::tr("%1, so the states stand in simple columns.").arg(error.message()));
    }
    return columnLayout(graph);
}

void moveState(Diagram &diagram, StateId id, Point position)
{
    DiagramState state = diagram.state(id);
    state.position = position;
    diagram.apply(StateEdit{id, std::move(state)});
}

void forgetShapes(Diagram &diagram)
{
    Edits edits;
    for (const auto &[key, edge] : diagram.edges()) {
        if (edge.shape != EdgeShape()) {
            edits.emplace_back(EdgeEdit{key, Edge{edge.labels, {.unknownKeys = edge.shape.unknownKeys}}});
        }
    }
    diagram.applyAll(std::move(edits));
}

void stackNotesBelow(Diagram &diagram, const NodePositions &positions)
{
    constexpr double lineHeight = 20;
    constexpr double gap = 30;
    Point corner{0, 0};
    for (const QPointF position : positions) {
        corner.y = std::max(corner.y, position.y() + (4 * gap));
    }
    Edits edits;
    for (const auto &[id, note] : diagram.notes()) {
        edits.emplace_back(NoteEdit{id, Note{note.text, corner, note.unknownKeys}});
        corner.y += (lineHeight * static_cast<double>(std::ranges::count(note.text, '\n') + 1)) + gap;
    }
    diagram.applyAll(std::move(edits));
}

/// Below the middle of the states that it is connected with.
Point wantedPlace(const Diagram &diagram, StateId id)
{
    constexpr double drop = 150;
    std::vector<Point> neighbours;
    for (const EdgeKey key : diagram.edgesAt(id)) {
        if (const std::optional<Point> &position = diagram.state(key.from == id ? key.to : key.from).position) {
            neighbours.push_back(*position);
        }
    }
    Point place{0, neighbours.empty() ? 0 : std::ranges::max(neighbours, {}, &Point::y).y + drop};
    for (const Point neighbour : neighbours) {
        place.x += neighbour.x / static_cast<double>(neighbours.size());
    }
    return place;
}

} // namespace

bool isDrawable(const Diagram &diagram)
{
    return diagram.stateCount() <= mostDrawnStates && diagram.edgeCount() <= mostDrawnEdges;
}

QStringList arrange(Diagram &diagram, LayoutStyle style, Budget &budget, const LayoutWorker &worker)
{
    QStringList notices;
    const auto [graph, states] = layoutGraphOf(diagram);
    NodePositions positions = positionsFor(graph, style, budget, worker, notices);
    const QPointF origin = positions.value(0);
    for (qsizetype node = 0; node < positions.size(); ++node) {
        positions[node] = (positions[node] - origin).toPoint();
        moveState(diagram, states[static_cast<std::size_t>(node)], {positions[node].x(), positions[node].y()});
    }
    forgetShapes(diagram);
    stackNotesBelow(diagram, positions);
    return notices;
}

Routes suggestRoutes(const Diagram &diagram, Budget &budget, const LayoutWorker &worker)
{
    constexpr std::size_t mostEdges = 100;
    constexpr double slightestBend = 0.04;
    if (diagram.edgeCount() > mostEdges) {
        return {};
    }
    const auto [graph, states] = layoutGraphOf(diagram);
    if (engineFor(graph, LayoutStyle::Layered) != GraphvizEngine::Dot) {
        return {};
    }
    GraphvizLayout layout;
    try {
        layout = runGraphviz(graph, GraphvizEngine::RoutingDot, worker, budget);
    } catch (const Error &) {
        return {};
    }
    Routes routes;
    const auto point = [](QPointF place) { return Point{place.x(), place.y()}; };
    for (qsizetype index = 0; index < graph.links.size(); ++index) {
        const LayoutLink &link = graph.links[index];
        for (const auto &[from, to] : {std::pair(link.from, link.to), std::pair(link.to, link.from)}) {
            const EdgeKey key{states[static_cast<std::size_t>(from)], states[static_cast<std::size_t>(to)]};
            const Bend bend =
                Bend::through(point(layout.nodes[from]), point(layout.apexes[index]), point(layout.nodes[to]));
            if (diagram.findEdge(key) != nullptr && std::abs(bend.across) > slightestBend) {
                routes.emplace(key, Bend{std::clamp(bend.along, 0.3, 0.7), bend.across});
            }
        }
    }
    return routes;
}

QStringList completePositions(Diagram &diagram, Budget &budget)
{
    std::vector<StateId> unplaced = diagram.stateIds();
    std::erase_if(unplaced, [&](StateId id) { return diagram.state(id).position.has_value(); });
    if (unplaced.size() > 2 || (!unplaced.empty() && unplaced.size() == diagram.stateCount())) {
        return arrange(diagram, LayoutStyle::Layered, budget);
    }
    for (const StateId id : unplaced) {
        moveState(diagram, id, freePlaceNear(diagram, wantedPlace(diagram, id)));
    }
    return {};
}

Point freePlaceNear(const Diagram &diagram, Point wanted)
{
    constexpr double room = 120;
    const std::vector<StateId> ids = diagram.stateIds();
    const auto isFree = [&](Point place) {
        return std::ranges::none_of(ids, [&](StateId id) {
            const std::optional<Point> &position = diagram.state(id).position;
            return position && std::hypot(position->x - place.x, position->y - place.y) < room;
        });
    };
    for (int ring = 0;; ++ring) {
        for (int eighth = 0; eighth < 8; ++eighth) {
            const double angle = eighth * std::numbers::pi / 4;
            const double distance = ring * (room + 40);
            const Point place{std::round(wanted.x + (distance * std::cos(angle))),
                              std::round(wanted.y + (distance * std::sin(angle)))};
            if (isFree(place)) {
                return place;
            }
        }
    }
}

} // namespace nerode
