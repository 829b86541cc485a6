#include "ui/render/drawing/routes.h"

#include "ui/render/drawing/obstacles.h"

#include <limits>

namespace nerode {

double clutterOf(const Figure &figure)
{
    constexpr qreal costOfDetourPixel = 0.1;
    Obstacles obstacles;
    for (const StateFigure &state : figure.states()) {
        obstacles.addState(state.id, state.outline);
        if (state.isInitial) {
            obstacles.addCurve(startCurve(state.outline, state.startAngle));
        }
    }
    qreal clutter = 0;
    std::vector<Obstacles::Ticket> curves;
    for (const EdgeFigure &edge : figure.edges()) {
        clutter += obstacles.curveCost(edge.curve, edge.key, std::numeric_limits<qreal>::infinity());
        clutter +=
            costOfDetourPixel * distanceToSegment(edge.curve.at(0.5), {edge.curve.points[0], edge.curve.points[3]});
        curves.push_back(obstacles.addCurve(edge.curve));
    }
    for (std::size_t index = 0; index < curves.size(); ++index) {
        clutter += obstacles.textCost(figure.edges()[index].labelRect, curves[index]);
        obstacles.addText(figure.edges()[index].labelRect);
    }
    return clutter;
}

QStringList arrangeAndRoute(Diagram &diagram, const Layout &layout, Budget &budget)
{
    QStringList notices = arrange(diagram, layout, budget);
    if (layout.style == LayoutStyle::Layered && notices.isEmpty()) {
        adoptHelpfulRoutes(diagram, suggestRoutes(diagram, budget, layout.worker), budget);
    }
    return notices;
}

void adoptHelpfulRoutes(Diagram &diagram, const Routes &routes, Budget &budget)
{
    // About one crossing. A fixed bend no longer gives way when states move, so it has to be worth that.
    constexpr double leastGain = 10;
    double clutter = routes.empty() ? 0 : clutterOf(Figure(diagram));
    for (const auto &[key, bend] : routes) {
        budget.poll();
        Edge routed = *diagram.findEdge(key);
        routed.shape.bend = bend;
        Edit edit = EdgeEdit{key, std::move(routed)};
        diagram.exchange(edit);
        if (const double changed = clutterOf(Figure(diagram)); changed <= clutter - leastGain) {
            clutter = changed;
        } else {
            diagram.exchange(edit);
        }
    }
}

} // namespace nerode
