// A Moore machine is deterministic, reads one symbol at a time, and writes the output of each state that it enters.

#pragma once

#include "core/kinds/kind.h"

namespace nerode {

MachineKind mooreKind();
KindDefinition mooreDefinition();

} // namespace nerode
