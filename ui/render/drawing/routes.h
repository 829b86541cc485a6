#pragma once

#include "core/layout/arrange.h"

namespace nerode {

/// How much the edges and labels of a diagram's figure are in each other's way, and in that of the states.
double clutterOf(const Diagram &diagram);

/// Fixes those of the routes that make the figure clearer than the router's own choice does.
void adoptHelpfulRoutes(Diagram &diagram, const Routes &routes, Budget &budget);

} // namespace nerode
