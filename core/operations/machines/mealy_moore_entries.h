#pragma once

#include "core/operations/operation.h"

namespace nerode {

// What `minimize` and `equivalent` do with Mealy and Moore machines.
Overload minimizeMachineOverload();
Overload compareMachinesOverload();

} // namespace nerode
