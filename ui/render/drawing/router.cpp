#include "ui/render/drawing/router.h"

#include <algorithm>
#include <limits>

namespace nerode {
namespace {

constexpr std::size_t workPerStage = 2'000'000;
constexpr std::size_t workPerFrame = 600'000;
constexpr std::size_t maxEdgesPerFrame = 400;
constexpr qreal infinity = std::numeric_limits<qreal>::infinity();

/// Keeps the cheapest of the candidates offered. `cost` is asked only if the candidate's dislike leaves it a chance,
/// and is told the most that it may be.
template <class Candidate>
class Cheapest
{
public:
    template <class Cost>
    void offer(const Candidate &candidate, qreal dislike, const Cost &cost)
    {
        if (dislike >= m_cost) {
            return;
        }
        const qreal total = dislike + cost(m_cost - dislike);
        if (total < m_cost) {
            m_cost = total;
            m_best = candidate;
        }
    }

    const Candidate &best() const { return m_best; }

private:
    Candidate m_best{};
    qreal m_cost = infinity;
};

struct Side
{
    qreal angle;
    qreal dislike;
};

constexpr std::array<Side, 16> loopSides{{{90, 0},
                                          {270, 2},
                                          {0, 5},
                                          {180, 6},
                                          {45, 7},
                                          {135, 7},
                                          {315, 8},
                                          {225, 8},
                                          {68, 9},
                                          {112, 9},
                                          {292, 10},
                                          {248, 10},
                                          {22, 11},
                                          {158, 11},
                                          {338, 11},
                                          {202, 11}}};
constexpr std::array<Side, 10> startSides{
    {{180, 0}, {135, 5}, {225, 6}, {90, 7}, {270, 8}, {158, 9}, {202, 9}, {45, 12}, {315, 12}, {0, 13}}};
constexpr std::array<Side, 8> captionSides{
    {{270, 0}, {90, 12}, {315, 14}, {225, 14}, {45, 16}, {135, 16}, {0, 18}, {180, 18}}};

} // namespace

Router::Router(Figure &figure)
    : m_figure(&figure)
    , m_curveTickets(figure.m_edges.size())
    , m_labelTickets(figure.m_edges.size())
{}

bool Router::run()
{
    std::vector<EdgeFigure> &edges = m_figure->m_edges;
    for (EdgeFigure &edge : edges) {
        m_figure->settle(edge);
    }
    if (!m_figure->isRouted()) {
        return false;
    }

    addStatesAndNotes();
    const std::vector<std::size_t> blocked = placeFreeEdges();
    for (StateFigure &state : m_figure->m_states) {
        placeStartArrow(state);
        placeCaption(state);
    }
    // In a second pass each sees the choices of all the others.
    beginStage();
    for (int pass = 0; pass < 2; ++pass) {
        for (const std::size_t index : blocked) {
            bendRoundStates(index);
        }
    }
    beginStage();
    for (std::size_t index = 0; index < edges.size(); ++index) {
        placeLoop(index);
    }
    beginStage();
    for (int pass = 0; pass < 2; ++pass) {
        for (std::size_t index = 0; index < edges.size(); ++index) {
            placeLabel(index);
        }
    }
    for (StateFigure &state : m_figure->m_states) {
        placeBadge(state);
    }
    return m_obstacles.work() <= workPerFrame && edges.size() + m_figure->m_states.size() <= maxEdgesPerFrame;
}

qreal Router::naturalLabelSide(const EdgeFigure &edge, QPointF span)
{
    if (edge.key.isLoop()) {
        return 1;
    }
    if (std::abs(edge.bend.across) > 0.02) {
        return edge.bend.across > 0 ? 1 : -1;
    }
    const QPointF left = leftOf(unit(span));
    const bool isLeftNatural = std::abs(left.y()) > 0.1 ? left.y() < 0 : left.x() > 0;
    return isLeftNatural ? 1 : -1;
}

void Router::addStatesAndNotes()
{
    for (const StateFigure &state : m_figure->m_states) {
        m_obstacles.addState(state.id, state.outline);
    }
    for (const NoteFigure &note : m_figure->m_notes) {
        m_obstacles.addText(note.rect);
    }
}

std::vector<std::size_t> Router::placeFreeEdges()
{
    constexpr qreal tolerableCost = 14;
    std::vector<std::size_t> blocked;
    for (std::size_t index = 0; index < m_figure->m_edges.size(); ++index) {
        const EdgeFigure &edge = m_figure->m_edges[index];
        if (edge.key.isLoop() && !edge.fixed.loopAngle) {
            continue;
        }
        if (edge.key.isLoop() || edge.fixed.bend || m_obstacles.stateCost(edge.curve, edge.key) <= tolerableCost) {
            commitCurve(index);
        } else {
            blocked.push_back(index);
        }
    }
    for (std::size_t index = 0; index < m_figure->m_edges.size(); ++index) {
        if (sharesItsPort(index)) {
            blocked.push_back(index);
        }
    }
    // Short edges first, so that long ones arch over them.
    std::ranges::stable_sort(blocked, {}, [this](std::size_t index) {
        const Curve &curve = m_figure->m_edges[index].curve;
        return length(curve.points[3] - curve.points[0]);
    });
    return blocked;
}

bool Router::sharesItsPort(std::size_t index)
{
    const EdgeFigure &edge = m_figure->m_edges[index];
    const Obstacles::Ticket own = m_curveTickets[index];
    const auto isTaken = [&](QPointF port) { return m_obstacles.isCrossed(rectAround(port, {12, 12}), own); };
    return own.begin != own.end && !edge.key.isLoop() && !edge.fixed.bend && canAffordCare()
        && (isTaken(edge.curve.points[0]) || isTaken(edge.curve.points[3]));
}

void Router::placeStartArrow(StateFigure &state)
{
    if (!state.isInitial) {
        return;
    }
    Cheapest<qreal> cheapest;
    for (const Side &side : startSides) {
        cheapest.offer(side.angle, side.dislike, [&](qreal enough) {
            return m_obstacles.curveCost(startCurve(state.outline, side.angle), {state.id, state.id}, enough);
        });
    }
    state.startAngle = cheapest.best();
    m_obstacles.addCurve(startCurve(state.outline, state.startAngle));
}

void Router::placeCaption(StateFigure &state)
{
    if (state.caption.isEmpty()) {
        return;
    }
    Cheapest<qreal> cheapest;
    for (const Side &side : captionSides) {
        cheapest.offer(side.angle, side.dislike, [&](qreal) {
            state.captionAngle = side.angle;
            return m_obstacles.textCost(state.captionRect(), {});
        });
    }
    state.captionAngle = cheapest.best();
    m_obstacles.addText(state.captionRect());
}

void Router::bendRoundStates(std::size_t index)
{
    if (!canAffordCare()) {
        return;
    }
    EdgeFigure &edge = m_figure->m_edges[index];
    const Outline &from = m_figure->outlineOf(edge.key.from);
    const Outline &to = m_figure->outlineOf(edge.key.to);
    const qreal distance = std::max(length(to.center - from.center), 1.0);
    m_obstacles.withdraw(m_curveTickets[index]);

    Cheapest<Bend> cheapest;
    const auto offer = [&](Bend bend, qreal dislike) {
        cheapest.offer(bend, dislike, [&](qreal enough) {
            return m_obstacles.curveCost(edgeCurve(from, to, bend), edge.key, enough);
        });
    };
    m_figure->adoptFixedShape(edge);
    offer(edge.bend, -4);
    for (const qreal height : {12, 24, 38, 52, 68, 86, 106, 130, 160, 195, 240, 300}) {
        for (const qreal along : {0.5, 0.38, 0.62}) {
            for (const qreal side : {1, -1}) {
                offer({along, side * height / distance},
                      (height * 0.14) + (std::abs(along - 0.5) * 50) + (side < 0 ? 1 : 0));
            }
        }
    }
    edge.bend = cheapest.best();
    edge.labelSide = naturalLabelSide(edge, to.center - from.center);
    commitCurve(index);
}

void Router::placeLoop(std::size_t index)
{
    EdgeFigure &edge = m_figure->m_edges[index];
    if (!edge.key.isLoop() || edge.fixed.loopAngle || !canAffordCare()) {
        return;
    }
    Cheapest<qreal> cheapest;
    for (const Side &side : loopSides) {
        cheapest.offer(side.angle, side.dislike, [&](qreal enough) {
            const Outline &outline = m_figure->outlineOf(edge.key.from);
            const Curve curve = loopCurve(outline, side.angle);
            // An edge that starts inside the loop crosses it only once, but then neither can be read.
            const QPointF mouth = outline.rimAt(side.angle) + (direction(side.angle) * 12);
            const bool straddles = m_obstacles.isCrossed(rectAround(mouth, {10, 10}), {});
            return m_obstacles.curveCost(curve, edge.key, enough) + (straddles ? collisionCost : 0)
                + (m_obstacles.textCost(edge.labelRectAt(curve, 0.5, 1), {}) / 4);
        });
    }
    edge.loopAngle = cheapest.best();
    commitCurve(index);
    m_labelTickets[index] = m_obstacles.addText(edge.labelRect);
}

void Router::placeLabel(std::size_t index)
{
    if (!canAffordCare()) {
        return;
    }
    EdgeFigure &edge = m_figure->m_edges[index];
    m_obstacles.withdraw(m_labelTickets[index]);
    if (!edge.fixed.labelPlace) {
        chooseLabelPlace(edge, m_curveTickets[index]);
        m_figure->settle(edge);
    }
    edge.isLabelCrossed = m_obstacles.isCrossed(edge.labelRect, m_curveTickets[index]);
    m_labelTickets[index] = m_obstacles.addText(edge.labelRect);
}

void Router::chooseLabelPlace(EdgeFigure &edge, Obstacles::Ticket curve)
{
    const qreal natural = naturalLabelSide(edge, edge.curve.points[3] - edge.curve.points[0]);
    Cheapest<std::tuple<qreal, qreal, qreal>> cheapest;
    const auto offerBothSides = [&](qreal along, qreal lift, qreal dislike) {
        const qreal otherSideDislike = edge.key.isLoop() ? collisionCost : 4;
        for (const qreal side : {natural, -natural}) {
            cheapest.offer({along, side, lift}, dislike + (side * natural < 0 ? otherSideDislike : 0), [&](qreal) {
                return m_obstacles.textCost(edge.labelRectAt(edge.curve, along, side, lift), curve);
            });
        }
    };
    for (const qreal along : {0.5, 0.42, 0.58, 0.34, 0.66, 0.26, 0.74, 0.18, 0.82, 0.1, 0.9}) {
        offerBothSides(along, 0, std::abs(along - 0.5) * 25);
    }
    // Far from its edge a label is easily taken for another's, so it goes there only to escape a collision.
    for (const qreal lift : {8, 16, 24}) {
        offerBothSides(0.5, lift, (collisionCost / 2) + lift);
    }
    std::tie(edge.labelAlong, edge.labelSide, edge.labelLift) = cheapest.best();
}

void Router::placeBadge(StateFigure &state)
{
    for (const qreal angle : {45, 135, 315, 225, 90, 270, 20, 160, 340, 200, 70, 110, 290, 250}) {
        if (canAffordCare()
            && !m_obstacles.isCrossed(rectAround(state.outline.rimAt(angle) + (direction(angle) * 4), {20, 20}), {})) {
            state.badgeAngle = angle;
            return;
        }
    }
}

void Router::commitCurve(std::size_t index)
{
    EdgeFigure &edge = m_figure->m_edges[index];
    m_figure->settle(edge);
    m_curveTickets[index] = m_obstacles.addCurve(edge.curve);
}

bool Router::canAffordCare() const
{
    return m_obstacles.work() - m_stageStart < workPerStage;
}

} // namespace nerode
