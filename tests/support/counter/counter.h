// A deterministic machine with counters, which exists only in the tests. It shows that one folder and one line make a
// kind, and it uses all that a schema offers: several fields, one value for each tape, and settings.
//
// The label `a, 0p → +-` reads a if the first counter is 0 and the second is positive, and then adds 1 to the first and
// takes 1 from the second. A * allows any value, and an = keeps it.

#pragma once

#include "core/kinds/kind.h"

namespace nerode::test {

MachineKind counterKind();
KindDefinition counterDefinition();

} // namespace nerode::test
