#pragma once

#include "core/layout/arrange.h"
#include "ui/render/drawing/figure.h"

namespace nerode {

/// How much the edges and labels of a figure are in each other's way, and in that of the states.
double clutterOf(const Figure &figure);

/// Arranges the diagram. In layers, it also takes those of Graphviz's routes that help. It needs fonts.
QStringList arrangeAndRoute(Diagram &diagram, const Layout &layout, Budget &budget);

/// Fixes those of the routes that make the figure clearer than the router's own choice does.
void adoptHelpfulRoutes(Diagram &diagram, const Routes &routes, Budget &budget);

} // namespace nerode
