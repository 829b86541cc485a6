// A transducer reads and writes words on its transitions, and may be nondeterministic.

#pragma once

#include "core/kinds/kind.h"

namespace nerode {

MachineKind transducerKind();
KindDefinition transducerDefinition();

} // namespace nerode
