// One transducer after another, as a product: the second reads each symbol as the first writes it. A transition of
// the first that writes nothing, or one of the second that reads nothing, is taken while the other machine waits.
#pragma once

#include "core/base/observer.h"
#include "core/model/automata/machine.h"

namespace nerode {

struct CompositionStep
{
    State source{};
    Label label;
    State target{};
    /// None for the one that waits.
    std::optional<Transition> first;
    std::optional<Transition> second;
};

struct Composition
{
    Machine machine;
    Rows<State> pairs;
};

/// No label of the first may write more than one symbol, and none of the second read more than one.
Composition compose(const Machine &first, const Machine &second, Budget &budget,
                    const Observer<CompositionStep> &observer = {});

} // namespace nerode
