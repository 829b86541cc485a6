// Chooses what the user has not fixed in a figure: edges bend round states, start arrows and loops take the emptiest
// side, and labels find room. Each takes the cheapest of a few candidates, given what is already there. The work is
// counted, not timed, so a crowded figure gets less care but is still the same on every machine.
#pragma once

#include "ui/render/drawing/figure.h"
#include "ui/render/drawing/obstacles.h"

namespace nerode {

class Router
{
public:
    explicit Router(Figure &figure);

    /// Returns whether that was little work.
    bool run();

    /// Outside a bend, or else above the edge, or else to its right.
    static qreal naturalLabelSide(const EdgeFigure &edge, QPointF span);

private:
    void addStatesAndNotes();
    /// Returns the edges that have to bend, or may be better if they do.
    std::vector<std::size_t> placeFreeEdges();
    /// Whether an edge that has been placed meets a state where another does.
    bool sharesItsPort(std::size_t index);
    void placeStartArrow(StateFigure &state);
    void bendRoundStates(std::size_t index);
    void placeLoop(std::size_t index);
    void placeLabel(std::size_t index);
    void chooseLabelPlace(EdgeFigure &edge, Obstacles::Ticket curve);
    void placeCaption(StateFigure &state);
    void placeBadge(StateFigure &state);
    void commitCurve(std::size_t index);

    void beginStage() { m_stageStart = m_obstacles.work(); }
    bool canAffordCare() const;

    Figure *m_figure;
    Obstacles m_obstacles;
    std::vector<Obstacles::Ticket> m_curveTickets;
    std::vector<Obstacles::Ticket> m_labelTickets;
    std::size_t m_stageStart = 0;
};

} // namespace nerode
