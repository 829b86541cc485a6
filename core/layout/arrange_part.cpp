#include "core/layout/arrange_part.h"

#include "core/layout/adoption.h"
#include "core/layout/compact/compact_layout.h"
#include "core/layout/compact/guided_layouts.h"
#include "core/model/diagram/parts.h"

#include <algorithm>

namespace nerode {
namespace {

Box boxAround(const Diagram &diagram, const std::set<StateId> &states)
{
    Box box = Box::around(centerOf(diagram, *states.begin()), {0, 0});
    for (const StateId id : states) {
        box.include(Box::around(centerOf(diagram, id), estimatedStateSize(diagram.name(id))));
    }
    return box;
}

bool isIn(const Box &box, const Diagram &diagram, StateId id, double margin)
{
    return box.overlapWith(Box::around(centerOf(diagram, id), estimatedStateSize(diagram.name(id)))) > -margin;
}

/// The states, their neighbours, and all that stand so near to those that they could be in the way.
std::set<StateId> surroundingsOf(const Diagram &diagram, const std::set<StateId> &states)
{
    constexpr double reach = 1'500;
    std::set<StateId> found = states;
    for (const StateId id : states) {
        for (const EdgeKey key : diagram.edgesAt(id)) {
            found.insert({key.from, key.to});
        }
    }
    const Box box = boxAround(diagram, found);
    for (const StateId id : diagram.stateIds()) {
        if (isIn(box, diagram, id, reach)) {
            found.insert(id);
        }
    }
    return found;
}

/// The shape of the link, as the user has fixed it.
std::optional<LineShape> fixedShape(const Diagram &diagram, EdgeKey key)
{
    const Edge *forth = diagram.findEdge(key);
    const std::optional<Bend> bend =
        forth != nullptr ? forth->shape.bend : diagram.findEdge(key.opposite())->shape.turnedRound().bend;
    return bend ? std::optional(shapeNear(bend->across)) : std::nullopt;
}

void searchAmongOthers(Diagram &diagram, const std::set<StateId> &states, const DiagramGraph &input, Budget &budget)
{
    Arrangement present;
    std::vector<Node> loose;
    for (const StateId id : input.states) {
        const Node node = present.places.append(centerOf(diagram, id));
        if (states.contains(id)) {
            loose.push_back(node);
        }
    }
    const auto linkCount = static_cast<std::size_t>(input.graph.links.size());
    const auto isLoose = [&](EdgeKey key) { return states.contains(key.from) || states.contains(key.to); };
    std::vector<Line> bendable;
    for (const Line line : firstIds<Line>(lineCountOf(input.graph))) {
        const bool mayBeFixed = indexOf(line) < linkCount && !isLoose(input.keyOf(indexOf(line)));
        const std::optional<LineShape> fixed =
            mayBeFixed ? fixedShape(diagram, input.keyOf(indexOf(line))) : std::nullopt;
        present.shapes.append(fixed.value_or(0));
        if (!fixed) {
            bendable.push_back(line);
        }
    }

    const Arrangement found = compactPart(input.graph, std::move(present), loose, bendable, budget);
    for (const Node node : loose) {
        const StateId id = input.states[indexOf(node)];
        moveState(diagram, id, {std::round(found.places[node].x()), std::round(found.places[node].y())});
        shapeLink(diagram, {id, id}, 0);
    }
    for (std::size_t link = 0; link < linkCount; ++link) {
        if (isLoose(input.keyOf(link))) {
            shapeLink(diagram, input.keyOf(link), found.shapes[idAt<Line>(link)]);
        }
    }
}

/// The shortest shift, of a few directions, that takes the box clear of the other states.
QPointF shiftToFreeRoom(const Diagram &diagram, const std::set<StateId> &states, const Box &box, Budget &budget)
{
    constexpr double margin = 50;
    std::vector<StateId> others = diagram.stateIds();
    std::erase_if(others, [&](StateId id) { return states.contains(id); });
    for (double distance = 0;; distance = (1.1 * distance) + margin) {
        budget.poll();
        for (const QPointF way : {QPointF(0, 1), QPointF(1, 0), QPointF(0, -1), QPointF(-1, 0)}) {
            const QPointF shift = way * distance;
            const Box moved{box.left + shift.x(), box.top + shift.y(), box.right + shift.x(), box.bottom + shift.y()};
            if (std::ranges::none_of(others, [&](StateId id) { return isIn(moved, diagram, id, margin); })) {
                return shift;
            }
        }
    }
}

QStringList arrangeAlone(Diagram &diagram, const std::set<StateId> &states, const Layout &layout, Budget &budget)
{
    Diagram part = partOf(diagram, states);
    QStringList notices = arrange(part, layout, budget);
    const Box before = boxAround(diagram, states);
    const Box after = boxAround(part, states);
    const Box centered = Box::around(before.center(), {after.width(), after.height()});
    const QPointF shift = before.center() - after.center() + shiftToFreeRoom(diagram, states, centered, budget);
    for (const StateId id : states) {
        const QPointF place = centerOf(part, id) + shift;
        moveState(diagram, id, {std::round(place.x()), std::round(place.y())});
        for (const EdgeKey key : diagram.edgesAt(id)) {
            shapeLink(diagram, key, 0);
        }
    }
    for (const auto &[key, edge] : part.edges()) {
        diagram.apply(EdgeEdit{key, edge});
    }
    return notices;
}

} // namespace

QStringList arrangePart(Diagram &diagram, const std::set<StateId> &states, const Layout &layout, Budget &budget)
{
    constexpr std::size_t maxSurroundings = 150;
    constexpr qsizetype maxLinks = 400;
    if (states.empty()) {
        return {};
    }
    if (layout.style == LayoutStyle::Compact && suitsCompactLayout(layoutGraphOf(partOf(diagram, states)).graph)) {
        if (const std::set<StateId> near = surroundingsOf(diagram, states); near.size() <= maxSurroundings) {
            if (const DiagramGraph input = layoutGraphOf(partOf(diagram, near)); input.graph.links.size() <= maxLinks) {
                searchAmongOthers(diagram, states, input, budget);
                return {};
            }
        }
    }
    return arrangeAlone(diagram, states, layout, budget);
}

} // namespace nerode
