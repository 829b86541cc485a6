// How an algorithm shows its work. Each algorithm defines its own step type and reports to an Observer, behind
// `if (observer)`, so that nothing is built when nobody watches.
#pragma once

#include "core/base/budget.h"

#include <functional>
#include <vector>

namespace nerode {

template <class Step>
using Observer = std::function<void(Step)>;

/// An observer that appends to `steps`, within the budget's limit on steps.
template <class Step>
Observer<Step> recordInto(std::vector<Step> &steps, const Budget &budget)
{
    return [&steps, &budget](Step step) {
        budget.requireSteps(steps.size() + 1);
        steps.push_back(std::move(step));
    };
}

} // namespace nerode
