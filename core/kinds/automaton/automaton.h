// The finite automaton, deterministic or not. Its schema is in the model, as automatonKind().

#pragma once

#include "core/kinds/kind.h"

namespace nerode {

KindDefinition automatonDefinition();

} // namespace nerode
