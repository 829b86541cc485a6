#include "core/layout/layout_graph.h"

#include "core/text/syntax/machine_syntax.h"

#include <algorithm>
#include <map>

namespace nerode {
namespace {

constexpr qint32 unnumbered = -1;
constexpr qsizetype longestLabel = 60;

/// The targets of a state's edges, by their first label, as a reader would list them.
std::vector<StateId> successors(const Diagram &diagram, StateId id)
{
    std::vector<const OutgoingEdge *> edges;
    for (const OutgoingEdge &outgoing : diagram.edgesFrom(id)) {
        edges.push_back(&outgoing);
    }
    std::ranges::sort(edges, {},
                      [](const auto *outgoing) { return std::tie(outgoing->edge.labels.front().read, outgoing->key); });
    std::vector<StateId> targets;
    std::ranges::transform(edges, std::back_inserter(targets), [](const auto *outgoing) { return outgoing->key.to; });
    return targets;
}

IdVector<StateId, qint32> numberBreadthFirst(const Diagram &diagram, DiagramGraph &result)
{
    IdVector<StateId, qint32> nodeOf(indexOf(diagram.nextStateId()), unnumbered);
    const auto visit = [&](StateId id, qint32 depth) {
        if (nodeOf[id] == unnumbered) {
            nodeOf[id] = static_cast<qint32>(result.states.size());
            result.states.push_back(id);
            result.graph.depths.append(depth);
            result.graph.nodeSizes.append(
                estimatedStateSize(MachineSyntax(diagram.kind()).drawnState(diagram.state(id), {})));
        }
    };
    std::size_t next = 0;
    const auto explore = [&] {
        for (; next < result.states.size(); ++next) {
            for (const StateId target : successors(diagram, result.states[next])) {
                visit(target, result.graph.depths[static_cast<qsizetype>(next)] + 1);
            }
        }
    };

    const std::vector<StateId> ids = diagram.stateIds();
    for (const StateId id : ids) {
        if (diagram.state(id).isInitial) {
            visit(id, 0);
        }
    }
    explore();
    for (const StateId id : ids) {
        visit(id, 0);
        explore();
    }
    return nodeOf;
}

} // namespace

DiagramGraph layoutGraphOf(const Diagram &diagram)
{
    DiagramGraph result;
    const IdVector<StateId, qint32> nodeOf = numberBreadthFirst(diagram, result);
    const MachineSyntax syntax(diagram);
    const Notation notation;
    std::map<std::pair<qint32, qint32>, qsizetype> labelLengths;
    for (const auto &[key, edge] : diagram.edges()) {
        if (key.isLoop()) {
            continue;
        }
        qsizetype &length = labelLengths[std::minmax(nodeOf[key.from], nodeOf[key.to])];
        length = std::max(length, syntax.drawn(edge.labels, notation).size());
    }
    for (const auto &[nodes, length] : labelLengths) {
        result.graph.links.append({nodes.first, nodes.second, static_cast<qint32>(std::min(length, longestLabel))});
    }
    return result;
}

QSizeF estimatedStateSize(const std::string &name)
{
    constexpr double diameter = 52;
    constexpr double characterWidth = 7.5;
    constexpr double padding = 26;
    return {std::max(diameter, (characterWidth * static_cast<double>(characterCount(name))) + padding), diameter};
}

QDataStream &operator<<(QDataStream &stream, const LayoutLink &link)
{
    return stream << link.from << link.to << link.labelLength;
}

QDataStream &operator>>(QDataStream &stream, LayoutLink &link)
{
    return stream >> link.from >> link.to >> link.labelLength;
}

QDataStream &operator<<(QDataStream &stream, const LayoutGraph &graph)
{
    return stream << graph.nodeSizes << graph.depths << graph.links;
}

QDataStream &operator>>(QDataStream &stream, LayoutGraph &graph)
{
    return stream >> graph.nodeSizes >> graph.depths >> graph.links;
}

} // namespace nerode
