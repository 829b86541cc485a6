#include "ui/editor/canvas/overlays.h"

#include "core/text/tr.h"
#include "ui/render/drawing/figure_painter.h"

#include <QPainter>

namespace nerode {
namespace {

void paintRing(QPainter &painter, const FigureView &view, const Outline &outline, bool isGrabbable)
{
    const qreal width = rimReach(view.zoom());
    painter.setPen(QPen(withAlpha(view.preferences().theme().accent.strong, isGrabbable ? 0.45 : 0.16), width));
    painter.setBrush(Qt::NoBrush);
    paintOutline(painter, outline, width / 2);
}

void paintHandle(QPainter &painter, const FigureView &view, QPointF center, bool isHovered)
{
    const Theme &theme = view.preferences().theme();
    const qreal radius = (isHovered ? 5.5 : 4.5) / view.zoom();
    painter.setPen(QPen(theme.accent.strong, 1.5 / view.zoom()));
    painter.setBrush(isHovered ? theme.accent.strong : theme.surface);
    painter.drawEllipse(center, radius, radius);
}

void paintHandles(QPainter &painter, const FigureView &view, const EdgeFigure &edge, const Hit &hovered)
{
    const auto isOver = [&](Hit::Kind kind) { return hovered.kind == kind && hovered.edge == edge.key; };
    paintHandle(painter, view, edge.curve.points[0], isOver(Hit::Kind::EdgeSource));
    paintHandle(painter, view, edge.curve.at(0.5), isOver(Hit::Kind::EdgeLine));
    paintHandle(painter, view, edge.curve.points[3], isOver(Hit::Kind::EdgeTarget));
}

} // namespace

void paintGrips(QPainter &painter, const FigureView &view, const Hit &hovered, const Parts &selection)
{
    const Figure &figure = view.figure();
    if (const StateFigure *state = hovered.isState() ? figure.findState(hovered.state) : nullptr) {
        paintRing(painter, view, state->outline, hovered.kind == Hit::Kind::StateRim);
    }
    if (const EdgeFigure *edge = edgeWithHandles(figure, selection)) {
        paintHandles(painter, view, *edge, hovered);
    }
    if (const EdgeFigure *edge =
            hovered.isEdge() && hovered.kind != Hit::Kind::EdgeLabel ? figure.findEdge(hovered.edge) : nullptr) {
        paintHandles(painter, view, *edge, hovered);
    }
}

Qt::CursorShape cursorOver(const Hit &hit)
{
    switch (hit.kind) {
    case Hit::Kind::Nothing:
        return Qt::ArrowCursor;
    case Hit::Kind::StateRim:
    case Hit::Kind::EdgeSource:
    case Hit::Kind::EdgeTarget:
        return Qt::CrossCursor;
    default:
        return Qt::SizeAllCursor;
    }
}

QString hoverHint(const Hit &hovered, const Parts &selection, MachineKind kind)
{
    const bool hasFinals = kind->hasFinalStates;
    switch (hovered.kind) {
    case Hit::Kind::StateBody:
        return hasFinals ? Tr::tr("Drag to move · drag from the ring to connect · double-click toggles final")
                         : Tr::tr("Drag to move · drag from the ring to connect");
    case Hit::Kind::StateRim:
        return Tr::tr("Drag to another state, back to this one for a loop, or to empty canvas for a new state");
    case Hit::Kind::EdgeLine:
        return hovered.edge.isLoop() ? Tr::tr("Drag the loop round its state · double-click to change the label")
                                     : Tr::tr("Drag to bend · double-click to change the label");
    case Hit::Kind::EdgeLabel:
        return Tr::tr("Double-click to change the label · drag to move it");
    case Hit::Kind::EdgeSource:
    case Hit::Kind::EdgeTarget:
        return Tr::tr("Drag this end to another state");
    case Hit::Kind::Note:
        return Tr::tr("Drag to move · double-click to edit");
    case Hit::Kind::Nothing:
        break;
    }
    if (!selection.states.empty()) {
        const QString keys =
            Tr::tr("I toggles initial · Enter renames · T adds a transition · arrows nudge · Delete removes");
        return hasFinals ? Tr::tr("F toggles final · %1").arg(keys) : keys;
    }
    if (!selection.isEmpty()) {
        return Tr::tr("Enter edits · Delete removes");
    }
    return Tr::tr("Double-click to add a state · drag from a state’s rim to connect it · right-click for more");
}

} // namespace nerode
