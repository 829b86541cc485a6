// A two-way automaton moves its head left and right on a tape with end markers, and writes nothing.

#pragma once

#include "core/kinds/kind.h"

namespace nerode {

MachineKind twoWayKind();
KindDefinition twoWayDefinition();

} // namespace nerode
