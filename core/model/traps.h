#pragma once

#include "core/model/diagram.h"

#include <set>

namespace nerode {

/// A trap is neither initial nor final, is entered from somewhere, and has only loops.
std::set<StateId> trapsOf(const Diagram &diagram);

/// The traps that so many edges enter that these would rule a picture.
std::set<StateId> busyTrapsOf(const Diagram &diagram);

} // namespace nerode
