#pragma once

#include "core/model/diagram/diagram_parts.h"
#include "core/model/expression/expression.h"

namespace nerode {

/// Places the states of thompson() as a textbook does: each piece runs from left to right, and the choices of a union
/// stand one above the other.
IdVector<State, Point> thompsonLayout(const Expression &expression);

} // namespace nerode
