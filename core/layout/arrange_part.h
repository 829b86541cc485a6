#pragma once

#include "core/layout/arrange.h"

#include <set>

namespace nerode {

/// Places these states anew, near where they were, and reshapes their edges. All else stays as it is. Every state must
/// have a position. Returns notices, as arrange() does.
QStringList arrangePart(Diagram &diagram, const std::set<StateId> &states, const Layout &layout, Budget &budget);

} // namespace nerode
