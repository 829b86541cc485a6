// The runs of the kinds other than finite automata. `machine` is that of `diagram`.
#pragma once

#include "core/kinds/automaton/narrate_run.h"
#include "core/model/automata/machine.h"

namespace nerode {

/// One step for the start, and one for each symbol until no run is left.
RunViews narrateOutputRun(Script &script, const Machine &machine, const std::shared_ptr<const Diagram> &diagram,
                          const TextWord &word);
/// One step for the start, and one for each move of the head.
RunViews narrateTwoWayRun(Script &script, const Machine &machine, const std::shared_ptr<const Diagram> &diagram,
                          const TextWord &word);

} // namespace nerode
