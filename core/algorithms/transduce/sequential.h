// Mealy and Moore machines. Where one is partial, a missing transition differs from every output.
#pragma once

#include "core/algorithms/minimize/partition.h"
#include "core/base/observer.h"
#include "core/model/automata/machine.h"

namespace nerode {

/// Each transition writes the output of the state that it enters. That of the initial state is lost.
Machine toMealy(const Machine &moore, Budget &budget);

/// A machine whose states each stand for some of another's.
struct DerivedMachine
{
    Machine machine;
    Rows<State> origins;
};

/// A state for each reachable state and each output with which it is entered. The initial one has no output.
DerivedMachine toMoore(const Machine &mealy, Budget &budget);

// From here on the machines must be deterministic.

/// The states that answer all inputs alike, in O(m log n) time.
Partition equivalentStates(const Machine &machine, Budget &budget);
/// The same by Moore's rounds. Each partition is reported, from the first to the last, which changes nothing.
Partition equivalentStatesByRounds(const Machine &machine, Budget &budget, const Observer<Partition> &observer = {});
/// One state for each reachable block, numbered breadth first.
DerivedMachine mergeStates(const Machine &machine, const Partition &blocks, Budget &budget);

/// The first input, by length and then by symbol, on which two machines of one kind write different outputs, or which
/// only one can read.
std::optional<TextWord> separatingInput(const Machine &first, const Machine &second, Budget &budget);

} // namespace nerode
