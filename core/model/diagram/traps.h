#pragma once

#include "core/model/diagram/diagram.h"

#include <set>

namespace nerode {

/// A trap is not initial, and has transitions but no way to a final state. With no final state, none counts as one.
std::set<StateId> trapsOf(const Diagram &diagram);

/// The traps that so many edges enter that these would rule a picture.
std::set<StateId> busyTrapsOf(const Diagram &diagram);

} // namespace nerode
