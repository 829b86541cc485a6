// How the canvas shows what can be done with the thing under the pointer.
#pragma once

#include "ui/widgets/figure/figure_view.h"
#include "ui/widgets/figure/hit.h"

namespace nerode {

/// The ring round a hovered state, and the handles of a selected or hovered edge.
void paintGrips(QPainter &painter, const FigureView &view, const Hit &hovered, const Parts &selection);
Qt::CursorShape cursorOver(const Hit &hit);
QString hoverHint(const Hit &hovered, const Parts &selection, MachineKind kind);

} // namespace nerode
