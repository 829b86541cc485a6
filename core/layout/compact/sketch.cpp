#include "core/layout/compact/sketch.h"

#include <algorithm>

namespace nerode {
namespace {

// Costs are in one unit: what one more step of a link's length costs.
constexpr double crossingCost = 13;
constexpr double throughStateCost = 48;
constexpr double slantCost = 2.5;
constexpr double arcCost = 2.2;
constexpr double diagonalCost = 0.2;
constexpr double uprightCost = 0.15;
constexpr double backwardsCost = 0.7;
constexpr double kinkCost = 0.6;
constexpr double narrowAngleCost = 2;
constexpr double overhangCostPerPixel = 0.02;
constexpr double overlapCost = 60;
constexpr double leftOfStartCost = 14;
constexpr double noRoomForLabelCost = 6;
constexpr std::array<double, loopAngles.size()> loopSideCosts{0, 0.05, 0.3, 0.5, 1, 1, 1.2, 1.2};

/// The least room between two states, and between a state and a line that passes it.
constexpr double stateGap = 44;
constexpr double lineGap = 16;

constexpr double far = 1e9;
constexpr Box nowhere{far, far, -far, -far};

/// How many edges a crossing of this line stands for. A loop or a start arrow can mostly give way.
double weightOf(LineKind kind)
{
    constexpr std::array weights{1.0, 2.0, 0.4, 0.6};
    return weights.at(indexOf(kind));
}

double gapBeside(const Stroke &stroke)
{
    return stroke.kind == LineKind::TwoWay ? 2 * lineGap : lineGap;
}

/// The cosine and the sine of half the angle that a line needs to itself where it leaves a state.
QPointF elbowRoomOf(LineKind kind)
{
    constexpr QPointF degrees13(0.974, 0.225);
    constexpr QPointF degrees30(0.866, 0.5);
    return kind == LineKind::TwoWay || kind == LineKind::Loop ? degrees30 : degrees13;
}

double angleCost(LineKind one, LineKind other, double cosine)
{
    const QPointF first = elbowRoomOf(one);
    const QPointF second = elbowRoomOf(other);
    const double allowed = (first.x() * second.x()) - (first.y() * second.y());
    return cosine > allowed ? narrowAngleCost * (1 + (3 * (cosine - allowed) / (1 - allowed))) : 0;
}

/// An arc's label needs room at its apex, and an arc that grazes another line looks as if it joined it.
double grazingCost(const Stroke &arc, const Stroke &passing)
{
    constexpr double room = 30;
    if (!arc.isLink() || arc.isStraight()) {
        return 0;
    }
    const QPointF apex = (arc.corners[2] + arc.corners[3]) / 2;
    const bool isNear = passing.box.overlapWith(Box::around(apex, {0, 0})) > -room;
    return isNear ? 0.15 * std::max(0.0, room - passing.distanceTo(apex)) : 0;
}

double slopeCost(double columns, double rows)
{
    constexpr double tolerance = 0.02;
    if (rows < tolerance) {
        return 0;
    }
    if (columns < tolerance) {
        return uprightCost;
    }
    return std::abs(columns - rows) < tolerance ? diagonalCost : slantCost;
}

} // namespace

Sketch::Sketch(const LayoutGraph &graph, Pitch pitch)
    : m_pitch(pitch)
{
    for (const QSizeF size : graph.nodeSizes) {
        m_sizes.append(size);
    }
    m_linesAt.resize(nodeCount());
    m_neighbours.resize(nodeCount());
    for (const LayoutLink &link : graph.links) {
        addLine({link.leadsForth && link.leadsBack ? LineKind::TwoWay : LineKind::OneWay,
                 {nodeAt(link.from), nodeAt(link.to)},
                 estimatedLabelSize(link.labelLength),
                 link.leadsForth && graph.depths[link.to] > graph.depths[link.from]});
    }
    for (const LayoutLoop &loop : graph.loops) {
        addLine({LineKind::Loop, {nodeAt(loop.node), nodeAt(loop.node)}, estimatedLabelSize(loop.labelLength)});
    }
    for (qsizetype node = 0; node < graph.initialCount; ++node) {
        addLine({LineKind::StartArrow, {nodeAt(node), nodeAt(node)}});
    }
    m_strokes = IdVector<Line, Stroke>(lineCount());
    m_boxes = IdVector<Line, Box>(lineCount());
    arrange({IdVector<Node, QPointF>(nodeCount()), IdVector<Line, LineShape>(lineCount())});
}

void Sketch::addLine(const LineFacts &facts)
{
    const Line line = m_facts.append(facts);
    const auto [from, to] = facts.ends;
    m_linesAt[from].push_back(line);
    if (from != to) {
        m_linesAt[to].push_back(line);
        m_neighbours[from].push_back(to);
        m_neighbours[to].push_back(from);
    }
}

void Sketch::arrange(Arrangement arrangement)
{
    m_arrangement = std::move(arrangement);
    for (const Line line : lines()) {
        redraw(line);
    }
}

void Sketch::redraw(Line line)
{
    const LineFacts &facts = m_facts[line];
    const auto [from, to] = facts.ends;
    if (facts.kind == LineKind::Loop) {
        m_strokes[line] = Stroke::loop(from, place(from), m_sizes[from], shape(line));
    } else if (facts.kind == LineKind::StartArrow) {
        m_strokes[line] = Stroke::startArrow(from, place(from), m_sizes[from]);
    } else {
        m_strokes[line] = Stroke::link(facts.kind, facts.ends, place(from), place(to), shape(line));
    }
    m_boxes[line] = m_strokes[line].box;
}

double Sketch::costOf(const Part &part, double enough)
{
    // The cheap costs come first, because most tries are given up after them.
    double cost = 0;
    for (const Line line : part.lines) {
        cost += spanCost(line);
    }
    m_work += 8 + (4 * part.lines.size());
    for (std::size_t index = 0; index < part.nodes.size() && cost < enough; ++index) {
        cost += crowdingCost(part.nodes[index], std::span(part.nodes).first(index + 1));
        m_work += nodeCount();
    }
    if (cost >= enough) {
        return cost;
    }
    for (const Line line : part.lines) {
        m_boxes[line] = nowhere;
    }
    cost += strokeCosts(part, enough - cost);
    for (const Line line : part.lines) {
        m_boxes[line] = m_strokes[line].box;
    }
    return cost;
}

/// The part's lines are out of sight at first, and come back one by one, so that each pair is counted once.
double Sketch::strokeCosts(const Part &part, double enough)
{
    double cost = 0;
    for (const Node node : part.nodes) {
        const Box room = Box::around(place(node), m_sizes[node] + QSizeF(4 * lineGap, 4 * lineGap));
        for (const Line line : lines()) {
            cost += room.overlapWith(m_boxes[line]) > 0 ? intrusionCost(m_strokes[line], node) : 0;
        }
        m_work += lineCount();
    }
    for (const Line line : part.lines) {
        if (cost >= enough) {
            break;
        }
        redraw(line);
        cost += overhangCost(m_strokes[line]) + intrusionsOf(line);
        cost += cost < enough ? conflictsOf(line) : 0;
        m_work += (20 + nodeCount() + lineCount()) * (m_strokes[line].isStraight() ? 1 : 2);
    }
    return cost;
}

double Sketch::cost()
{
    return costOf({{nodes().begin(), nodes().end()}, {lines().begin(), lines().end()}});
}

/// What a line costs by itself: its length, its slope and its shape.
double Sketch::spanCost(Line line) const
{
    const LineFacts &facts = m_facts[line];
    const auto [from, to] = facts.ends;
    if (from == to) {
        return loopSideCosts.at(shape(line));
    }
    const QPointF span = place(to) - place(from);
    const double columns = std::abs(span.x()) / m_pitch.width();
    const double rows = std::abs(span.y()) / m_pitch.height();
    const double steps = lengthOf({columns, rows});
    double cost = (steps * (1 + (0.06 * steps))) + slopeCost(columns, rows);
    cost += facts.leadsOn && span.x() < -1 ? backwardsCost : 0;
    cost += shape(line) == 0 ? 0 : weightOf(facts.kind) * (arcCost + (3 * std::abs(linkBends.at(shape(line)))));
    const double freeWidth = std::abs(span.x()) - ((m_sizes[from].width() + m_sizes[to].width()) / 2);
    const bool hasRoom = rows > 0.9 || shape(line) != 0 || freeWidth >= facts.labelSize.width() + 12;
    return hasRoom ? cost : cost + noRoomForLabelCost;
}

double Sketch::crowdingCost(Node node, std::span<const Node> counted) const
{
    const QPointF center = place(node);
    const QSizeF room = m_sizes[node] + QSizeF(2 * stateGap, 2 * stateGap);
    double cost = 0;
    for (const Node other : nodes()) {
        const QPointF offset = place(other) - center;
        const bool overlaps = 2 * std::abs(offset.x()) < room.width() + m_sizes[other].width()
            && 2 * std::abs(offset.y()) < room.height() + m_sizes[other].height();
        const bool isOutOfOrder = (node == Node{} && offset.x() < -1) || (other == Node{} && offset.x() > 1);
        if ((overlaps || isOutOfOrder) && std::ranges::find(counted, other) == counted.end()) {
            cost += overlaps ? overlapCost : 0;
            cost += isOutOfOrder && m_keepsStartLeft ? leftOfStartCost * (1 + (std::abs(offset.x()) / 500)) : 0;
        }
    }
    return cost;
}

double Sketch::overhangCost(const Stroke &stroke) const
{
    if (!m_frame) {
        return 0;
    }
    const double overhang = std::max({0.0, m_frame->top - stroke.box.top, stroke.box.bottom - m_frame->bottom});
    return overhangCostPerPixel * overhang * (stroke.isLink() ? 1 : 0.25);
}

double Sketch::intrusionCost(const Stroke &stroke, Node node) const
{
    if (stroke.touches(node)) {
        return 0;
    }
    const double gap = gapBeside(stroke);
    const double depth = stroke.depthIn(Box::around(place(node), m_sizes[node] + QSizeF(2 * gap, 2 * gap)));
    return depth > 0 ? m_strictness * throughStateCost * weightOf(stroke.kind) * std::min(1.0, 0.2 + (2 * depth)) : 0;
}

double Sketch::intrusionsOf(Line line) const
{
    const Stroke &stroke = m_strokes[line];
    double cost = 0;
    for (const Node node : nodes()) {
        cost += boxOf(node).overlapWith(stroke.box) > -gapBeside(stroke) ? intrusionCost(stroke, node) : 0;
    }
    return cost;
}

double Sketch::conflictsOf(Line line) const
{
    const Stroke &stroke = m_strokes[line];
    double cost = 0;
    for (const Line other : lines()) {
        if (stroke.box.overlapWith(m_boxes[other]) > -lineGap && other != line) {
            cost += conflictCost(stroke, m_strokes[other]);
        }
    }
    return cost;
}

double Sketch::conflictCost(const Stroke &one, const Stroke &other) const
{
    double cost = 0;
    const Stroke::Port &mine = one.ports[other.touches(one.ports[0].node) ? 0 : 1];
    const bool isAdjacent = other.touches(mine.node);
    if (isAdjacent) {
        const Stroke::Port &theirs = other.ports[other.ports[0].node == mine.node ? 0 : 1];
        const double cosine = QPointF::dotProduct(mine.direction, theirs.direction);
        cost += angleCost(one.kind, other.kind, cosine);
        const bool isChain = one.isLink() && other.isLink() && m_neighbours[mine.node].size() == 2;
        cost += isChain ? kinkCost * std::min(1.0, 2 * (cosine + 1)) : 0;
    }
    if (one.isStraight() && other.isStraight() && isAdjacent) {
        return cost;
    }
    cost += crossingCost * weightOf(one.kind) * weightOf(other.kind) * one.crossingsWith(other);
    return cost + grazingCost(one, other) + grazingCost(other, one);
}

int Sketch::crossingCount() const
{
    const auto edgeCount = [](const Stroke &stroke) { return stroke.kind == LineKind::TwoWay ? 2 : 1; };
    int count = 0;
    for (const Line line : lines()) {
        for (const Line other : firstIds<Line>(indexOf(line))) {
            const Stroke &first = m_strokes[line];
            const Stroke &second = m_strokes[other];
            if (first.isLink() && second.isLink() && first.crossingsWith(second) > 0) {
                count += edgeCount(first) * edgeCount(second);
            }
        }
    }
    return count;
}

Box Sketch::bounds() const
{
    Box all = nowhere;
    for (const Node node : nodes()) {
        all.include(boxOf(node));
    }
    for (const Stroke &stroke : m_strokes) {
        all.include(stroke.box);
    }
    return all;
}

} // namespace nerode
