#include "core/kinds/runner.h"

#include "core/algorithms/decide/run.h"

namespace nerode {

RunOutcome RunResult::outcomeExpecting(const std::optional<TextWord> &output, Budget &budget) const
{
    return isAccepted() && output && outputs ? acceptedIf(accepts(*outputs, *output, budget)) : outcome;
}

void Run::advance(std::size_t stepCount)
{
    for (; stepCount > 0 && !isOver(); --stepCount) {
        step();
    }
}

} // namespace nerode
