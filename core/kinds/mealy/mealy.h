// A Mealy machine is deterministic, reads one symbol at a time, and writes on its transitions.

#pragma once

#include "core/kinds/kind.h"

namespace nerode {

MachineKind mealyKind();
KindDefinition mealyDefinition();

} // namespace nerode
